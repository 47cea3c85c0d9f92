package org.bailiwick.server.access;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** The settings under bailiwick.access; application.properties explains them. */
@ConfigMapping(prefix = "bailiwick.access")
public interface AccessSettings {
    Optional<URI> url();

    Duration sessionLength();

    String groupPrefix();

    boolean monitoringOnly();
}
