package org.bailiwick.server.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/**
 * Fails readiness while this machine's disk is full. A write that the database had no room for is only named: one large
 * import can cause that, its room is free again at once, and reading goes on.
 */
@Readiness
@Singleton
class DiskReadiness implements HealthCheck {
    private static final Duration MEMORY = Duration.ofMinutes(10);

    @Override
    public HealthCheckResponse call() {
        boolean full = DiskSpace.spareBytes() < 0;
        HealthCheckResponseBuilder answer =
                HealthCheckResponse.named("Disk space").status(!full);
        if (full) {
            answer.withData("server", "The disk of the data folder is full.");
        }
        DiskSpace.databaseFullAt()
                .filter(at -> at.plus(MEMORY).isAfter(Instant.now()))
                .ifPresent(at -> answer.withData("database", "Its disk was full at " + at + "."));
        return answer.build();
    }
}
