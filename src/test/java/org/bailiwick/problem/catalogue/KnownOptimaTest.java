package org.bailiwick.problem.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.formats.ProblemFile;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Instance;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small cases of every problem. Each optimum was proven by at least two methods that share nothing with ours. */
class KnownOptimaTest {
    @TestFactory
    Stream<DynamicNode> everyCaseGetsItsProvenAnswer() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/vectors"))) {
            return files.sorted().toList().stream()
                    .map(file -> DynamicContainer.dynamicContainer(
                            file.getFileName().toString(),
                            ProblemFile.read(file).stream()
                                    .map(known -> DynamicTest.dynamicTest(known.name(), () -> solve(known)))));
        }
    }

    private static void solve(ProblemFile.Case known) {
        Result result = Instance.of(Catalogue.named(known.problem()), known.dataset(), known.parameters(), List.of())
                .solve(Budget.ofSeconds(120, 1));
        JsonNode expected = known.source().get("expected");
        assertEquals(expected.get("status").asText(), result.status().toString(), known.name());
        if (result.status().hasPlan()) {
            double optimum = expected.get("objective").asDouble();
            assertEquals(
                    optimum, result.objective().orElseThrow(), 1e-6 * Math.max(1, Math.abs(optimum)), known.name());
        }
    }
}
