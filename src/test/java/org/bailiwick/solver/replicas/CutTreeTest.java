package org.bailiwick.solver.replicas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutTreeTest {
    private static final Budget AMPLE = Budget.ofSteps(Long.MAX_VALUE, 1);

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void everyEdgeIsAMinimumCutAndEveryPairHasItsFlow(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 60; round++) {
            FlowNetwork network = PlainFlows.random(1 + random.nextInt(20), random);
            PlainFlows flows = new PlainFlows(network);
            CutTree tree = CutTree.of(network, 1, AMPLE);
            assertThat(tree.isExact()).isTrue();
            for (int u : flows.computers()) {
                for (int v : flows.computers()) {
                    assertThat(tree.bandwidth(u, v)).isEqualTo(flows.between(u, v));
                }
            }
            assertCutsBelow(Long.MAX_VALUE, tree, network);
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void withoutWorkToSpareItIsExactBelowTheDemandAndALowerLimitAbove(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int inexact = 0;
        for (int round = 0; round < 60; round++) {
            FlowNetwork network = PlainFlows.random(2 + random.nextInt(20), random);
            PlainFlows flows = new PlainFlows(network);
            long enough = 1 + random.nextInt(30);
            CutTree tree = new CutTreeBuilder(network, AMPLE).build(network, enough, random.nextInt(200));
            inexact += tree.isExact() ? 0 : 1;
            for (int u : flows.computers()) {
                for (int v : flows.computers()) {
                    long flow = flows.between(u, v);
                    assertThat(tree.bandwidth(u, v)).isBetween(tree.isExact() ? flow : Math.min(flow, enough), flow);
                }
            }
            assertCutsBelow(enough, tree, network);
        }
        assertThat(inexact).isPositive();
    }

    @Test
    void aLongRingNeedsNoDeepStack() {
        int n = 50_000;
        Graph ring = Datasets.gridGraph(1, n).withEdges(new int[] {0}, new int[] {n - 1});
        CutTree tree = CutTree.of(
                new FlowNetwork(ring, LongStream.generate(() -> 3).limit(n).toArray()), 1, AMPLE);
        assertThat(tree.bandwidth(17, n / 2)).isEqualTo(6);
    }

    /** The links of an edge carry its weight, and without them its ends have no route. */
    private static void assertCutsBelow(long limit, CutTree tree, FlowNetwork network) {
        BitSet edges = new BitSet();
        IntStream.range(0, network.size() - 1)
                .filter(edge -> tree.weight(edge) < limit)
                .forEach(edges::set);
        int[][] links = tree.links(edges);
        edges.stream().forEach(edge -> {
            assertThat(IntStream.of(links[edge])
                            .mapToLong(link -> network.capacities()[link])
                            .sum())
                    .isEqualTo(tree.weight(edge));
            long[] left = network.without(links[edge]).capacities();
            int[] parts =
                    Components.using(network.graph(), link -> left[link] > 0).labels();
            assertThat(parts[tree.edges().from(edge)])
                    .isNotEqualTo(parts[tree.edges().to(edge)]);
        });
    }
}
