package org.bailiwick.server.jobs.process;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;

/** The settings under bailiwick.jobs; application.properties explains them. */
@ConfigMapping(prefix = "bailiwick.jobs")
public interface JobSettings {
    Optional<MemorySize> memory();

    Duration grace();

    Duration maxReading();

    int imports();

    default long heapBytes() {
        return memory().map(MemorySize::asLongValue).orElse(Runtime.getRuntime().maxMemory());
    }
}
