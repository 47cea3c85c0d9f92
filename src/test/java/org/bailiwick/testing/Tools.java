package org.bailiwick.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Assumptions;

/** Runs other programs, such as GDAL's, which judge Bailiwick from outside. */
public final class Tools {
    /** What a program that succeeded wrote to its standard output and its standard error. */
    public record Output(String text, String warnings) {}

    private Tools() {}

    /** Without the program the calling test is skipped with a notice, except under {@code CI=true}, where it fails. */
    public static Output run(String input, List<String> command) throws IOException {
        require(command.get(0));
        Path folder = Files.createTempDirectory("bailiwick-tool");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(
                            Files.writeString(folder.resolve("in"), input).toFile())
                    .redirectOutput(folder.resolve("out").toFile())
                    .redirectError(folder.resolve("err").toFile())
                    .start();
            Process ended = process.onExit()
                    .completeOnTimeout(null, Installation.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join();
            process.destroyForcibly();
            assertTrue(ended != null, command.get(0) + " did not end");
            Output output =
                    new Output(Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
            assertEquals(0, process.exitValue(), () -> command.get(0) + " failed: " + output);
            return output;
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    /** Skips the calling test with a notice, also under {@code CI=true}: no system package reaches every Python. */
    public static void assumePythonHas(String module) throws IOException {
        String probe = "import importlib.util, sys; print(bool(importlib.util.find_spec(sys.argv[1])))";
        if (!isOnPath("python3")
                || !run(probe, List.of("python3", "-", module)).text().startsWith("True")) {
            skip("there is no python3 with " + module);
        }
    }

    private static void require(String program) {
        if (!isOnPath(program)) {
            String notice = program + " is not on PATH";
            assertFalse("true".equals(System.getenv("CI")), notice);
            skip(notice);
        }
    }

    static void skip(String notice) {
        System.err.println("Skipping a test: " + notice);
        Assumptions.abort(notice);
    }

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(program))
                .anyMatch(file -> Files.isExecutable(file) || Files.isExecutable(Path.of(file + ".exe")));
    }
}
