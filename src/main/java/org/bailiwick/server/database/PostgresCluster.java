package org.bailiwick.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HexFormat;
import org.bailiwick.model.BadInputException;

/** The files of the embedded PostgreSQL. Only the holder of the data folder's lock may prepare or launch it. */
record PostgresCluster(Path home) {
    static final String USER = "postgres";
    static final String MAJOR_VERSION = "17";
    static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final String ADDRESS = "127.0.0.1";

    Path folder() {
        return home.resolve("postgres");
    }

    Path log() {
        return home.resolve("postgres.log");
    }

    String password() throws IOException {
        return Files.readString(home.resolve("password")).strip();
    }

    /** The port of the latest start, or 0. It is kept, so that other processes find the database again. */
    int port() throws IOException {
        Path file = home.resolve("port");
        String text = Files.exists(file) ? Files.readString(file).strip() : "";
        return text.matches("[1-9]\\d{0,4}") ? Integer.parseInt(text) : 0;
    }

    /** Whether PostgreSQL has started, and has not ended since. */
    boolean isServing() throws IOException {
        int port = port();
        if (port == 0 || !Files.exists(folder().resolve("postmaster.pid"))) {
            return false;
        }
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    /** Makes the cluster if there is none, and returns a free port for it. */
    int prepare() throws IOException {
        if (!Files.exists(folder())) {
            create();
        }
        if (!Files.exists(home.resolve("password"))) {
            throw new BadInputException("The database's password file " + home.resolve("password")
                    + " is missing. Put it back, or restore a backup into a new folder.");
        }
        String version = Files.readString(folder().resolve("PG_VERSION")).strip();
        if (!version.equals(MAJOR_VERSION)) {
            throw new BadInputException(home + " holds a database of PostgreSQL " + version + ", and this release has "
                    + MAJOR_VERSION + ". Run 'bailiwick backup' with the release that made it, then 'bailiwick"
                    + " restore' with this one into a new folder.");
        }
        StaleProcessCleanup.stop(folder(), PATIENCE);
        int port = freePort(port());
        Files.writeString(home.resolve("port"), String.valueOf(port));
        return port;
    }

    EmbeddedPostgres launch(int port, Duration patience) throws IOException {
        try {
            return launch(folder(), port, patience);
        } catch (IOException | IllegalStateException fault) {
            throw new IOException("PostgreSQL did not start. " + log() + " says why.", fault);
        }
    }

    /** The cluster gets its name only once it is whole and locked, so a first start may be killed at any moment. */
    private void create() throws IOException {
        Path unfinished = home.resolve("postgres.new");
        StaleProcessCleanup.stop(unfinished, PATIENCE);
        StaleProcessCleanup.delete(unfinished);
        choosePassword();
        try (EmbeddedPostgres first = launch(unfinished, freePort(0), PATIENCE);
                Connection connection = first.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("ALTER ROLE " + USER + " PASSWORD " + statement.enquoteLiteral(password()));
            Files.writeString(
                    unfinished.resolve("pg_hba.conf"),
                    "host all all " + ADDRESS + "/32 scram-sha-256\n",
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
        } catch (SQLException fault) {
            throw new IOException("Cannot set up the database in " + home, fault);
        }
        Files.move(unfinished, folder(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void choosePassword() throws IOException {
        Path file = home.resolve("password");
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(file);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        Files.writeString(file, HexFormat.of().formatHex(secret), StandardOpenOption.CREATE, StandardOpenOption.SYNC);
    }

    private EmbeddedPostgres launch(Path cluster, int port, Duration patience) throws IOException {
        // The library's own lock, which it keeps after a failed start or a crash of PostgreSQL.
        Files.deleteIfExists(cluster.resolve("epg-lock"));
        Path programs = ProgramFolder.prepare(home);
        try {
            return start(cluster, programs, port, patience);
        } finally {
            ProgramFolder.restrict(programs);
        }
    }

    private EmbeddedPostgres start(Path cluster, Path programs, int port, Duration patience) throws IOException {
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(programs.toFile())
                .setPort(port)
                .setLocaleConfig("locale", "C")
                // The library's defaults are for tests, and lose data in a power cut.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", ADDRESS)
                .setServerConfig("unix_socket_directories", "")
                .setConnectConfig("password", password())
                .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .setErrorRedirector(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .setPGStartupWait(patience)
                .setRegisterShutdownHook(false)
                .start();
    }

    private static int freePort(int preferred) throws IOException {
        try (ServerSocket probe = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException taken) {
            if (preferred == 0) {
                throw taken;
            }
            return freePort(0);
        }
    }
}
