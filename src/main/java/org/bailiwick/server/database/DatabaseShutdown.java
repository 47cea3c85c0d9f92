package org.bailiwick.server.database;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Closes the embedded database when the process is told to end, and under Quarkus after everything that uses it. */
@Singleton
public final class DatabaseShutdown {
    private static final AtomicReference<@Nullable EmbeddedDatabase> OPEN = new AtomicReference<>();
    private static volatile boolean leftToQuarkus;

    DatabaseShutdown() {}

    public static void closeAtExit(EmbeddedDatabase database) {
        OPEN.set(database);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!leftToQuarkus) {
                close();
            }
        }));
    }

    /** Hooks run all at once, and a worker needs the database to hand its run back. */
    public static void leaveToQuarkus() {
        leftToQuarkus = true;
    }

    private static void close() {
        EmbeddedDatabase database = OPEN.get();
        try {
            if (database != null) {
                database.close();
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
        close();
    }
}
