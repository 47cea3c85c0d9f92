package org.bailiwick.problem.centers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Request;
import org.bailiwick.testing.Datasets;
import org.bailiwick.testing.FloydWarshall;
import org.junit.jupiter.api.Test;

class FastChecksTest {
    @Test
    void theUncoveredAreThoseThatNoOtherFacilityReaches() {
        for (long seed = 0; seed < 3000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(1, 16);
            Graph graph = Datasets.randomGraph(size, random.nextInt(size), random);
            double[] lengths = Datasets.values(graph.edgeCount(), e -> random.nextInt(6));
            double[] radii = Datasets.values(size, v -> random.nextInt(40) == 0 ? 1e30 : random.nextInt(12));
            int[] facilities = random.ints(random.nextInt(size + 1), 0, size).toArray();
            double[][] distances = FloydWarshall.distances(graph, lengths);

            assertThat(MutualCoverCheck.uncovered(graph, lengths, radii, facilities))
                    .as("seed %d", seed)
                    .containsExactly(IntStream.range(0, size)
                            .filter(v -> IntStream.of(facilities).noneMatch(f -> f != v && distances[f][v] <= radii[f]))
                            .toArray());
        }
    }

    @Test
    void theStraightRadiusIsThatOfTheSitesWhateverTheTerritoriesSay() {
        PCenterProblem problem = new PCenterProblem();
        PCenterProblem.Parameters parameters = ParameterBinder.bind(
                problem.parameterType(),
                JsonNodeFactory.instance
                        .objectNode()
                        .put("p", 5)
                        .put("distance", "straight")
                        .put("weight", "population"));
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Dataset map = Datasets.grid(6, 5, v -> v == 0 ? 1 : random.nextInt(4));
            int[] centers = random.ints(0, map.size()).distinct().limit(6).toArray();
            int[] sites = IntStream.of(centers).limit(random.nextInt(1, 6)).toArray();
            int[] labels = random.ints(map.size(), 0, centers.length).toArray();
            IntStream.range(0, centers.length).forEach(i -> labels[centers[i]] = i);
            List<Territory> territories = new ArrayList<>();
            for (int[] members : Groups.of(labels, centers.length)) {
                territories.add(new Territory("t" + territories.size(), centers[territories.size()], members));
            }
            double radius = IntStream.range(0, map.size())
                    .mapToDouble(v -> map.populations(null)[v]
                            * IntStream.of(sites)
                                    .mapToDouble(site -> map.footprints().distance(v, site))
                                    .min()
                                    .orElseThrow())
                    .max()
                    .orElseThrow();
            Result plan = Result.feasible(radius, "Radius")
                    .sites(Answers.atVertices(sites))
                    .territories(territories)
                    .build();

            assertThat(problem.check(new Request<>(map, parameters, List.of()), plan))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}
