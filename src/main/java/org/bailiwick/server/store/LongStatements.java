package org.bailiwick.server.store;

import java.sql.Connection;
import java.time.Duration;
import org.bailiwick.Internal;
import org.hibernate.Session;
import org.hibernate.jdbc.Work;
import org.postgresql.jdbc.PgConnection;

/** Lets work on a whole dataset keep the database silent for longer than a request otherwise waits. */
@Internal
public final class LongStatements {
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    private LongStatements() {}

    /** Running out of memory leaves the driver in the middle of a message, so that ends the connection. */
    public static void run(Session session, Work work) {
        session.doWork(pooled -> {
            Connection connection = pooled.unwrap(PgConnection.class);
            int usual = connection.getNetworkTimeout();
            connection.setNetworkTimeout(Runnable::run, Math.toIntExact(PATIENCE.toMillis()));
            try {
                work.execute(pooled);
            } catch (OutOfMemoryError full) {
                connection.abort(Runnable::run);
                throw full;
            } finally {
                if (!connection.isClosed()) {
                    connection.setNetworkTimeout(Runnable::run, usual);
                }
            }
        });
    }
}
