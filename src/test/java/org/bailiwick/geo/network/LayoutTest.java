package org.bailiwick.geo.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {6, 40})
    void aGridIsDrawnWithoutFolds(int side) {
        Graph grid = Datasets.gridGraph(side, side);
        List<Geometry> points = Layout.schematic(grid).vertices();
        DoubleSummaryStatistics lengths = IntStream.range(0, grid.edgeCount())
                .mapToDouble(e -> points.get(grid.from(e)).distance(points.get(grid.to(e))))
                .summaryStatistics();
        assertThat(lengths.getMax() / lengths.getMin()).isLessThan(3);
        assertThat(points.get(0).distance(points.get(side * side - 1)))
                .isGreaterThan(1.2 * (side - 1) * lengths.getAverage());
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void everyVertexGetsItsOwnPlaceAndTheSameEachTime(long seed) {
        Random random = new Random(seed);
        int[] ends = IntStream.range(0, 60)
                .flatMap(v -> IntStream.of(v + 20, random.nextInt(20)))
                .toArray();
        Graph stars = Datasets.graph(90, ends);
        List<Geometry> points = Layout.schematic(stars).vertices();
        assertThat(points)
                .doesNotHaveDuplicates()
                .allMatch(Geometry::isValid)
                .isEqualTo(Layout.schematic(stars).vertices());
        double[] known = Datasets.values(90, v -> v < 3 ? 10 + v : Double.NaN);
        List<Geometry> completed = Layout.complete(stars, known, known).vertices();
        assertThat(completed).doesNotHaveDuplicates().allMatch(Geometry::isValid);
        assertThat(completed.get(1).toText()).isEqualTo("POINT (11 11)");
    }
}
