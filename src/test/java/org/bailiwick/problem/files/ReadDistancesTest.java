package org.bailiwick.problem.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.FloydWarshall;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadDistancesTest {
    private static final int SIZE = 20;

    @ParameterizedTest(name = "{0} files, {1} hosts, {2} readers")
    @CsvSource({"2, 20, 20", "30, 3, 20", "30, 20, 3"})
    void eachReaderIsAsFarAsItsNearestCopy(int files, int hostCount, int readerCount) {
        for (long seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Graph graph = Datasets.randomGraph(SIZE, 4, random);
            double[] lengths = Datasets.values(
                    graph.edgeCount(), e -> random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(9));
            int[][] hosts = some(files, hostCount, random);
            int[][] readers = some(files, readerCount, random);
            double[][] all = FloydWarshall.distances(graph, lengths);
            double[][] found = ReadDistances.of(graph, lengths, hosts, readers);

            for (int file = 0; file < files; file++) {
                int[] copies = hosts[file];
                assertThat(found[file])
                        .as("seed %d", seed)
                        .containsExactly(IntStream.of(readers[file])
                                .mapToDouble(v -> IntStream.of(copies)
                                        .mapToDouble(host -> all[v][host])
                                        .min()
                                        .orElse(Double.POSITIVE_INFINITY))
                                .toArray());
            }
        }
    }

    private static int[][] some(int files, int among, SplittableRandom random) {
        return IntStream.range(0, files)
                .mapToObj(file ->
                        random.ints(random.nextInt(6), 0, among).distinct().toArray())
                .toArray(int[][]::new);
    }
}
