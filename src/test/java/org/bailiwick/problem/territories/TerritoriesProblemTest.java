package org.bailiwick.problem.territories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerritoriesProblemTest {
    private static final TerritoriesProblem PROBLEM = new TerritoriesProblem();
    private static final Dataset ROW = Datasets.grid(6, 1, v -> 1);

    private static ObjectNode centersAt(int... places) {
        ObjectNode parameters = JsonNodeFactory.instance.objectNode();
        ArrayNode centers = parameters.putArray("centers");
        IntStream.of(places).forEach(place -> centers.add("v" + place));
        return parameters;
    }

    private static Result solve(Dataset dataset, ObjectNode parameters) {
        return Instance.of(PROBLEM, dataset, parameters, List.of()).solve(Budget.ofSteps(1_000_000, 1));
    }

    /** The checker proves each optimum from its prices, here on inputs large enough for samples and horizons. */
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void pricesProveLargerPlansWithFractionalCosts(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Dataset map = Datasets.grid(60, 50, v -> random.nextInt(3) * random.nextDouble());
        int k = 3 + random.nextInt(12);
        int share = 3000 * (1 + random.nextInt(2)) / k;
        ObjectNode parameters = centersAt(
                        random.ints(0, 3000).distinct().limit(k).toArray())
                .put("minSize", share)
                .put("maxSize", share + 1 + random.nextInt(30))
                .put("maxCover", 3)
                .put("weight", "population")
                .put("distance", seed % 2 == 0 ? "straight" : "graph");
        assertThat(solve(map, parameters).status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4})
    void largeConnectedPlansHaveTheFlowOptimumAsTheirBound(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Dataset map = Datasets.grid(40, 40, v -> 1 + random.nextInt(50));
        int cover = 1 + (int) (seed % 2);
        ObjectNode parameters = centersAt(
                        random.ints(0, 1600).distinct().limit(8).toArray())
                .put("minSize", 195 * cover)
                .put("maxSize", 205 * cover)
                .put("minCover", cover)
                .put("weight", "population");
        Result connected = solve(map, parameters.deepCopy().put("connected", true));
        assertThat(connected.status()).isEqualTo(Status.FEASIBLE);
        assertThat(connected.bound()).isEqualTo(solve(map, parameters).objective());
    }

    @Test
    void aFullCenterHasAPrice() {
        Result result = solve(ROW, centersAt(0, 1).put("maxSize", 4));
        assertThat(result.objective()).hasValue(11_000);
        assertThat(result.measures().get(0).values()).containsExactly(0, 1000);
        assertThat(result.findings().get(0).territory()).isEqualTo(1);
        assertThat(result.findings().get(0).text()).contains("is full").endsWith("1,000.");
    }

    @Test
    void aCollisionSaysWhoAndByHowMuchAndItsSuggestionWorks() {
        ObjectNode parameters = centersAt(0, 5).put("maxSize", 4).put("minCover", 2);
        Result result = solve(ROW, parameters);
        assertThat(result.reason()).containsSubsequence("allow 8 in all", "12 memberships", "4 too many", "v0 and v5");
        Suggestion suggestion = result.suggestions().get(0);
        assertThat(solve(ROW, parameters.put(suggestion.parameter(), suggestion.value()))
                        .status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(solve(ROW, centersAt(0, 5).put("minSize", 4)).reason()).contains("need 8 memberships", "2 too few");
    }

    @Test
    void aTableOfCostsAllowsOnlyItsPairs() {
        ObjectNode parameters = centersAt(0, 1);
        ArrayNode costs = parameters.putArray("costs");
        for (int v = 2; v < 5; v++) {
            costs.addObject().put("vertex", "v" + v).put("center", "v0").put("cost", v);
        }
        assertThat(solve(ROW, parameters).reason())
                .startsWith("Too few centers are in reach")
                .endsWith("This concerns v5.");
        costs.addObject().put("vertex", "v5").put("center", "v1").put("cost", 0.5);
        assertThat(solve(ROW, parameters).objective()).hasValue(9.5);
        costs.addObject().put("vertex", "v5").put("center", "v1").put("cost", 1);
        assertThatThrownBy(() -> solve(ROW, parameters)).hasMessageContaining("two rows");
    }

    @Test
    void limitsThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> solve(ROW, centersAt(0).put("minSize", 3).put("maxSize", 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("center v0");
        assertThatThrownBy(() -> solve(ROW, centersAt(0).put("minCover", 1.5))).hasMessageContaining("whole number");
        assertThatThrownBy(() -> solve(ROW, centersAt(0).put("weight", -1))).hasMessageContaining("negative");
    }

    @Test
    void theCheckerCatchesSpoiledPlans() {
        ObjectNode free = centersAt(0, 5).put("maxSize", 4);
        assertThat(faults(free, 6000, new int[] {0, 1, 2}, new int[] {3, 4, 5})).isEmpty();
        assertThat(faults(free, 7000, new int[] {0, 1, 2, 3}, new int[] {4, 5}))
                .containsExactly("the prices do not prove the plan optimal");
        assertThat(faults(free, 10_000, new int[] {0, 1, 2, 3, 4}, new int[] {5}))
                .contains("a has the wrong size");
        assertThat(faults(free, 4000, new int[] {0, 1, 2}, new int[] {4, 5}))
                .contains("in too few or too many territories: v3");
        assertThat(faults(free, 5000, new int[] {0, 1, 2}, new int[] {3, 4, 5}))
                .containsExactly("the objective is 6000.0, not 5000.0");
        assertThat(faults(free.put("connected", true), 8000, new int[] {0, 1, 3}, new int[] {2, 4, 5}))
                .contains("a is not connected");
    }

    private static List<String> faults(ObjectNode parameters, double stated, int[] first, int[] second) {
        Result result = Result.optimal(stated, "Total distance")
                .territories(List.of(new Territory("a", 0, first), new Territory("b", 5, second)))
                .addMeasures(
                        List.of(new Measure("price", "Price", Measure.Scope.TERRITORY, Quantity.NUMBER, new double[2])))
                .build();
        return PROBLEM.check(
                new Request<>(ROW, ParameterBinder.bind(TerritoriesParameters.class, parameters), List.of()), result);
    }
}
