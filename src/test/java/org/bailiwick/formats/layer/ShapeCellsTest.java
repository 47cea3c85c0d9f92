package org.bailiwick.formats.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTWriter;

class ShapeCellsTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void readsWhatJtsWrites(long seed) {
        Random random = new Random(seed);
        Geometry points = Shapes.FACTORY.createMultiPointFromCoords(
                Stream.generate(() -> new Coordinate(random.nextDouble(-9, 9), random.nextDouble(-9, 9), 5))
                        .limit(12)
                        .toArray(Coordinate[]::new));
        Geometry rings = points.buffer(2).difference(points.buffer(1));
        for (Geometry shape :
                List.of(points, points.getGeometryN(0), rings, rings.getBoundary(), points.convexHull())) {
            shape.setSRID(4326);
            for (String cell : List.of(
                    new WKTWriter().write(shape),
                    "SRID=4326;" + new WKTWriter(3).write(shape),
                    WKBWriter.toHex(new WKBWriter().write(shape)),
                    WKBWriter.toHex(new WKBWriter(3, ByteOrderValues.LITTLE_ENDIAN, true).write(shape)))) {
                assertThat(ShapeCells.dimension(cell)).isEqualTo(shape.getDimension());
                assertThat(parse(cell).equalsExact(shape, 1e-12)).as(cell).isTrue();
            }
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void anArcKeepsItsLengthAndHasTheSamePointsBothWays(long seed) {
        Random random = new Random(seed);
        double start = random.nextDouble(2 * Math.PI);
        double sweep = random.nextDouble(0.1, 6.2) * (random.nextBoolean() ? 1 : -1);
        List<String> points = Stream.of(start, start + sweep * random.nextDouble(0.1, 0.9), start + sweep)
                .map(angle ->
                        String.format(Locale.ROOT, "%.12f %.12f", 7 + 2 * Math.cos(angle), 3 + 2 * Math.sin(angle)))
                .toList();
        Geometry arc = parse("CIRCULARSTRING(" + String.join(",", points) + ")");
        Geometry back = parse("CIRCULARSTRING(" + points.get(2) + "," + points.get(1) + "," + points.get(0) + ")");
        assertThat(arc.getLength()).isCloseTo(2 * Math.abs(sweep), within(1e-3));
        assertThat(arc.equalsExact(back.reverse())).isTrue();
    }

    @Test
    void curvedPolygonsKeepTheirArea() {
        assertThat(parse("CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0))").getArea()).isCloseTo(Math.PI, within(1e-3));
        assertThat(parse(
                                "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0))),((5 5,6 5,6 7,5 5)))")
                        .getArea())
                .isCloseTo(Math.PI / 2 + 1, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Point (Hope)", "Tin (2020)", "Point Empty Creek", "0101000000123456789012", "010010201001000"})
    void namesAndCodesAreNoShapes(String cell) {
        assertThat(ShapeCells.dimension(cell)).isEqualTo(-1);
    }

    private static Geometry parse(String cell) {
        return ShapeCells.layer(
                        "a.csv", List.of(), List.of(cell), row -> "line 2", new Reading(ReadOptions.NONE, Monitor.NONE))
                .geometries()
                .get(0);
    }
}
