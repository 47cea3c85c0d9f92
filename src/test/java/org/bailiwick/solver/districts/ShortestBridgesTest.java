package org.bailiwick.solver.districts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestBridgesTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void bridgesAreAsShortAsKruskalsOnAllPairs(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(20, 150);
        Footprints places = Footprints.ofPoints(
                Datasets.values(n, v -> random.nextInt(30)), Datasets.values(n, v -> random.nextInt(30)));
        int[] ends = IntStream.range(1, n)
                .filter(v -> random.nextInt(4) > 0)
                .flatMap(v -> IntStream.of(v, random.nextInt(v)))
                .toArray();
        Graph graph = Datasets.graph(n, ends);

        List<Bridge> bridges = ShortestBridges.of(graph, places);

        UnionFind joined = new UnionFind(n);
        IntStream.range(0, graph.edgeCount()).forEach(e -> joined.union(graph.from(e), graph.to(e)));
        double shortest = IntStream.range(0, n * n)
                .mapToObj(pair -> new Bridge(pair / n, pair % n, places.distance(pair / n, pair % n)))
                .sorted(Comparator.comparingDouble(Bridge::metres))
                .filter(bridge -> joined.union(bridge.from(), bridge.to()))
                .mapToDouble(Bridge::metres)
                .sum();
        assertThat(bridges.stream().mapToDouble(Bridge::metres).sum()).isCloseTo(shortest, within(1e-9));
        assertThat(Components.of(Edges.of(graph).withBridges(bridges).graph()).count())
                .isEqualTo(1);
    }
}
