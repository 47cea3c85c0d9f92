package org.bailiwick.problem.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.PartitionInput;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.FloydWarshall;
import org.junit.jupiter.api.Test;

class PartitionCheckTest {
    @Test
    void aTerritoryCostsItsMembersDistancesWhetherOrNotItIsAVoronoiCell() {
        LegalPartitionParameters parameters = new LegalPartitionParameters(
                List.of(Center.at("v0"), Center.at("v1"), Center.at("v2")),
                List.of(),
                null,
                false,
                PartitionInput.BoundOn.COST,
                null);
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Graph graph = Datasets.randomGraph(20, 12, random);
            double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(6));
            Dataset dataset = Datasets.network(Edges.of(graph).withLengths(lengths));
            int[] labels = ShortestPaths.from(graph, lengths, 0, 1, 2).nearest();
            random.ints(seed % 4, 0, labels.length).forEach(v -> labels[v] = random.nextInt(3));
            double[][] distances = FloydWarshall.distances(graph, lengths);
            ToDoubleFunction<Territory> costs =
                    PartitionCheck.costs(CostModel.of(new Request<>(dataset, parameters, List.of())));

            for (int center = 0; center < 3; center++) {
                int[] members = Groups.of(labels, 3)[center];
                double[] row = distances[center];
                assertThat(costs.applyAsDouble(new Territory("t", center, members)))
                        .as("seed %d", seed)
                        .isEqualTo(
                                IntStream.of(members).mapToDouble(v -> row[v]).sum());
            }
        }
    }
}
