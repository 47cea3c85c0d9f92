package org.bailiwick.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.bailiwick.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A real PostgreSQL in the data folder: durable, on loopback only, behind a random password that only the folder's
 * owner can read, and able to start again after this process was killed.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final String USER = "postgres";
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final AtomicReference<@Nullable EmbeddedDatabase> SERVING = new AtomicReference<>();

    private final FileChannel lock;
    private final EmbeddedPostgres postgres;
    private final String password;

    private EmbeddedDatabase(FileChannel lock, EmbeddedPostgres postgres, String password) {
        this.lock = lock;
        this.postgres = postgres;
        this.password = password;
    }

    public static EmbeddedDatabase start(Path dataFolder) throws IOException {
        Path home = Files.createDirectories(dataFolder).toRealPath();
        FileChannel lock = FileChannel.open(home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (!acquire(lock)) {
                throw new BadInputException(
                        "Another Bailiwick is using " + home + ". Stop it, or choose another folder with --data.");
            }
            Path cluster = home.resolve("postgres");
            String password = password(home.resolve("password"), Files.exists(cluster));
            if (!Files.exists(cluster)) {
                create(home, cluster, password);
            }
            Leftovers.stop(cluster, PATIENCE);
            return new EmbeddedDatabase(lock, launch(home, cluster, password), password);
        } catch (IOException | RuntimeException fault) {
            lock.close();
            throw fault;
        }
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres";
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url(), USER, password);
    }

    /** The settings that point Quarkus at this database. */
    public Map<String, String> settings() {
        return Map.of(
                "quarkus.datasource.jdbc.url",
                url(),
                "quarkus.datasource.username",
                USER,
                "quarkus.datasource.password",
                password);
    }

    /** Makes this the database of the Quarkus that is about to start, and stops it when that one stops. */
    public void serveThisProcess() {
        settings().forEach(System::setProperty);
        SERVING.set(this);
    }

    /** Stops the database that {@link #serveThisProcess} named, if there is one. */
    public static void stopServing() throws IOException {
        EmbeddedDatabase database = SERVING.getAndSet(null);
        if (database != null) {
            database.close();
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            postgres.close();
        }
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static String password(Path file, boolean clusterExists) throws IOException {
        if (clusterExists && !Files.exists(file)) {
            throw new BadInputException("The database's password file " + file
                    + " is missing. Put it back, or restore a backup into a new folder.");
        }
        if (!clusterExists) {
            byte[] secret = new byte[24];
            new SecureRandom().nextBytes(secret);
            Files.deleteIfExists(file);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            Files.writeString(
                    file, HexFormat.of().formatHex(secret), StandardOpenOption.CREATE, StandardOpenOption.SYNC);
        }
        return Files.readString(file).strip();
    }

    /** The cluster gets its name only once it is whole and locked, so a first start may be killed at any moment. */
    private static void create(Path home, Path cluster, String password) throws IOException {
        Path unfinished = home.resolve("postgres.new");
        Leftovers.stop(unfinished, PATIENCE);
        Leftovers.delete(unfinished);
        try (EmbeddedPostgres first = launch(home, unfinished, password);
                Connection connection = first.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("ALTER ROLE " + USER + " PASSWORD " + statement.enquoteLiteral(password));
            Files.writeString(
                    unfinished.resolve("pg_hba.conf"),
                    "host all all 127.0.0.1/32 scram-sha-256\n",
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
        } catch (SQLException fault) {
            throw new IOException("Cannot set up the database in " + home, fault);
        }
        Files.move(unfinished, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private static EmbeddedPostgres launch(Path home, Path cluster, String password) throws IOException {
        File log = home.resolve("postgres.log").toFile();
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(home.resolve("bin").toFile())
                .setLocaleConfig("locale", "C")
                // The library's defaults are for tests, and lose data in a power cut.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setConnectConfig("password", password)
                .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log))
                .setErrorRedirector(ProcessBuilder.Redirect.appendTo(log))
                .setPGStartupWait(PATIENCE)
                .setRegisterShutdownHook(false)
                .start();
    }
}
