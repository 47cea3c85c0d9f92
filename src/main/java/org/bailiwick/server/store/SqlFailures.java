package org.bailiwick.server.store;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.bailiwick.Internal;

/** Tells the database's failures apart by their SQLSTATE. */
public final class SqlFailures {
    private static final String TOO_MANY_CONNECTIONS = "53300";
    private static final String DISK_FULL = "53100";
    private static final Duration RETRY = Duration.ofMillis(250);

    private SqlFailures() {}

    /** Whether the database was out of reach, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        // The pool's own failures, such as a wait that timed out, have no state.
        return states(failure)
                .anyMatch(state -> state.isEmpty()
                        || state.startsWith("08")
                        || state.startsWith("57P")
                        || state.equals(TOO_MANY_CONNECTIONS));
    }

    /** Tries a transaction again and again while the database is out of reach, for as long as that is wanted. */
    @Internal
    public static void outlastOutage(Runnable write, BooleanSupplier wanted) {
        while (true) {
            try {
                write.run();
                return;
            } catch (RuntimeException failure) {
                if (!isOutage(failure) || !wanted.getAsBoolean()) {
                    throw failure;
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    /** Whether this process ran out of memory, which the driver and the transactions may wrap. */
    @Internal
    public static boolean isOutOfMemory(Throwable failure) {
        return withSuppressed(failure).anyMatch(OutOfMemoryError.class::isInstance);
    }

    static boolean isDiskFull(Throwable failure) {
        return states(failure).anyMatch(DISK_FULL::equals);
    }

    public static boolean isUnstorableText(Throwable failure) {
        return states(failure).anyMatch(state -> state.equals("22021") || state.equals("22P05"));
    }

    private static Stream<String> states(Throwable failure) {
        return withSuppressed(failure)
                .flatMap(cause -> cause instanceof SQLException sql
                        ? Stream.of(Objects.requireNonNullElse(sql.getSQLState(), ""))
                        : Stream.empty());
    }

    /** A commit that fails has the database's word only among its suppressed exceptions. */
    private static Stream<Throwable> withSuppressed(Throwable failure) {
        return causes(failure)
                .flatMap(cause -> Stream.concat(
                        Stream.of(cause), Stream.of(cause.getSuppressed()).flatMap(SqlFailures::causes)));
    }

    static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }
}
