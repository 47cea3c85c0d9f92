package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Goals and prices on a map too large to enumerate, where the search must steer toward them. */
class LargerMapsTest {
    private static final int SIDE = 24;
    private static final int UNITS = SIDE * SIDE;
    private static final Dataset MAP = map();

    /** The group lives in a belt across the middle, too thin for any compact district. */
    private static Dataset map() {
        double[] people =
                new SplittableRandom(1).ints(UNITS, 50, 150).asDoubleStream().toArray();
        double[] group =
                Datasets.values(UNITS, v -> Math.floor(people[v] * (v / SIDE >= 10 && v / SIDE < 14 ? 0.8 : 0.1)));
        Dataset map = Runs.with(Datasets.grid(SIDE, SIDE, v -> people[v]), "group", group);
        map = Runs.with(map, "rest", Datasets.values(UNITS, v -> people[v] - group[v]));
        map = Runs.with(
                map,
                "county",
                Datasets.values(UNITS, v -> Math.floorDiv(v, 6 * SIDE) * 4 + Math.floorDiv(v % SIDE, 6)));
        return Runs.with(map, "senate", Datasets.values(UNITS, v -> Math.floorDiv(v % SIDE, 6)));
    }

    private static Result solve(String more, List<Territory> plan) {
        return Runs.solve(MAP, "{'count': 8, 'tolerance': 0.05" + more + "}", plan, Budget.ofSteps(8, 1));
    }

    private static PlanScores scores(Result result) {
        return PlanScores.of(MAP, result.territories(), List.of(), null, null);
    }

    /** A result has a plan only when the checker has found every goal met. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'share': 'group/population', 'majorityDistricts': 2",
                "'election': 'group:rest', 'competitiveDistricts': 2",
                "'incumbents': ['v0', 'v2', 'v48', 'v100']",
                "'nestIn': 'senate'",
                "'nestIn': 'senate', 'keepTogether': 'county', 'objective': 'splits'",
                "'keepTogether': 'county', 'maxSplits': 3, 'centers': ['v0', 'v575']"
            })
    void aGoalIsMet(String goal) {
        Result result = solve(", " + goal, List.of());
        assertThat(result.status().hasPlan()).as(result.reason()).isTrue();
    }

    @Test
    void pricesShortenBordersAndEvenOutPopulations() {
        PlanScores plain = scores(solve("", List.of()));
        assertThat(scores(solve(", 'borderCost': 2", List.of())).cutEdges()).isLessThan(plain.cutEdges());
        assertThat(scores(solve(", 'deviationCost': 2", List.of())).spread()).isLessThan(plain.spread() / 2);
    }

    @Test
    void leastChangeLeavesAValidPlanAloneDespiteThePrices() {
        List<Territory> plan = solve("", List.of()).territories();
        Result result = solve(", 'objective': 'least-change', 'borderCost': 2, 'deviationCost': 2", plan);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Territory.labels(result.territories(), UNITS)).isEqualTo(Territory.labels(plan, UNITS));
    }

    /** The checker recounts the people moved, so no price may slip into the objective. */
    @Test
    void leastChangeWithPricesMovesBlocksAndNotArms() {
        List<Territory> plan = Runs.plan(
                UNITS,
                v -> 'A' + (v % SIDE < 7 ? 0 : v % SIDE < 12 ? 1 : v % SIDE < 18 ? 2 : 3) + (v < UNITS / 2 ? 0 : 4));
        PlanScores priced = scores(solve(", 'objective': 'least-change', 'borderCost': 2", plan));
        assertThat(priced.cutEdges()).isLessThanOrEqualTo(4 * SIDE + 8);
    }

    @Test
    void alternativesDifferFromTheBestPlanUnderAnyNames() {
        Result result = Runs.solve(
                MAP, "{'count': 5, 'tolerance': 0.05, 'objective': 'cut-edges'}", List.of(), Budget.ofSteps(30, 1));
        int[] best = Territory.labels(result.territories(), UNITS);
        assertThat(result.alternatives()).isNotEmpty().allSatisfy(other -> {
            int[] labels = Territory.labels(other.territories(), UNITS);
            assertThat(IntStream.range(0, UNITS)
                            .filter(v -> labels[v] != best[v])
                            .count())
                    .isGreaterThan(UNITS / 12);
        });
    }
}
