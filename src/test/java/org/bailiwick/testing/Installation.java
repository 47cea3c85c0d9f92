package org.bailiwick.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.bailiwick.server.database.EmbeddedDatabase;

/**
 * Bailiwick as real processes on loopback, with a new data folder. Closing it ends them and deletes the folder. It
 * runs the property bailiwick.launcher, or else the unpacked bailiwick.archive, or else ./bailiwick.
 */
public final class Installation implements AutoCloseable {
    /** How long anything may take before it counts as stuck. */
    public static final Duration PATIENCE = Duration.ofMinutes(4);

    public static final String PASSWORD = "four plain test words";

    private static String launcher = System.getProperty("bailiwick.launcher");

    private final Path folder = Files.createTempDirectory("bailiwick-installation");
    private final Map<String, String> environment = new HashMap<>();
    private final List<Process> started = new ArrayList<>();

    /** One command, whose standard output and error both go to {@code log}. */
    public record Command(Process process, Path log, int port) {
        public Client client() {
            return new Client("http://127.0.0.1:" + port, Map.of());
        }

        public String output() {
            try {
                return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }

        public Command ready() {
            await().atMost(PATIENCE).until(() -> output().contains(" is ready") || !process.isAlive());
            assertTrue(process.isAlive(), this::output);
            return this;
        }

        /** Waits for the end, which must have this status and no stack trace, and returns the output. */
        public String expect(int status) {
            awaitEnd(process);
            assertEquals(status, process.exitValue(), this::output);
            assertThat(output()).doesNotContain("\tat ");
            return output();
        }

        public void stop() {
            process.destroy();
            awaitEnd(process);
        }

        /** As kill -9 does. */
        public void kill() {
            awaitEnd(process.destroyForcibly());
        }
    }

    public Installation() throws IOException {
        set("BAILIWICK_DATA", data().toString());
        set("BAILIWICK_EXAMPLES", "false");
    }

    /** Sets an environment variable for the commands that follow. */
    public Installation set(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public Path data() {
        return file("data");
    }

    public Command run(String... arguments) throws IOException {
        return start(List.of(arguments), 0);
    }

    /** Starts 'serve' or 'worker' on a free port, and does not wait for it. */
    public Command listen(String... arguments) throws IOException {
        int port = freePort();
        return start(
                Stream.concat(Stream.of(arguments), Stream.of("--port", String.valueOf(port)))
                        .toList(),
                port);
    }

    public Command serve() throws IOException {
        return listen("serve").ready();
    }

    /** Adds the account "admin", with {@link #PASSWORD}. */
    public void addAdmin() throws IOException {
        run("account", "add", "admin").expect(0);
    }

    public static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    @Override
    public void close() throws IOException {
        started.forEach(Process::destroy);
        started.forEach(Installation::awaitEnd);
        if (Files.exists(data().resolve("postgres/postmaster.pid"))) {
            // Stops the PostgreSQL that a killed server left.
            EmbeddedDatabase.open(data()).close();
        }
        FileUtils.deleteDirectory(folder.toFile());
    }

    private Command start(List<String> arguments, int port) throws IOException {
        Path log = file(started.size() + ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(launcher()), arguments.stream()).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .redirectInput(Files.writeString(file("input"), PASSWORD + "\n").toFile());
        // The user's own settings could name a database that matters.
        builder.environment().keySet().removeIf(name -> name.matches("(BAILIWICK|QUARKUS)_.*"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        started.add(process);
        return new Command(process, log, port);
    }

    private static void awaitEnd(Process process) {
        if (process.onExit()
                        .completeOnTimeout(null, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .join()
                == null) {
            process.destroyForcibly();
            throw new AssertionError("Process " + process.pid() + " did not end");
        }
    }

    private static synchronized String launcher() throws IOException {
        if (launcher == null) {
            String archive = System.getProperty("bailiwick.archive");
            launcher = archive == null ? Path.of("bailiwick").toAbsolutePath().toString() : unpack(Path.of(archive));
        }
        return launcher;
    }

    private static String unpack(Path archive) throws IOException {
        Path home = archive.resolveSibling("unpacked archive");
        FileUtils.deleteDirectory(home.toFile());
        Files.createDirectories(home);
        Process tar = new ProcessBuilder("tar", "xzf", archive.toString(), "--strip-components=1")
                .directory(home.toFile())
                .start();
        awaitEnd(tar);
        assertEquals(0, tar.exitValue(), "tar");
        return home.resolve("bailiwick").toString();
    }
}
