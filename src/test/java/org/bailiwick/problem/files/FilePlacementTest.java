package org.bailiwick.problem.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.files.FilePlacement;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePlacementTest {
    private static final Dataset PATH =
            Datasets.network(Edges.of(Datasets.graph(3, 0, 1, 1, 2)).withLengths(new double[] {1, 1}));

    private final FilePlacementProblem problem = new FilePlacementProblem();

    private static Request<FileParameters> request(Dataset network, JsonNode parameters) {
        return new Request<>(network, ParameterBinder.bind(FileParameters.class, parameters), List.of());
    }

    private Result solve(PlainFiles plain, long steps) {
        return new Instance<>(problem, request(plain.dataset(), plain.parameters())).solve(Budget.ofSteps(steps, 1));
    }

    private static JsonNode json(String parameters) throws JsonProcessingException {
        return new ObjectMapper().readTree("{" + parameters.replace('\'', '"') + "}");
    }

    private Result onAPath(String parameters) throws JsonProcessingException {
        return new Instance<>(problem, request(PATH, json(parameters))).solve(Budget.ofSteps(100, 1));
    }

    private static int[] masks(Result result) {
        return result.copies().orElseThrow().files().stream()
                .mapToInt(file -> IntStream.of(file.hosts()).map(v -> 1 << v).sum())
                .toArray();
    }

    @Test
    void smallCataloguesGetTheOptimumOrAreRefused() {
        Set<Status> seen = new HashSet<>();
        for (long seed = 0; seed < 250; seed++) {
            PlainFiles plain = new PlainFiles(seed, 4, 1 + (int) (seed % 3));
            double optimum = plain.optimum();
            Result result = solve(plain, 1000);
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (result.status().hasPlan()) {
                assertThat(result.objective().orElseThrow())
                        .as("seed %d", seed)
                        .isEqualTo(optimum)
                        .isEqualTo(plain.objective(masks(result)));
            }
            seen.add(result.status());
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void thePricesAloneGiveValidPlacementsAndBounds() {
        int placed = 0;
        for (long seed = 0; seed < 250; seed++) {
            PlainFiles plain = new PlainFiles(seed, 4, 3);
            Result result = solve(plain, 4);
            assertThat(
                            result.status() == Status.INFEASIBLE
                                    ? Double.POSITIVE_INFINITY
                                    : result.bound().orElse(0))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(plain.optimum());
            placed += result.status().hasPlan() ? 1 : 0;
        }
        assertThat(placed).isGreaterThan(60);
    }

    @Test
    void theCheckerAgreesWithTheDefinitionOnEditedPlacements() {
        Set<Boolean> outcomes = new HashSet<>();
        for (long seed = 0; seed < 150; seed++) {
            PlainFiles plain = new PlainFiles(seed, 5, 4);
            Result result = solve(plain, 4);
            SplittableRandom random = new SplittableRandom(seed);
            for (int edit = 0; edit < 10 && result.status().hasPlan(); edit++) {
                int[] masks = masks(result);
                masks[random.nextInt(masks.length)] ^= 1 << random.nextInt(5);
                boolean valid = Double.isFinite(plain.objective(masks));
                assertThat(problem.check(request(plain.dataset(), plain.parameters()), plain.result(masks))
                                .isEmpty())
                        .as("seed %d", seed)
                        .isEqualTo(valid);
                outcomes.add(valid);
            }
        }
        assertThat(outcomes).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'files': [{'id': 'a', 'size': 5, 'current': ['v0'], 'pinned': ['v0']}], 'storage': 4 | v0 has 5 B of pinned copies
            'files': [{'id': 'a', 'size': 5}], 'minCopies': 4 | The file a needs a copy in 4 domains, but only 3
            'files': [{'id': 'a', 'size': 5}, {'id': 'b', 'size': 5}], 'minCopies': 2, 'storage': 6 | Add at least 2 B
            'files': [{'id': 'a', 'size': 4}, {'id': 'b', 'size': 4}], 'minCopies': 2, 'storage': 7 | No placement keeps every rule
            'files': [{'id': 'a', 'size': 4, 'current': ['v0']}], 'minCopies': 3, 'objective': 'moved', 'maxMoved': 7 | without maxMoved moves 8 B
            """)
    void anImpossibleCatalogueSaysWhatWouldHelp(String parameters, String reason) throws JsonProcessingException {
        Result result = onAPath(parameters);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'id': 'a', 'size': 1}, {'id': 'a', 'size': 2} | twice
            {'id': 'a', 'size': 1, 'reads': {'v9': 1}} | v9
            {'id': 'a', 'size': 1, 'pinned': ['v0']} | pinned
            {'id': 'a', 'size': -1} | size
            """)
    void aFaultyCatalogueIsRefused(String files, String message) {
        assertThatThrownBy(() -> onAPath("'files': [" + files + "]"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSearchThatIsStoppedAtOnceKeepsTodaysPlacementIfThatIsValid() throws JsonProcessingException {
        Budget stopped = Budget.ofSteps(100, 1);
        stopped.cancel();
        String files = "'files': [{'id': 'a', 'size': 3, 'reads': {'v2': 1}, 'current': ['v0']}]";

        assertThat(new FilePlacement(FileTasks.of(PATH, json(files)), stopped)
                        .solve(1)
                        .best()
                        .objective())
                .isEqualTo(6);
        assertThat(new FilePlacement(FileTasks.of(PATH, json(files + ", 'minCopies': 2")), stopped)
                        .solve(1)
                        .best())
                .isNull();
    }

    @Test
    void trafficMayExceedSixtyFourBits() throws JsonProcessingException {
        Result result = onAPath(
                "'files': [{'id': 'a', 'size': 1000000000000000, 'maxCopies': 1, 'reads': {'v0': 1e9, 'v2': 1e6}}]");

        assertThat(result.objective().orElseThrow()).isCloseTo(2e21, within(1e9));
        assertThat(result.sites()).containsExactly(new Site.AtVertex(0));
    }
}
