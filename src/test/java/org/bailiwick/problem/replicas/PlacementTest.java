package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bailiwick.problem.replicas.ReplicaCases.ample;
import static org.bailiwick.problem.replicas.ReplicaCases.dataset;
import static org.bailiwick.problem.replicas.ReplicaCases.instance;
import static org.bailiwick.problem.replicas.ReplicaCases.numbers;
import static org.bailiwick.problem.replicas.ReplicaCases.parameters;
import static org.bailiwick.problem.replicas.ReplicaCases.twoTriangles;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.PlainFlows;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
    private static long[] demands(FlowNetwork network, RandomGenerator random) {
        long top = LongStream.of(network.totals()).max().orElseThrow();
        return random.longs(network.size(), 0, 2 + random.nextLong(top + 1)).toArray();
    }

    private static List<Finding> findings(Result result, String kind) {
        return result.findings().stream()
                .filter(finding -> finding.kind().equals(kind))
                .toList();
    }

    private static List<Integer> hosts(Result result) {
        return result.territories().stream().map(Territory::center).toList();
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void singleCoverAgreesWithAlgorithmAInItsCountHostsAndCuts(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 50; round++) {
            FlowNetwork network = PlainFlows.random(1 + random.nextInt(14), random);
            PlainFlows flows = new PlainFlows(network);
            long[] demands = demands(network, random);
            Result result = instance(false, dataset(network, numbers("demand", demands)), parameters())
                    .solve(ample());
            List<Integer> hosts = hosts(result);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(hosts).hasSameSizeAs(flows.algorithmA(demands));
            assertThat(findings(result, "hosts"))
                    .map(finding -> IntStream.of(finding.vertices()).boxed().collect(Collectors.toSet()))
                    .containsExactlyInAnyOrderElementsOf(flows.selfReliantSets(demands));
            assertThat(findings(result, "bottleneck")).hasSize(hosts.size() == 1 ? 0 : hosts.size());
            for (Finding cut : findings(result, "bottleneck")) {
                int computer = cut.vertices()[0];
                List<Integer> others = othersThan(hosts, cut.territory());
                long best = others.stream()
                        .mapToLong(u -> flows.between(u, computer))
                        .max()
                        .orElseThrow();
                PlainFlows severed = new PlainFlows(network.without(cut.edges()));
                assertThat(capacity(network, cut)).isEqualTo(best).isLessThan(demands[computer]);
                assertThat(others)
                        .anyMatch(u -> flows.between(u, computer) == best && severed.between(u, computer) == 0);
            }
            for (int v : flows.computers()) {
                double best = (double)
                        hosts.stream().mapToLong(u -> flows.between(u, v)).max().orElseThrow();
                assertThat(result.measures().get(0).values()[v])
                        .isEqualTo((Double) (hosts.contains(v) ? Double.NaN : best));
            }
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void aCapAgreesWithAlgorithmB(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 60; round++) {
            FlowNetwork network = PlainFlows.random(1 + random.nextInt(18), random);
            long[] demands = demands(network, random);
            int cap = 1 + random.nextInt(6);
            Result result = instance(
                            false,
                            dataset(network, numbers("demand", demands)),
                            parameters().put("maxSize", cap))
                    .solve(ample());
            assertThat(result.method()).doesNotContain("integer program");
            assertThat(result.territories()).hasSameSizeAs(new PlainFlows(network).algorithmB(demands, cap));
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void aPluralBottleneckCutsItsComputerOffFromAllOtherReplicas(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 40; round++) {
            FlowNetwork network = PlainFlows.random(2 + random.nextInt(12), random);
            PlainFlows flows = new PlainFlows(network);
            long[] demands = demands(network, random);
            Result result = instance(true, dataset(network, numbers("demand", demands)), parameters())
                    .solve(ample());
            List<Integer> hosts = hosts(result);
            assertThat(findings(result, "bottleneck")).hasSize(hosts.size() == 1 ? 0 : hosts.size());
            for (Finding cut : findings(result, "bottleneck")) {
                int computer = cut.vertices()[0];
                assertThat(capacity(network, cut)).isLessThan(demands[computer]);
                assertThat(new PlainFlows(network.without(cut.edges()))
                                .from(othersThan(hosts, cut.territory()), computer))
                        .isZero();
            }
            flows.computers().stream()
                    .filter(v -> !hosts.contains(v))
                    .forEach(v ->
                            assertThat(result.measures().get(0).values()[v]).isEqualTo((double) flows.from(hosts, v)));
        }
    }

    private static List<Integer> othersThan(List<Integer> hosts, int replica) {
        return hosts.stream().filter(host -> !host.equals(hosts.get(replica))).toList();
    }

    private static long capacity(FlowNetwork network, Finding cut) {
        return IntStream.of(cut.edges())
                .mapToLong(link -> network.capacities()[link])
                .sum();
    }

    @ParameterizedTest(name = "combined {0}, seed {1}")
    @CsvSource({"false,1", "false,2", "true,1", "true,2"})
    void allOptionsTogetherMatchExhaustiveSearch(boolean combined, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < 120; round++) {
            int n = 2 + random.nextInt(7);
            FlowNetwork network = PlainFlows.random(n, random);
            long[] demands = demands(network, random);
            long[] costs = LongStream.of(demands)
                    .map(demand -> demand + random.nextInt(4))
                    .toArray();
            long[] existing = random.longs(n, 0, 9).map(x -> x / 8).toArray();
            long[] forbidden = random.longs(n, 0, 6).map(x -> x / 5).toArray();
            int cap = round % 2 == 0 ? 2 : 1 + random.nextInt(n);
            PlainFlows flows = new PlainFlows(network);
            OptionalLong best = IntStream.range(0, 1 << n)
                    .mapToObj(mask -> flows.computers().stream()
                            .filter(v -> (mask >> v & 1) == 1)
                            .toList())
                    .filter(hosts -> flows.computers().stream()
                            .allMatch(
                                    v -> hosts.contains(v) ? existing[v] == 1 || forbidden[v] == 0 : existing[v] == 0))
                    .filter(hosts ->
                            combined ? servesTogether(flows, hosts, demands, cap) : flows.canSeat(hosts, demands, cap))
                    .mapToLong(hosts -> hosts.stream()
                            .mapToLong(v -> costs[v] * (1 - existing[v]))
                            .sum())
                    .min();
            Dataset dataset = dataset(
                    network,
                    numbers("demand", demands),
                    numbers("cost", costs),
                    numbers("existing", existing),
                    numbers("forbidden", forbidden));
            Result result = instance(combined, dataset, parameters().put("maxSize", cap))
                    .solve(ample());
            assertThat(result.status())
                    .as("round %d", round)
                    .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.objective().orElse(-1)).as("round %d", round).isEqualTo((double) best.orElse(-1));
            seen.add(result.method());
        }
        assertThat(seen).as("infeasible, greedy and integer program all occur").hasSize(3);
    }

    private static boolean servesTogether(PlainFlows flows, List<Integer> hosts, long[] demands, int cap) {
        long[] anyRoute = LongStream.of(demands).map(demand -> 1).toArray();
        return flows.computers().stream().allMatch(v -> flows.from(hosts, v) >= demands[v])
                && (cap == demands.length || flows.canSeat(hosts, anyRoute, cap));
    }

    @Test
    void aBottleneckIsPutIntoWords() {
        Result result =
                instance(false, twoTriangles(), parameters().put("demand", 5)).solve(ample());
        assertThat(findings(result, "bottleneck").get(0).text())
                .isEqualTo("v0 needs 5 bit/s. Without this replica it would get at most 3 bit/s from the best other"
                        + " one, through the link v2–v3.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRegionWithoutAnAllowedHostIsNamed(boolean combined) {
        Dataset dataset = twoTriangles(new Column.Texts("forbidden", List.of("", "no", "", "yes", "TRUE", "x")));
        Result result =
                instance(combined, dataset, parameters().put("demand", 5)).solve(ample());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).contains("v3", "v4", "v5", "forbidden").doesNotContain("v0");
    }

    @Test
    void demandsMayBeWrittenWithUnits() {
        Dataset dataset = twoTriangles(new Column.Texts("need", List.of("1", "2 bit/s", "0", "3", "1k", "1")));
        Result result =
                instance(false, dataset, parameters().put("demand", "need")).solve(ample());
        assertThat(hosts(result)).containsExactly(4);
    }

    @Test
    void badInputIsRefusedByName() {
        assertThatThrownBy(() -> instance(false, twoTriangles(), parameters())).hasMessageContaining("10G");
        assertThatThrownBy(() -> instance(false, twoTriangles(numbers("demand", 1, 1, -1, 1, 1, 1)), parameters()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("v2");
        assertThatThrownBy(() -> instance(
                        true, twoTriangles(), parameters().put("demand", 1).put("maxSize", 0)))
                .hasMessageContaining("maxSize");
        assertThatThrownBy(() -> instance(
                        false,
                        twoTriangles(new Column.Texts("existing", List.of("", "soon", "", "", "", ""))),
                        parameters().put("demand", 1)))
                .hasMessageContaining("says \"soon\" for v1");
    }

    @Test
    void aCancelledRunSaysSo() {
        FlowNetwork mesh = new FlowNetwork(
                Datasets.gridGraph(20, 20),
                LongStream.generate(() -> 2).limit(760).toArray());
        Budget cancelled = ample();
        cancelled.cancel();
        assertThat(instance(false, dataset(mesh), parameters().put("demand", 5))
                        .solve(cancelled)
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }
}
