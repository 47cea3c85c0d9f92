package org.bailiwick.formats.layer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;

/**
 * A geometry as well-known text or binary (ISO 13249-3) gives it. JTS's own readers know no curves, and refuse the open
 * rings that other layers may have.
 *
 * @param xy alternating x and y, where it has points of its own
 * @param parts its rings, segments or members
 */
record WellKnown(ShapeType type, double[] xy, List<WellKnown> parts) {
    enum ShapeType {
        POINT(1, 0),
        LINESTRING(2, 1),
        POLYGON(3, 2),
        MULTIPOINT(4, 0),
        MULTILINESTRING(5, 1),
        MULTIPOLYGON(6, 2),
        GEOMETRYCOLLECTION(7, -1),
        CIRCULARSTRING(8, 1),
        COMPOUNDCURVE(9, 1),
        CURVEPOLYGON(10, 2),
        MULTICURVE(11, 1),
        MULTISURFACE(12, 2),
        POLYHEDRALSURFACE(15, 2),
        TIN(16, 2),
        TRIANGLE(17, 2);

        final int code;
        final int dimension;

        ShapeType(int code, int dimension) {
            this.code = code;
            this.dimension = dimension;
        }

        boolean hasPoints() {
            return this == POINT || this == LINESTRING || this == CIRCULARSTRING;
        }

        /** The type of a part that names none. */
        ShapeType part() {
            return switch (this) {
                case MULTIPOINT -> POINT;
                case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN -> POLYGON;
                default -> LINESTRING;
            };
        }
    }

    static WellKnown ofPoints(ShapeType type, double[] xy) {
        return new WellKnown(type, xy, List.of());
    }

    static WellKnown ofParts(ShapeType type, List<WellKnown> parts) {
        return new WellKnown(type, new double[0], parts);
    }

    /** 0 for points, 1 for lines, 2 for polygons; -1 for an empty collection. */
    int dimension() {
        return parts.stream().mapToInt(WellKnown::dimension).reduce(type.dimension, Math::max);
    }

    Geometry geometry(Features features) {
        List<Geometry> simple =
                simpleParts(features).filter(part -> !part.isEmpty()).toList();
        return simple.isEmpty() ? Features.NO_GEOMETRY : Shapes.FACTORY.buildGeometry(simple);
    }

    private Stream<Geometry> simpleParts(Features features) {
        return switch (type) {
            case POINT -> Stream.of(features.point(xy));
            case LINESTRING, CIRCULARSTRING, COMPOUNDCURVE -> Stream.of(features.line(path(features)));
            case POLYGON, CURVEPOLYGON, TRIANGLE ->
                features
                        .polygons(parts.stream()
                                .map(ring -> features.ring(ring.path(features)))
                                .toList())
                        .stream()
                        .map(Geometry.class::cast);
            default -> parts.stream().flatMap(part -> part.simpleParts(features));
        };
    }

    private double[] path(Features features) {
        if (type != ShapeType.COMPOUNDCURVE) {
            return type == ShapeType.CIRCULARSTRING ? Arcs.straightened(xy, features) : xy;
        }
        DoubleStream.Builder path = DoubleStream.builder();
        for (int i = 0; i < parts.size(); i++) {
            // A segment starts with the point that the one before ends on.
            Arrays.stream(parts.get(i).path(features)).skip(i == 0 ? 0 : 2).forEach(path);
        }
        return path.build().toArray();
    }
}
