package org.bailiwick.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.Judge;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.ParameterSpec;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any plan is judged by the rules that a run with the same parameters would have to keep. */
class JudgeTest {
    private static final String SCHOOLS =
            "'centers': [{'vertex': 'v0', 'name': 'Oak', 'max': 3}, {'vertex': 'v5', 'name': 'Elm'}]";

    private static List<Verdict> judge(String problem, Dataset dataset, String parameters, List<Territory> plan) {
        return Judge.verdicts(
                Catalogue.named(problem),
                dataset,
                RandomRequests.json("{" + parameters + "}"),
                plan,
                List.of(),
                Budget.ofSteps(1, 1));
    }

    private static Map<String, Verdict> broken(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> !verdict.stands())
                .collect(Collectors.toMap(Verdict::rule, verdict -> verdict));
    }

    private static Territory zone(String name, int... members) {
        return new Territory(name, Territory.NO_CENTER, members);
    }

    /** On the first of its computers. */
    private static Territory replica(int... members) {
        return new Territory("v" + members[0], members[0], members);
    }

    /** A path whose links carry 20, 1 and 20 Gbit/s. */
    private static Dataset network() {
        return Datasets.network(
                Edges.of(Datasets.graph(4, 0, 1, 1, 2, 2, 3))
                        .withCapacities(new long[] {20_000_000_000L, 1_000_000_000L, 20_000_000_000L}),
                new Column.Numbers("first", new double[] {1, 0, 0, 0}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            districts       | 'count': 3, 'tolerance': 0.15
            districts       | 'count': 2, 'tolerance': 0
            districts       | 'count': 3, 'min': 15, 'centers': [{'vertex': 'v0', 'max': 25}], 'districtBounds': 'Z=..24'
            legal-partition | 'centers': [{'vertex': 'v0', 'max': 25}, {'vertex': 'v7'}, {'vertex': 'v11', 'min': 18}]
            legal-partition | 'boundOn': 'cost', 'centers': [{'vertex': 'v0', 'max': 5000}, {'vertex': 'v11'}]
            territories     | 'centers': ['v0', 'v6', 'v11'], 'minSize': 3, 'maxSize': 5, 'connected': true
            single-cover    | 'demand': 9, 'maxSize': 5
            plural-cover    | 'demand': 12
            """)
    void theJudgeAgreesWithTheCheckerOnSolvedPlansAndOnEditsOfThem(String problem, String parameters) {
        Set<Boolean> outcomes = new HashSet<>();
        for (long seed = 0; seed < 12; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Dataset grid = Datasets.grid(4, 3, v -> random.nextInt(3, 9));
            Dataset dataset = grid.withEdges(grid.edges()
                    .withCapacities(random.longs(grid.graph().edgeCount(), 1, 8).toArray()));
            agree(Catalogue.named(problem), dataset, parameters, random, outcomes);
        }
        assertThat(outcomes).contains(true);
        assertThat(outcomes.contains(false)).isEqualTo(!problem.equals("plural-cover"));
    }

    private static <P extends Record> void agree(
            Problem<P> problem, Dataset dataset, String parameters, SplittableRandom random, Set<Boolean> outcomes) {
        String name = problem.description().name();
        Request<P> request = new Request<>(
                dataset,
                ParameterBinder.bind(problem.parameterType(), RandomRequests.json("{" + parameters + "}")),
                List.of());
        Result solved = new Instance<>(problem, request).solve(Budget.ofSteps(2, 1));
        if (!solved.status().hasPlan()) {
            return;
        }
        assertThat(broken(judge(name, dataset, parameters, solved.territories())))
                .isEmpty();
        for (int edit = 0; edit < 20; edit++) {
            List<Territory> plan = moveOne(solved.territories(), dataset.size(), random);
            // An edit changes the objective and the explanations, which are no rules.
            boolean passes =
                    problem
                            .check(
                                    request,
                                    Result.feasible(0, "")
                                            .territories(plan)
                                            .sites(solved.sites())
                                            .build())
                            .stream()
                            .allMatch(fault -> fault.startsWith("the objective is"));
            assertThat(broken(judge(name, dataset, parameters, plan)).isEmpty())
                    .as(
                            "%s",
                            plan.stream()
                                    .map(part -> Arrays.toString(part.members()))
                                    .toList())
                    .isEqualTo(passes);
            outcomes.add(passes);
        }
    }

    private static List<Territory> moveOne(List<Territory> plan, int size, SplittableRandom random) {
        int[] labels = Territory.labels(plan, size);
        int unit = random.nextInt(size);
        if (plan.get(labels[unit]).center() != unit) {
            labels[unit] = random.nextInt(plan.size());
        }
        int[][] members = Groups.of(labels, plan.size());
        return IntStream.range(0, plan.size())
                .mapToObj(t -> new Territory(plan.get(t).name(), plan.get(t).center(), members[t]))
                .toList();
    }

    @Test
    void anImportedZoneOverItsCapacityAndCutInTwoBreaksBothRules() {
        Map<String, Verdict> broken = broken(judge(
                "legal-partition",
                Datasets.grid(6, 1, v -> 1),
                SCHOOLS,
                List.of(zone("2", 3, 5), zone("1", 0, 1, 2, 4))));

        assertThat(broken).containsOnlyKeys("connected", "capacity");
        assertThat(broken.get("capacity").faults())
                .extracting(Finding::text, Finding::territory)
                .containsExactly(tuple("Territory 1 has 4 people, 1 above its maximum of 3.", 1));
        assertThat(broken.get("connected").faults().get(1).vertices()).containsExactly(4);
    }

    @Test
    void aZoneWithTwoCentersLeavesOneWithout() {
        assertThat(broken(judge(
                                "legal-partition",
                                Datasets.grid(6, 1, v -> 0),
                                SCHOOLS,
                                List.of(zone("all", 0, 1, 2, 3, 4, 5))))
                        .get("centers")
                        .faults())
                .extracting(Finding::text)
                .containsExactly("The center Elm has no territory of its own.");
    }

    @Test
    void districtsSayTheirBoundsInPeople() {
        Map<String, Verdict> broken = broken(judge(
                "districts",
                Datasets.grid(4, 1, v -> 100),
                "'count': 2, 'tolerance': '5%'",
                List.of(zone("A", 0, 1, 2))));

        assertThat(broken).containsOnlyKeys("count", "assigned", "population");
        assertThat(broken.get("population").text())
                .isEqualTo("Each district has from 190 to 210 people (within 5% of the ideal).");
    }

    @Test
    void overlappingTerritoriesAreJudgedByTheirCover() {
        Map<String, Verdict> broken = broken(judge(
                "territories",
                Datasets.grid(4, 1, v -> 1),
                "'centers': ['v0', 'v3'], 'minCover': 2",
                List.of(zone("v0", 0, 1, 2, 3), zone("v3", 1, 2, 3))));

        assertThat(broken).containsOnlyKeys("min-cover");
        assertThat(broken.get("min-cover").faults().get(0).vertices()).containsExactly(0);
    }

    @Test
    void aComputerThatReadsFromTooFarIsShort() {
        Map<String, Verdict> broken =
                broken(judge("single-cover", network(), "'demand': '20G'", List.of(replica(0, 1, 2), replica(3))));

        assertThat(broken).containsOnlyKeys("bandwidth");
        assertThat(broken.get("bandwidth").faults())
                .extracting(Finding::text)
                .containsExactly("v2 gets 1 Gbit/s of 20 Gbit/s.");
    }

    @Test
    void aListOfHostsIsAPlacement() {
        List<Territory> hosts = List.of(replica(1), replica(2));

        assertThat(broken(judge("single-cover", network(), "'demand': '20G'", hosts)))
                .isEmpty();
        assertThat(broken(judge("single-cover", network(), "'demand': '20G', 'existing': 'first'", hosts)))
                .containsOnlyKeys("existing");
        assertThat(broken(
                        judge("plural-cover", network(), "'demand': '1G', 'forbidden': 'first'", List.of(replica(0)))))
                .containsOnlyKeys("forbidden");
        assertThat(broken(judge("single-cover", network(), "'demand': '1G'", List.of(zone("East", 2, 3)))))
                .containsOnlyKeys("hosts", "bandwidth");
    }

    @Test
    void withoutRulesAMapStillNeedsWholeDistrictsAndShowsItsDeviation() {
        List<Verdict> verdicts = PlanRules.withoutProblem(
                Datasets.grid(4, 1, v -> 100), List.of(zone("A", 0, 1, 3), zone("B", 2)), List.of());

        assertThat(broken(verdicts)).containsOnlyKeys("connected");
        assertThat(verdicts.get(2).sentence())
                .isEqualTo("No population tolerance is set. The largest deviation is 50%.");
    }

    @Test
    void ruleParametersAreParameters() {
        Catalogue.all()
                .forEach(problem -> assertThat(ParameterSpec.of(problem.parameterType()))
                        .extracting(ParameterSpec::name)
                        .containsAll(problem.ruleParameters()));
    }
}
