package org.bailiwick.server.database;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Stops the embedded database after everything that uses it. */
@Singleton
final class DatabaseShutdown {
    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) throws IOException {
        EmbeddedDatabase.stopServing();
    }
}
