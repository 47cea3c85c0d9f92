package org.bailiwick.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphAlgorithmsTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void shortestPathsMatchBellmanFord(long seed) {
        Random random = new Random(seed);
        Graph graph = Datasets.randomGraph(60, 80, random);
        double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(4));
        int[] sources = {3, 17, 40};
        double[] expected =
                Datasets.values(60, v -> Arrays.binarySearch(sources, v) >= 0 ? 0 : Double.POSITIVE_INFINITY);
        for (int round = 0; round < 60; round++) {
            for (int e = 0; e < graph.edgeCount(); e++) {
                expected[graph.to(e)] = Math.min(expected[graph.to(e)], expected[graph.from(e)] + lengths[e]);
                expected[graph.from(e)] = Math.min(expected[graph.from(e)], expected[graph.to(e)] + lengths[e]);
            }
        }

        ShortestPaths paths = ShortestPaths.from(graph, lengths, sources);

        assertArrayEquals(expected, paths.distance());
        int[] nearest = paths.nearest();
        assertEquals(
                3,
                Components.using(graph, e -> nearest[graph.from(e)] == nearest[graph.to(e)])
                        .count());
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void heapMatchesAPlainMap(long seed) {
        Random random = new Random(seed);
        IndexedHeap heap = new IndexedHeap(100);
        Map<Integer, Double> plain = new HashMap<>();
        for (int step = 0; step < 3000; step++) {
            int item = random.nextInt(100);
            if (random.nextInt(4) > 0) {
                plain.put(item, random.nextDouble());
                heap.put(item, plain.get(item));
            } else if (random.nextBoolean() || plain.isEmpty()) {
                plain.remove(item);
                heap.remove(item);
            } else {
                assertEquals(Collections.min(plain.values()), plain.remove(heap.poll()));
            }
            assertEquals(plain.containsKey(item), heap.contains(item));
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void componentsUnionFindAndForestsAgree(long seed) {
        Random random = new Random(seed);
        int[] ends = IntStream.range(0, 30)
                .flatMap(e -> random.ints(0, 50).distinct().limit(2))
                .toArray();
        Graph graph = Datasets.graph(50, ends);
        UnionFind sets = new UnionFind(50);
        long unions = IntStream.range(0, 30)
                .filter(e -> sets.union(graph.from(e), graph.to(e)))
                .count();

        Components components = Components.of(graph);
        RootedForest forest = RootedForest.of(graph, 7);

        assertEquals(50 - unions, components.count());
        assertEquals(components.count(), forest.treeCount());
        assertEquals(unions == 30, forest.isAllOf(graph));
        for (int[] members : components.members()) {
            assertEquals(1, IntStream.of(members).map(sets::find).distinct().count());
        }
    }

    @Test
    void aPathOfAMillionVerticesNeedsNoDeepStack() {
        Graph path = Datasets.gridGraph(1_000_000, 1);
        assertEquals(1, Components.of(path).count());
        assertEquals(999_998, RootedForest.of(path, 0).parent()[999_999]);
    }
}
