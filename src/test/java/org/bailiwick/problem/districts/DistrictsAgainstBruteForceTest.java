package org.bailiwick.problem.districts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.districts.DistrictTask;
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

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("goalSeeds")
    void claimsNoMoreThanIsTrueUnderGoals(long seed) {
        Request<DistrictParameters> request = randomGoals(seed);
        String asked = request.parameters() + " " + request.limits();

        OptionalDouble best = bruteForce(request, request.parameters().count());
        Result result = Runs.solve(request, 6);

        assertThat(result.status().hasPlan()).as(asked + result.reason()).isEqualTo(best.isPresent());
        assertThat(result.findings())
                .as(asked)
                .noneMatch(finding -> finding.kind().equals("failed-check"));
        assertThat(result.reason()).as(asked).doesNotContain("failed its check");
        result.bound().ifPresent(bound -> assertThat(bound).as(asked).isLessThanOrEqualTo(best.orElseThrow() + 1e-6));
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.objective().orElseThrow()).as(asked).isCloseTo(best.orElseThrow(), within(1e-6));
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("goalSeeds")
    void theTaskAllowsExactlyThePlansThatTheCheckerAccepts(long seed) {
        Request<DistrictParameters> request = randomGoals(seed);
        Setup setup = Setup.of(request);
        DistrictTask task = setup.task(List.of());
        Optional<Finding> conflict = new Conflicts(setup, task).first();

        plans(task.districtCount())
                .filter(plan -> isConnected(request.dataset(), plan))
                .forEach(plan -> {
                    boolean valid = valueIfValid(request, plan).findAny().isPresent();
                    assertThat(Tasks.allows(task, Territory.labels(plan, UNITS)))
                            .isEqualTo(valid);
                    assertThat(valid && conflict.isPresent()).as("%s", conflict).isFalse();
                });
        if (conflict.isPresent()) {
            assertThat(Runs.solve(request, 1).certificate()).as("%s", conflict).isPresent();
        }
    }

    private static Request<DistrictParameters> randomGoals(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double fraction = random.nextInt(4) == 0 ? 0.37 : 1;
        double[] people = Datasets.values(UNITS, v -> fraction * (v == 0 ? 4 : Math.max(0, random.nextInt(-1, 9))));
        double[] group = Datasets.values(UNITS, v -> people[v] * random.nextInt(5) / 4);
        Dataset map = Datasets.grid(WIDTH, UNITS / WIDTH, v -> people[v]);
        map = Runs.with(Runs.with(map, "group", group), "rest", Datasets.values(UNITS, v -> people[v] - group[v]));
        map = Runs.with(map, "county", pick(random, "AABB AABB", "AAAB CCBB", "ABBC A.CC", "ABAB CCCC"));
        map = Runs.with(map, "senate", pick(random, "AABB AABB", "AAAA BBBB", "AAAB AABB", "ABBA ABBA"));
        String goal = pick(
                random,
                "'maxSplits': " + random.nextInt(3),
                "'nestIn': 'senate'",
                "'nestIn': 'senate', 'incumbents': ['v0', 'v" + random.nextInt(UNITS) + "']",
                "'incumbents': ['v1', 'v" + random.nextInt(UNITS) + "']",
                "'share': 'group/population', 'majorityDistricts': " + random.nextInt(1, 3),
                "'share': 'group/population@45%', 'opportunityDistricts': " + random.nextInt(1, 4),
                "'election': 'group:rest@10%', 'competitiveDistricts': " + random.nextInt(1, 4),
                "'borderCost': 0");
        String[] limits = Stream.generate(() -> pick(
                        random,
                        "county-splits(county)=.." + random.nextInt(3),
                        "county-splits(senate)=1..2",
                        "counties-split(county)=..1",
                        "majority-districts(group/population)=1..1",
                        "districts-from-40(group/population)=2..",
                        "seats(group:rest)=1.5..",
                        "efficiency-gap(group:rest)=-15%..15%",
                        "declination(group:rest)=..0.3",
                        "max-deviation=..25%",
                        "population-range=..40%",
                        "people-under=..2",
                        "cut-edges=4..",
                        "worst-polsby-popper=0.55.."))
                .limit(random.nextInt(3))
                .toArray(String[]::new);
        String parameters = "{'count': " + random.nextInt(2, 4) + ", 'tolerance': " + random.nextInt(2, 6) * 0.15
                + ", 'keepTogether': 'county', 'splitCost': 0, 'objective': '"
                + pick(random, "splits", "splits", "inertia", "cut-edges", "deviation", "polsby-popper") + "', " + goal
                + "}";
        return Runs.limited(map, parameters, List.of(), limits);
    }

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static LongStream goalSeeds() {
        return LongStream.range(0, Long.getLong("seeds", 100));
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
        return plans(count)
                .filter(plan -> isConnected(request.dataset(), plan))
                .flatMapToDouble(plan -> valueIfValid(request, plan))
                .min();
    }

    private static Stream<List<Territory>> plans(int count) {
        return IntStream.range(0, (int) Math.pow(count, UNITS))
                .mapToObj(code -> Runs.plan(UNITS, v -> 'A' + code / (int) Math.pow(count, v) % count))
                .filter(plan -> plan.size() == count);
    }

    private static boolean isConnected(Dataset map, List<Territory> plan) {
        int[] labels = Territory.labels(plan, UNITS);
        Graph graph = map.graph();
        return Components.using(graph, e -> labels[graph.from(e)] == labels[graph.to(e)])
                        .count()
                == plan.size();
    }

    private static double splits(Column county, int[] labels) {
        List<Integer> units = IntStream.range(0, UNITS)
                .filter(v -> !county.text(v).isEmpty())
                .boxed()
                .toList();
        return (double)
                (units.stream().map(v -> county.text(v) + labels[v]).distinct().count()
                        - units.stream().map(county::text).distinct().count());
    }

    private static DoubleStream valueIfValid(Request<DistrictParameters> request, List<Territory> plan) {
        Dataset map = request.dataset();
        PlanScores scores = PlanScores.of(map, plan, List.of(), null, null);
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
            case SPLITS -> splits(map.requireColumn("county", ""), after);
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
