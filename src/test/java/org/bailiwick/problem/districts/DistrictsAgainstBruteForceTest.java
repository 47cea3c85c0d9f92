package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.districts.Objective;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random small requests with every kind of rule, against all labelings that the checker accepts. */
class DistrictsAgainstBruteForceTest {
    private static final int WIDTH = 4;
    private static final int UNITS = 8;

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void findsTheBestPlanOrProvesThatThereIsNone(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double fraction = random.nextInt(4) == 0 ? 0.37 : 1;
        Dataset map = Datasets.grid(WIDTH, UNITS / WIDTH, v -> fraction * Math.max(0, random.nextInt(-2, 9)));
        int count = random.nextInt(2, 4);
        List<Territory> plan = randomPlan(count, random);
        Objective objective = Objective.values()[random.nextInt(Objective.SPLITS.ordinal())];
        List<String> rules = List.of(
                "'lockedUnits': ['v" + plan.get(0).members()[0] + "']",
                "'lockedDistricts': ['A']",
                "'keepAssigned': true",
                "'districtBounds': 'B=2..9'",
                "'max': 16",
                "'bridgeIslands': true");
        String parameters = "{'objective': '" + objective + "', 'tolerance': " + random.nextInt(5) * 0.2 + ", "
                + rules.get(random.nextInt(rules.size())) + "}";

        OptionalDouble best = bruteForce(Runs.request(map, parameters, plan), count);
        Result result = Runs.solve(map, parameters, plan);

        if (best.isEmpty()) {
            assertThat(result.status()).as(parameters).isEqualTo(Status.INFEASIBLE);
        } else {
            assertThat(result.status()).as(parameters + result.reason()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).as(parameters).isCloseTo(best.getAsDouble(), within(1e-6));
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static List<Territory> randomPlan(int count, SplittableRandom random) {
        int[] letters = random.ints(UNITS, 0, 3 * count)
                .map(i -> i < count ? 'A' + i : '.')
                .toArray();
        IntStream.range(0, count).forEach(d -> letters[d * WIDTH / count + WIDTH * random.nextInt(2)] = 'A' + d);
        return Runs.plan(UNITS, v -> letters[v]);
    }

    private static OptionalDouble bruteForce(Request<DistrictParameters> request, int count) {
        return IntStream.range(0, (int) Math.pow(count, UNITS))
                .mapToObj(code -> Runs.plan(UNITS, v -> 'A' + code / (int) Math.pow(count, v) % count))
                .filter(plan -> plan.size() == count)
                .flatMapToDouble(plan -> valueIfValid(request, plan))
                .min();
    }

    private static DoubleStream valueIfValid(Request<DistrictParameters> request, List<Territory> plan) {
        Dataset map = request.dataset();
        PlanScores scores = PlanScores.of(map, plan, List.of(), null, null);
        if (!scores.territories().stream().allMatch(PlanScores.TerritoryScores::contiguous)) {
            return DoubleStream.empty();
        }
        int[] before = Territory.labels(request.plan(), UNITS);
        int[] after = Territory.labels(plan, UNITS);
        double value = switch (request.parameters().objective()) {
            case INERTIA -> scores.inertia();
            case CUT_EDGES -> scores.cutEdges();
            case DEVIATION -> scores.spread();
            case POLSBY_POPPER ->
                scores.territories().stream()
                        .mapToDouble(district -> 1 / district.polsbyPopper())
                        .average()
                        .orElseThrow();
            case LEAST_CHANGE ->
                IntStream.range(0, UNITS)
                        .filter(v -> before[v] >= 0 && before[v] != after[v])
                        .mapToDouble(v -> map.populations(null)[v])
                        .sum();
            case SPLITS -> throw new AssertionError("These maps have no groups");
        };
        List<Territory> centered = plan.stream()
                .map(district -> new Territory(district.name(), district.members()[0], district.members()))
                .toList();
        List<String> faults = new DistrictsProblem()
                .check(request, Result.feasible(value, "").territories(centered).build());
        return faults.stream().allMatch(fault -> fault.startsWith("the objective"))
                ? DoubleStream.of(value)
                : DoubleStream.empty();
    }
}
