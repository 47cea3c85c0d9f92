package org.bailiwick.problem.territories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Center;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.FloydWarshall;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemeasuredCostsTest {
    private static final int SIZE = 40;

    @ParameterizedTest(name = "weighted: {0}")
    @ValueSource(booleans = {false, true})
    void membersAndAllBelowTheCeilingsAreExactAndNoCostIsTooLow(boolean weighted) {
        int skipped = 0;
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Graph graph = Datasets.randomGraph(SIZE, random.nextInt(10), random);
            double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(9));
            double[] weights = Datasets.values(SIZE, v -> weighted ? random.nextInt(4) : 1);
            Dataset dataset =
                    Datasets.network(Edges.of(graph).withLengths(lengths), new Column.Numbers("weight", weights));
            List<Center> centers = IntStream.range(0, 5)
                    .mapToObj(i -> new Center("v" + 7 * i, null, null, null, weighted ? random.nextInt(3) : 1.0))
                    .toList();
            List<Territory> plan = IntStream.range(0, centers.size())
                    .mapToObj(i -> new Territory("t" + i, 7 * i, new int[] {7 * i, 7 * i + random.nextInt(1, 7)}))
                    .toList();
            double[] prices = Datasets.values(centers.size(), i -> random.nextInt(-6, 7));
            double[] ceilings = Datasets.values(SIZE, v -> random.nextInt(-8, 14));
            RemeasuredCosts measured = new RemeasuredCosts(costs(dataset, centers), plan);
            measured.measureBelow(ceilings, prices);

            double[][] distances = FloydWarshall.distances(graph, lengths);
            for (int i = 0; i < centers.size(); i++) {
                for (int v = 0; v < SIZE; v++) {
                    double cost = distances[7 * i][v] * centers.get(i).weight() * weights[v];
                    boolean needed = plan.get(i).contains(v) || cost + prices[i] < ceilings[v];
                    assertThat(measured.costs()[i][v])
                            .as("seed %d", seed)
                            .isBetween(cost, needed ? cost : Double.POSITIVE_INFINITY);
                    skipped += measured.costs()[i][v] > cost ? 1 : 0;
                }
            }
        }
        assertThat(skipped).isPositive();
    }

    private static MembershipCosts costs(Dataset dataset, List<Center> centers) {
        TerritoriesParameters parameters = new TerritoriesParameters(
                centers, null, null, null, null, false, TerritoriesParameters.Distance.GRAPH, null, List.of());
        return MembershipCosts.read(new Request<>(dataset, parameters, List.of()), GivenCenters.in(dataset, centers));
    }
}
