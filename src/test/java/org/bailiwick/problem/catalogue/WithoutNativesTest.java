package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The libraries load once in a process, so this takes one of its own, with nowhere to unpack them. */
class WithoutNativesTest {
    public static void main(String[] arguments) {
        Result result = RandomRequests.of("territories", 1, 1).solve(Budget.ofSteps(50, 1));
        System.out.println("Status: " + result.status());
        result.findings().forEach(finding -> System.out.println(finding.kind() + ": " + finding.text()));
    }

    @Test
    void thePlanInHandIsKeptAndTheReasonIsStated(@TempDir Path folder) throws IOException {
        Path absent = folder.resolve("absent");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + absent,
                        "-cp",
                        System.getProperty("java.class.path"),
                        WithoutNativesTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(
                        "Status: feasible",
                        "no-proof: The integer programming solver could not be loaded",
                        absent.toString());
    }
}
