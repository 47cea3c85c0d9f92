package org.bailiwick.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.inject.spi.CDI;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.server.database.Database;
import org.bailiwick.server.database.DatabaseShutdown;
import org.bailiwick.server.database.Schema;
import org.jspecify.annotations.Nullable;

/** Runs a command's work inside Quarkus. Quarkus makes this object itself, so the work reaches it through a static. */
public final class Application implements QuarkusApplication {
    private static final Map<String, String> UNSEEN = Map.of(
            "quarkus.http.host-enabled", "false",
            "quarkus.oidc.tenant-enabled", "false",
            "quarkus.log.category.\"org.bailiwick\".level", "WARN",
            "bailiwick.runs.workers", "0",
            "bailiwick.jobs.imports", "0",
            "bailiwick.examples", "false");

    private static volatile Runnable pending = () -> {};

    /** Stays until the process is told to end. */
    static int stay(Database database, Map<String, String> settings, Runnable whenReady) throws SQLException {
        return start(database, settings, () -> {
            whenReady.run();
            Quarkus.waitForExit();
            return ExitStatus.DONE;
        });
    }

    /** Does one piece of work with a service, without listening, solving or storing the examples. */
    static <S> int use(Database database, Class<S> service, ToIntFunction<S> work) throws SQLException {
        return start(
                database,
                UNSEEN,
                () -> work.applyAsInt(CDI.current().select(service).get()));
    }

    /** The same in a job process, whose parent has prepared the database and named it. */
    static <S> void assist(Class<S> service, Consumer<S> work) {
        System.setProperty("quarkus.flyway.migrate-at-start", "false");
        start(UNSEEN, () -> {
            work.accept(CDI.current().select(service).get());
            return ExitStatus.DONE;
        });
    }

    private static int start(Database database, Map<String, String> settings, IntSupplier work) throws SQLException {
        Schema.upgrade(database);
        database.settings().forEach(System::setProperty);
        return start(settings, work);
    }

    private static int start(Map<String, String> settings, IntSupplier work) {
        settings.forEach(System::setProperty);
        AtomicInteger status = new AtomicInteger(ExitStatus.FAULT);
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        pending = () -> {
            try {
                status.set(work.getAsInt());
            } catch (RuntimeException thrown) {
                // Quarkus would print a refusal as a stack trace.
                failure.set(thrown);
            }
        };
        DatabaseShutdown.leaveToQuarkus();
        Quarkus.run(Application.class, (code, logged) -> {});
        RuntimeException thrown = failure.get();
        if (thrown != null) {
            throw thrown;
        }
        return status.get();
    }

    @Override
    public int run(String... args) {
        pending.run();
        return ExitStatus.DONE;
    }
}
