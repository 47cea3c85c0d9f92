package org.bailiwick.server.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells the database's failures apart by their SQLSTATE. */
public final class SqlFailures {
    private SqlFailures() {}

    /** Whether the database was out of reach, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        // The pool's own failures, such as a wait that timed out, have no state.
        return states(failure).anyMatch(state -> state.isEmpty() || state.startsWith("08") || state.startsWith("57P"));
    }

    public static boolean isUnstorableText(Throwable failure) {
        return states(failure).anyMatch(state -> state.equals("22021") || state.equals("22P05"));
    }

    private static Stream<String> states(Throwable failure) {
        // A commit that fails has the database's word only among its suppressed exceptions.
        return causes(failure)
                .flatMap(cause -> Stream.concat(
                        Stream.of(cause), Stream.of(cause.getSuppressed()).flatMap(SqlFailures::causes)))
                .flatMap(cause -> cause instanceof SQLException sql
                        ? Stream.of(Objects.requireNonNullElse(sql.getSQLState(), ""))
                        : Stream.empty());
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }
}
