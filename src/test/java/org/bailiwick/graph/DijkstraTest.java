package org.bailiwick.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.problem.PlainDijkstra;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers' search and the checkers', each used again and again, against Bellman and Ford's. */
class DijkstraTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void bothSearchesFindWhatLiesWithinARadius(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 60);
        Graph graph = Datasets.randomGraph(n, random.nextInt(n), random);
        double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(4) * random.nextDouble());
        Dijkstra fast = new Dijkstra(graph, lengths);
        PlainDijkstra plain = new PlainDijkstra(graph, lengths);
        for (int round = 0; round < 10; round++) {
            int[] sources = random.ints(random.nextInt(1, 4), 0, n).toArray();
            double radius = 5 * random.nextDouble();
            double[] expected = Arrays.stream(bellmanFord(graph, lengths, sources))
                    .map(distance -> distance <= radius ? distance : Double.POSITIVE_INFINITY)
                    .toArray();

            double[] found = Datasets.values(n, v -> Double.POSITIVE_INFINITY);
            Dijkstra.Search search = fast.search(radius, found, new int[n]);
            IntStream.of(sources).forEach(source -> search.reach(source, 0, 0));
            search.run();
            double[] walked = Datasets.values(n, v -> Double.POSITIVE_INFINITY);
            plain.walk(sources, (vertex, distance) -> {
                walked[vertex] = distance <= radius ? distance : Double.POSITIVE_INFINITY;
                return distance <= radius;
            });

            assertThat(found).containsExactly(expected);
            assertThat(walked).containsExactly(expected);
            assertThat(IntStream.of(fast.settled()).mapToDouble(v -> found[v]).toArray())
                    .containsExactly(Arrays.stream(expected)
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray());
        }
    }

    private static double[] bellmanFord(Graph graph, double[] lengths, int[] sources) {
        double[] distance = Datasets.values(graph.vertexCount(), v -> Double.POSITIVE_INFINITY);
        IntStream.of(sources).forEach(source -> distance[source] = 0);
        for (int round = 0; round < graph.vertexCount(); round++) {
            for (int e = 0; e < graph.edgeCount(); e++) {
                distance[graph.to(e)] = Math.min(distance[graph.to(e)], distance[graph.from(e)] + lengths[e]);
                distance[graph.from(e)] = Math.min(distance[graph.from(e)], distance[graph.to(e)] + lengths[e]);
            }
        }
        return distance;
    }
}
