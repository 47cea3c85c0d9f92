package org.bailiwick.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.FloydWarshall;
import org.junit.jupiter.api.Test;

class PlainDijkstraTest {
    @Test
    void distancesAndPartsAreThoseOfFloydAndWarshall() {
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(1, 50);
            Graph graph = Datasets.randomGraph(size, random.nextInt(size), random);
            double[] lengths = Datasets.values(
                    graph.edgeCount(), e -> random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(9));
            double[] starts =
                    Datasets.values(size, v -> random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(-9, 9));
            double[][] all = FloydWarshall.distances(graph, lengths);
            double[] after = PlainDijkstra.distancesAfter(graph, lengths, starts);
            int[] parts = PlainDijkstra.parts(graph, lengths);

            for (int v = 0; v < size; v++) {
                double[] row = all[v];
                assertThat(PlainDijkstra.distances(graph, lengths, v))
                        .as("seed %d", seed)
                        .containsExactly(row);
                assertThat(after[v])
                        .as("seed %d", seed)
                        .isEqualTo(IntStream.range(0, size)
                                .mapToDouble(u -> starts[u] + row[u])
                                .min()
                                .orElseThrow());
                assertThat(parts[v])
                        .as("seed %d", seed)
                        .isEqualTo(IntStream.range(0, size)
                                .filter(u -> Double.isFinite(row[u]))
                                .min()
                                .orElseThrow());
            }
        }
    }
}
