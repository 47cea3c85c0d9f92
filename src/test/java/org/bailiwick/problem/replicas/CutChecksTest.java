package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.problem.replicas.ReplicaCases.ample;
import static org.bailiwick.problem.replicas.ReplicaCases.dataset;
import static org.bailiwick.problem.replicas.ReplicaCases.instance;
import static org.bailiwick.problem.replicas.ReplicaCases.numbers;
import static org.bailiwick.problem.replicas.ReplicaCases.parameters;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.PlainFlows;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutChecksTest {
    private static int[] crossing(FlowNetwork network, IntPredicate inside) {
        Graph graph = network.graph();
        return IntStream.range(0, graph.edgeCount())
                .filter(e -> network.capacities()[e] > 0 && inside.test(graph.from(e)) != inside.test(graph.to(e)))
                .toArray();
    }

    @Test
    void theSidesOfACutAreThoseOfTheSetThatMadeIt() {
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FlowNetwork network = PlainFlows.random(random.nextInt(2, 14), random);
            BitSet side = BitSet.valueOf(new long[] {random.nextLong()});
            BitSet hosts = BitSet.valueOf(new long[] {random.nextLong()});
            int[] part = Components.using(network.graph(), e -> network.capacities()[e] > 0)
                    .labels();
            int[] cut = crossing(network, side::get);
            LinkCuts cuts = new LinkCuts(network, hosts);
            assertThat(cuts.isCut(cut)).as("seed %d", seed).isTrue();
            for (int v = 0; v < part.length; v++) {
                int from = v;
                long beyond = IntStream.range(0, part.length)
                        .filter(u -> hosts.get(u) && part[u] == part[from] && side.get(u) != side.get(from))
                        .count();
                assertThat(cuts.hostsBeyond(cut, v)).as("seed %d", seed).isEqualTo(beyond);
                assertThat(cuts.separates(cut, v, 0)).isEqualTo(part[v] != part[0] || side.get(v) != side.get(0));
            }
        }
    }

    @Test
    void theCutsOfAnyTreeAreThoseOfItsSubtrees() {
        for (long seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FlowNetwork network = PlainFlows.random(random.nextInt(2, 40), random);
            int[] parent = IntStream.range(0, network.size())
                    .map(v -> v == 0 ? -1 : random.nextInt(Math.max(0, v - 3), v))
                    .toArray();
            long[] capacities = TreeCuts.capacities(network, parent).orElseThrow();
            for (int v = 1; v < parent.length; v++) {
                int top = v;
                int[] links = crossing(
                        network,
                        u -> IntStream.iterate(u, w -> w >= 0, w -> parent[w]).anyMatch(w -> w == top));
                assertThat(capacities[v])
                        .as("seed %d", seed)
                        .isEqualTo(IntStream.of(links)
                                .mapToLong(e -> network.capacities()[e])
                                .sum());
            }
        }
    }

    /** A ring of four links of 2, and one more computer on a link of 9. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBottleneckMustCutItsComputerOff(boolean combined) {
        Graph graph = Datasets.graph(5, 0, 1, 1, 2, 2, 3, 3, 0, 2, 4);
        Dataset ring = dataset(new FlowNetwork(graph, new long[] {2, 2, 2, 2, 9}), numbers("demand", 5, 0, 0, 0, 10));
        Result result = instance(combined, ring, parameters()).solve(ample());
        ReplicaInput input =
                ReplicaInput.of(new Request<>(ring, new ReplicaParameters(null, null, null, null, null), List.of()));
        for (int[] links : new int[][] {{0, 3}, {0}, {0, 1}, {}}) {
            Finding claim = new Finding(PlacementResult.BOTTLENECK, 0, "", new int[] {0}, links);
            List<String> faults = new PlacementCheck(
                            input,
                            result.toBuilder().addFindings(List.of(claim)).build(),
                            combined)
                    .faults();
            boolean isTheCut = links.length == 2 && links[1] == 3;
            assertThat(faults)
                    .isEqualTo(isTheCut ? List.of() : List.of("a bottleneck's links do not cut its computer off"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutCostsOrACapEveryAnswerIsCertified(boolean combined) {
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(1, 25);
            Dataset network = dataset(
                    PlainFlows.random(n, random),
                    numbers("demand", random.longs(n, 0, 15).toArray()),
                    numbers(
                            "existing",
                            random.longs(n, 0, 9).map(die -> die / 8).toArray()),
                    numbers(
                            "forbidden",
                            random.longs(n, 0, 9)
                                    .map(die -> combined ? 0 : die / 8)
                                    .toArray()));
            assertThat(instance(combined, network, parameters()).solve(ample()).certificate())
                    .as("seed %d", seed)
                    .isPresent();
        }
    }
}
