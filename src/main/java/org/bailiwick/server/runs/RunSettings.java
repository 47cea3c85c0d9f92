package org.bailiwick.server.runs;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;

/** The settings under bailiwick.runs; application.properties explains them. */
@ConfigMapping(prefix = "bailiwick.runs")
public interface RunSettings {
    int workers();

    int maxSeconds();

    int shortSeconds();

    boolean ownersCancel();

    int maxSeeds();

    int maxQueued();

    int maxAttempts();

    Duration heartbeat();
}
