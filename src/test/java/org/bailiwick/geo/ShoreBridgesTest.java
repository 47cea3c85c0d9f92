package org.bailiwick.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.districts.DistrictsProblem;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class ShoreBridgesTest {
    private static Geometry box(double west, double east, double south, double north) {
        return Shapes.FACTORY.toGeometry(new Envelope(west, east, south, north));
    }

    @Test
    void aRunBridgesToTheNearestShoreThoughAnotherCenterIsNearer() throws IOException {
        Geometry longCoast = box(0, 1, 0, 0.1);
        Geometry smallInland = box(0.9, 1, 0.1, 0.2);
        Geometry island = box(0.9, 1, -0.11, -0.01);
        Shapes shapes = new Shapes(List.of(longCoast, smallInland, island), List.of(), false);
        Dataset byPositions = Datasets.grid(3, 1, v -> 1).withEdges(Edges.of(Datasets.graph(3, 0, 1)));
        Dataset imported = new Imported(byPositions, shapes, List.of(), ReadOptions.NONE, List.of()).dataset();

        assertThat(bridgesOfARun(byPositions)).containsExactly(new Bridge(2, 1, 1000));
        assertThat(bridgesOfARun(imported))
                .isEqualTo(new Islands(shapes).bridges(imported.graph()))
                .singleElement()
                .satisfies(bridge -> {
                    assertThat(bridge.to()).isEqualTo(0);
                    assertThat(bridge.metres()).isCloseTo(1106, withinPercentage(0.1));
                });
    }

    private static List<Bridge> bridgesOfARun(Dataset map) throws IOException {
        String parameters = "{\"count\": 1, \"bridgeIslands\": true}";
        return Instance.of(new DistrictsProblem(), map, new ObjectMapper().readTree(parameters), List.of())
                .solve(Budget.ofSteps(1, 1))
                .bridges();
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4})
    void bridgesAreAsShortAsKruskalsOnAllPairsOfOutlines(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 40;
        List<Geometry> outlines = IntStream.range(0, n)
                .mapToObj(v -> Shapes.point(random.nextDouble(), 60 + random.nextDouble())
                        .buffer(0.002 + 0.05 * random.nextDouble(), 1))
                .toList();

        List<Bridge> bridges =
                new Islands(new Shapes(outlines, List.of(), false)).bridges(Datasets.graph(n, 0, 1, 1, 2));

        UnionFind joined = new UnionFind(n);
        joined.union(0, 1);
        joined.union(1, 2);
        double shortest = IntStream.range(0, n * n)
                .mapToObj(pair ->
                        new Bridge(pair / n, pair % n, Ground.between(outlines.get(pair / n), outlines.get(pair % n))))
                .sorted(Comparator.comparingDouble(Bridge::metres))
                .filter(bridge -> joined.union(bridge.from(), bridge.to()))
                .mapToDouble(Bridge::metres)
                .sum();
        assertThat(bridges).hasSize(n - 3);
        assertThat(bridges.stream().mapToDouble(Bridge::metres).sum()).isCloseTo(shortest, withinPercentage(0.01));
    }
}
