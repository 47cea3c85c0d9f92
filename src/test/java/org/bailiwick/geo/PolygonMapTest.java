package org.bailiwick.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bailiwick.geo.Tilings.box;
import static org.bailiwick.geo.Tilings.wkt;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

class PolygonMapTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void neighborsAndBordersMatchPairwiseIntersection(long seed) {
        Random random = new Random(seed);
        List<Geometry> units = Tilings.rectangles(50, random).stream()
                .map(Tilings::placed)
                .map(unit -> random.nextBoolean() ? unit : unit.reverse())
                .toList();
        for (Contiguity rule : Contiguity.values()) {
            Map<List<Integer>, Double> expected = pairwise(units, rule);
            for (double tolerance : new double[] {0, 0.25}) {
                Map<List<Integer>, Double> found = borders(build(units, rule, tolerance));
                assertThat(found.keySet()).isEqualTo(expected.keySet());
                expected.forEach((pair, metres) -> assertThat(found.get(pair)).isCloseTo(metres, within(0.01)));
            }
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void cornersOutOfPlaceWithinTheToleranceChangeNoNeighbors(long seed) {
        Random random = new Random(seed);
        List<Geometry> clean =
                Tilings.rectangles(60, random).stream().map(Tilings::placed).toList();
        List<Geometry> dirty =
                clean.stream().map(unit -> Tilings.jittered(unit, 7e-7, random)).toList();
        for (Contiguity rule : Contiguity.values()) {
            Map<List<Integer>, Double> expected = pairwise(clean, rule);
            PolygonMap map = build(dirty, rule, 0.25);
            Map<List<Integer>, Double> found = borders(map);
            assertThat(found.keySet()).isEqualTo(expected.keySet());
            expected.forEach((pair, metres) -> assertThat(found.get(pair)).isCloseTo(metres, within(1.0)));
            assertThat(map.flaws())
                    .containsKeys(Flaw.HAIRLINE_GAP, Flaw.HAIRLINE_OVERLAP)
                    .doesNotContainKeys(Flaw.OVERLAP, Flaw.VOID);
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4})
    void repairKeepsEveryPlaceThatATangledRingWindsAroundOnce(long seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 25; round++) {
            double[] xy = random.doubles(2 * random.nextInt(5, 14), 0, 0.01).toArray();
            System.arraycopy(xy, 0, xy, xy.length - 2, 2);
            Polygon tangle = Shapes.FACTORY.createPolygon(Shapes.sequence(xy));
            Geometry repaired = rook(tangle).shapes().vertices().get(0);
            assertThat(repaired.isValid()).isTrue();
            for (int probe = 0; probe < 50; probe++) {
                Point place = Shapes.point(random.nextDouble(0.01), random.nextDouble(0.01));
                if (RayCrossingCounter.locatePointInRing(place.getCoordinate(), Shapes.sequence(xy))
                        == Location.INTERIOR) {
                    assertThat(repaired.covers(place))
                            .as("%s in %s", place, tangle)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aCornerThatSlidAlongItsOwnLineMakesNoNeighbor() {
        assertThat(borders(rook(box(0, 0, 0.010001, 0.01), box(0.01, 0.01, 0.02, 0.02))))
                .isEmpty();
    }

    @Test
    void aThinUnitKeepsThoseOnItsSidesApart() {
        PolygonMap map = rook(box(0, 0, 0.01, 0.01), box(0.01, 0, 0.010001, 0.01), box(0.010001, 0, 0.02, 0.01));
        assertThat(borders(map)).containsOnlyKeys(List.of(0, 1), List.of(1, 2));
    }

    @Test
    void unitsOnTopOfEachOtherShareTheirNeighbors() {
        PolygonMap map = rook(box(0, 0, 1, 1), box(1, 0, 2, 1), box(0, 0, 1, 1), box(1.2, 0.2, 1.4, 0.4));
        assertThat(borders(map)).containsOnlyKeys(List.of(0, 1), List.of(0, 2), List.of(1, 2), List.of(1, 3));
        assertThat(map.flaws().get(Flaw.OVERLAP)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aHeapOfPolygonsIsRefused() {
        List<Geometry> heap = Collections.nCopies(2000, box(0, 0, 1, 1));
        assertThatThrownBy(() -> build(heap, Contiguity.ROOK, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("on top of each other");
    }

    @Test
    void aMissingUnitLeavesAVoid() {
        Geometry[] ring = IntStream.of(0, 1, 2, 3, 5, 6, 7, 8)
                .mapToObj(cell -> box(cell % 3, cell / 3, cell % 3 + 1, cell / 3 + 1))
                .toArray(Geometry[]::new);
        assertThat(rook(ring).flaws().get(Flaw.VOID)).containsExactly(1, 3, 4, 6);
    }

    @Test
    void aCollapsedUnitStaysOnTheMap() {
        PolygonMap map = rook(box(0, 0, 0.01, 0.01), wkt("POLYGON ((0.01 0.002, 0.01 0.004, 0.01 0.003, 0.01 0.002))"));
        assertThat(map.flaws().get(Flaw.COLLAPSED)).containsExactly(1);
        assertThat(borders(map)).containsOnlyKeys(List.of(0, 1));
    }

    @Test
    void aMapAcrossThe180thMeridianIsInOnePiece() {
        PolygonMap map = rook(
                box(179, 0, 180, 1),
                box(-180, 0, -179, 1),
                wkt("MULTIPOLYGON (((179 1, 180 1, 180 2, 179 2, 179 1)), ((-180 1, -179 1, -179 2, -180 2, -180 1)))"),
                box(179, 2, -179, 3));
        assertThat(borders(map)).containsOnlyKeys(List.of(0, 1), List.of(0, 2), List.of(1, 2), List.of(2, 3));
        assertThat(map.flaws()).doesNotContainKeys(Flaw.INVALID, Flaw.SEVERAL_PARTS);
        assertThat(map.footprints().distance(0, 1)).isCloseTo(111_315, withinPercentage(0.1));
        assertThat(map.footprints().area()[3]).isCloseTo(2 * map.footprints().area()[0], withinPercentage(0.2));
    }

    @Test
    void longStraightSidesOfAProjectionMeetAtATJunction() {
        List<Geometry> units = List.of(
                box(400_000, 6_000_000, 460_000, 6_030_000),
                box(400_000, 6_030_000, 430_000, 6_060_000),
                box(430_000, 6_030_000, 460_000, 6_060_000));
        PolygonMap map = PolygonMap.of(units, CoordinateSystem.ofCode("EPSG:32632"), Contiguity.ROOK, 0, Monitor.NONE);
        assertThat(borders(map))
                .hasSize(3)
                .allSatisfy((pair, metres) -> assertThat(metres).isCloseTo(30_000, withinPercentage(0.1)));
    }

    private static PolygonMap rook(Geometry... units) {
        return build(List.of(units), Contiguity.ROOK, 0.25);
    }

    private static PolygonMap build(List<Geometry> units, Contiguity rule, double tolerance) {
        return PolygonMap.of(units, CoordinateSystem.WGS84, rule, tolerance, Monitor.NONE);
    }

    private static Map<List<Integer>, Double> borders(PolygonMap map) {
        Graph graph = map.edges().graph();
        return IntStream.range(0, graph.edgeCount())
                .boxed()
                .collect(Collectors.toMap(
                        e -> List.of(graph.from(e), graph.to(e)),
                        e -> map.edges().borders()[e]));
    }

    private static Map<List<Integer>, Double> pairwise(List<Geometry> units, Contiguity rule) {
        Map<List<Integer>, Double> borders = new HashMap<>();
        for (int a = 0; a < units.size(); a++) {
            for (int b = a + 1; b < units.size(); b++) {
                Geometry common = units.get(a).intersection(units.get(b));
                if (rule == Contiguity.QUEEN ? !common.isEmpty() : common.getLength() > 0) {
                    borders.put(List.of(a, b), Ground.length(common));
                }
            }
        }
        return borders;
    }
}
