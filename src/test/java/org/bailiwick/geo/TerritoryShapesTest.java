package org.bailiwick.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bailiwick.geo.Tilings.box;
import static org.bailiwick.geo.Tilings.shapes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Edges;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Dissolving, compactness, snapping and bridging. */
class TerritoryShapesTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4})
    void dissolveMatchesAGeneralUnion(long seed) {
        Random random = new Random(seed);
        List<Geometry> withJunctions =
                Tilings.rectangles(100, random).stream().map(Tilings::placed).toList();
        List<Geometry> dirty = withJunctions.stream()
                .map(unit -> Tilings.jittered(unit, 1e-4, random))
                .toList();
        for (List<Geometry> units : List.of(grid(10), withJunctions, dirty)) {
            int[] members =
                    IntStream.range(0, 100).filter(u -> random.nextInt(3) > 0).toArray();
            Geometry expected = OverlayNGRobust.union(
                    Arrays.stream(members).mapToObj(units::get).toList());
            Geometry dissolved = Dissolve.of(shapes(units), members);
            assertThat(dissolved.isValid()).isTrue();
            assertThat(expected.difference(dissolved).getArea()).isCloseTo(0, within(1e-15));
            assertThat(dissolved.getArea())
                    .isCloseTo(expected.getArea(), withinPercentage(units.equals(dirty) ? 5 : 1e-6));
            assertThat(dissolved.getNumGeometries()).isEqualTo(expected.getNumGeometries());
        }
    }

    @Test
    void dissolveClosesSliversAndKeepsRealOnes() {
        Random random = new Random(1);
        List<Geometry> units = grid(5).stream()
                .map(unit -> Tilings.jittered(unit.buffer(3e-5).getEnvelope(), 5e-5, random))
                .toList();
        int[] allButTheMiddle = IntStream.range(0, 25).filter(u -> u != 12).toArray();
        assertThat(Shapes.rings(Dissolve.of(shapes(units), allButTheMiddle))).hasSize(2);
    }

    @Test
    void territoriesOfPointsOrOfNothingHaveNoArea() {
        Shapes points = shapes(List.of(Shapes.point(0, 0), Shapes.point(1, 1)));
        assertThat(Dissolve.of(points, new int[] {0, 1}).toText()).isEqualTo("MULTIPOINT ((0 0), (1 1))");
        assertThat(Dissolve.of(points, new int[0]).isEmpty()).isTrue();
        assertThat(Compactness.of(points, new int[] {0, 1}).reock()).isNaN();
    }

    @Test
    void compactnessIsMeasuredOnTheGround() {
        double width = 0.01 * Ground.metresPerDegreeNorth(60) / Ground.metresPerDegreeEast(60);
        int side = 80;
        Shapes squares = shapes(IntStream.range(0, side * side)
                .mapToObj(u -> box(
                        u % side * width / 10,
                        60 + u / side * 0.001,
                        (u % side + 1) * width / 10,
                        60 + (u / side + 1) * 0.001))
                .toList());
        Compactness square =
                Compactness.of(squares, IntStream.range(0, side * side).toArray());
        assertThat(square.reock()).isCloseTo(2 / Math.PI, within(0.001));
        assertThat(square.convexHull()).isCloseTo(1, within(0.001));
        Compactness corner = Compactness.of(squares, new int[] {0, 1, side});
        assertThat(corner.reock()).isCloseTo(3 / (2 * Math.PI), within(0.001));
        assertThat(corner.convexHull()).isCloseTo(3 / 3.5, within(0.001));
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void snappingMatchesAScanOnTheGround(long seed) {
        Random random = new Random(seed);
        List<Geometry> points = Stream.<Geometry>generate(
                        () -> Shapes.point(random.nextDouble(175, 185), random.nextDouble(65, 75)))
                .limit(100)
                .toList();
        Locator locator = new Locator(shapes(points));
        for (int round = 0; round < 30; round++) {
            double lon = Math.IEEEremainder(random.nextDouble(170, 190), 360);
            double lat = random.nextDouble(60, 80);
            Geometry nearest = Collections.min(
                    points,
                    Comparator.comparingDouble(
                            point -> Ground.distance(lon, lat, point.getCoordinate().x, point.getCoordinate().y)));
            assertThat(locator.find(lon, lat)).isEqualTo(points.indexOf(nearest));
        }
    }

    @Test
    void aPlaceSnapsToTheUnitThatHoldsIt() {
        Locator locator = new Locator(shapes(List.of(box(0, 0, 1, 1), box(1, 0, 1.01, 1))));
        assertThat(locator.nearest(0.99, 0.5)).isEqualTo(new Locator.Found(0, 0));
        assertThat(locator.nearest(1.02, 0.5).metres()).isCloseTo(1113, withinPercentage(0.1));
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3})
    void bridgesAreAsShortAsKruskals(long seed) {
        Random random = new Random(seed);
        List<Geometry> units = grid(7).stream()
                .filter(unit -> random.nextInt(5) < 2)
                .map(unit -> Tilings.jittered(unit.buffer(-1e-4), 5e-5, random))
                .toList();
        Graph graph = new Graph(units.size(), new int[] {0, 1}, new int[] {1, 5});
        UnionFind parts = new UnionFind(units.size());
        parts.union(0, 1);
        parts.union(1, 5);
        double shortest = IntStream.range(0, units.size() * units.size())
                .mapToObj(pair -> new Bridge(
                        pair / units.size(),
                        pair % units.size(),
                        Ground.between(units.get(pair / units.size()), units.get(pair % units.size()))))
                .sorted(Comparator.comparingDouble(Bridge::metres))
                .filter(bridge -> parts.union(bridge.from(), bridge.to()))
                .mapToDouble(Bridge::metres)
                .sum();
        List<Bridge> bridges = new Islands(shapes(units)).bridges(graph);
        assertThat(Components.of(Edges.of(graph).withBridges(bridges).graph()).count())
                .isOne();
        assertThat(bridges.stream().mapToDouble(Bridge::metres).sum()).isCloseTo(shortest, within(0.01));
    }

    private static List<Geometry> grid(int side) {
        return IntStream.range(0, side * side)
                .mapToObj(u -> Tilings.placed(new Envelope(u % side, u % side + 1, u / side, u / side + 1)))
                .toList();
    }
}
