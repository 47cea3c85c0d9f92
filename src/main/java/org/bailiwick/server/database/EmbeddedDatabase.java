package org.bailiwick.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A real PostgreSQL in the data folder: durable, on loopback only, and behind a random password that only the folder's
 * owner can read. Of the processes that use it, the one with the folder's lock runs it, starts it again when it dies,
 * and stops it at the end. Another then takes the lock, and starts it on the same port.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class);
    /** A restart is tried again and again, so one try need not wait long. */
    private static final Duration RESTART_PATIENCE = Duration.ofSeconds(10);

    private final PostgresCluster cluster;
    private final FolderLock lock;
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor();
    private int port;
    private @Nullable EmbeddedPostgres postgres;

    private EmbeddedDatabase(Path home) throws IOException {
        cluster = new PostgresCluster(home);
        lock = new FolderLock(home, "lock");
    }

    public static boolean existsIn(Path dataFolder) {
        return Files.exists(new PostgresCluster(dataFolder).folder());
    }

    /** Starts the folder's database, or joins it if another process runs it. */
    public static EmbeddedDatabase open(Path dataFolder) throws IOException {
        EmbeddedDatabase database =
                new EmbeddedDatabase(Files.createDirectories(dataFolder).toRealPath());
        try {
            database.startOrJoin();
            return database;
        } catch (IOException | RuntimeException fault) {
            database.close();
            throw fault;
        }
    }

    public Database database() throws IOException {
        return new Database(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres", PostgresCluster.USER, cluster.password());
    }

    @Override
    public synchronized void close() throws IOException {
        if (keeper.isShutdown()) {
            return;
        }
        keeper.shutdown();
        try (lock) {
            if (postgres != null) {
                postgres.close();
            }
            // The library waits only five seconds, and a busy machine takes longer to stop PostgreSQL.
            if (lock.isHeld()) {
                StaleProcessCleanup.stop(cluster.folder(), PostgresCluster.PATIENCE);
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // keep() reports its own failures
    private synchronized void startOrJoin() throws IOException {
        Instant deadline = Instant.now().plus(PostgresCluster.PATIENCE);
        while (!lock.take() && !cluster.isServing()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IOException(
                        "Another Bailiwick holds " + cluster.home() + ", but its database is not running.");
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        if (lock.isHeld()) {
            port = cluster.prepare();
            postgres = cluster.launch(port, PostgresCluster.PATIENCE);
        } else {
            port = cluster.port();
        }
        keeper.scheduleWithFixedDelay(this::keep, 1, 1, TimeUnit.SECONDS);
    }

    private synchronized void keep() {
        try {
            if (!keeper.isShutdown() && lock.take() && !isRunning()) {
                LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
                postgres = null;
                postgres = cluster.launch(port, RESTART_PATIENCE);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            LOG.warn(failure.getMessage());
        }
    }

    /** Not every system shows a process's command line, and there the port decides. */
    private boolean isRunning() throws IOException {
        return StaleProcessCleanup.postmaster(cluster.folder()).isPresent() || cluster.isServing();
    }
}
