package org.bailiwick.server.jobs.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.bailiwick.server.http.Json;

/** Starts this program again as a job process. It is spoken to on its standard input, and answers on its standard error. */
public final class ChildProcess {
    /** The only argument of a job process. */
    public static final String COMMAND = "job-process";

    /** Java's status under ExitOnOutOfMemoryError. */
    static final int OUT_OF_MEMORY = 3;

    /** Requests go first when the processors are full. A job still gets every cycle that nobody else wants. */
    private static final String NICENESS = "4";

    private static final Path RENICE = Path.of("/usr/bin/renice");

    private record Settings(Map<String, String> values) {}

    private ChildProcess() {}

    @SuppressWarnings("FutureReturnValueIgnored") // the folder is deleted quietly
    static Process start(long heapBytes) throws IOException {
        Path temporary = Files.createTempDirectory("bailiwick-job");
        ProcessBuilder builder =
                new ProcessBuilder(command(heapBytes, temporary)).redirectOutput(ProcessBuilder.Redirect.INHERIT);
        // Ctrl-C reaches the whole process group. The job process then ends at once, and its job is handed back.
        builder.environment().put("DISABLE_SIGNAL_HANDLERS", "true");
        Process process = builder.start();
        process.onExit().thenRun(() -> FileUtils.deleteQuietly(temporary.toFile()));
        try {
            // When the machine runs out of memory, Linux takes a job before the server or the database.
            Files.writeString(status(process, "oom_score_adj"), "1000");
        } catch (IOException notLinux) {
            // Other systems choose by themselves.
        }
        Map<String, String> settings = new TreeMap<>();
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("bailiwick.") || name.startsWith("quarkus."))
                .forEach(name -> settings.put(name, System.getProperty(name)));
        // They hold the database's password, which a command line would show to every user of the machine.
        new Message(Message.Type.SETTINGS, Json.write(new Settings(settings)))
                .sendTo(new PrintStream(process.getOutputStream(), false, StandardCharsets.UTF_8));
        return process;
    }

    private static List<String> command(long heapBytes, Path temporary) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + (heapBytes >> 20) + "m",
                "-Xms" + Math.min(256, heapBytes >> 20) + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Xrs",
                "-Djava.io.tmpdir=" + temporary));
        if (!Objects.requireNonNullElse(System.getenv("JAVA_TOOL_OPTIONS"), "").matches("(?s).*-XX:\\+Use\\w+GC.*")) {
            command.add("-XX:+UseParallelGC");
        }
        command.addAll(List.of("-jar", System.getProperty("java.class.path"), COMMAND));
        return command;
    }

    /** Once it has started, which on a busy machine would otherwise take minutes. On Linux each thread has its own priority. */
    static void lowerPriority(Process process) {
        String[] threads = status(process, "task").toFile().list();
        List<String> command = new ArrayList<>(List.of(RENICE.toString(), "-n", NICENESS, "-p"));
        command.addAll(threads == null ? List.of(String.valueOf(process.pid())) : List.of(threads));
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException missing) {
            // Only the speed of requests depends on it.
        }
    }

    /** All the memory that a process holds, native libraries included; 0 where the system does not tell. */
    static long residentBytes(Process process) {
        try (Stream<String> lines = Files.lines(status(process, "status"))) {
            return lines.filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
                    .sum();
        } catch (IOException | RuntimeException unknown) {
            return 0;
        }
    }

    private static Path status(Process process, String name) {
        return Path.of("/proc", String.valueOf(process.pid()), name);
    }

    /** In the job process: takes over its parent's settings, and returns the rest of its input. */
    public static BufferedReader adoptSettings() throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Message first = Message.parse(String.valueOf(in.readLine()))
                .orElseThrow(() -> new IOException("Only a server or a worker starts a job process."));
        Json.read(first.body(), Settings.class).values().forEach(System::setProperty);
        return in;
    }

    /** In the job process: ends it at once. PostgreSQL rolls back what it has not committed. */
    public static void halt() {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        if (String.valueOf(temporary.getFileName()).startsWith("bailiwick-job")) {
            FileUtils.deleteQuietly(temporary.toFile());
        }
        Runtime.getRuntime().halt(0);
    }
}
