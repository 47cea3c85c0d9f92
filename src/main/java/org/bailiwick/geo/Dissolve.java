package org.bailiwick.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Merges the units of a territory into one shape. */
public final class Dissolve {
    /** Holes of a smaller mean width are gaps between badly drawn units. */
    private static final double HAIRLINE_METRES = 0.25;

    /** So are holes up to this mean width, when they are too small to be a unit. */
    private static final double SLIVER_METRES = 10;

    private static final double AREA_PRECISION = 1e-9;

    private Dissolve() {}

    /**
     * The valid union of the members' polygons, or a multipoint where the members are points. Units that meet vertex
     * for vertex take linear time; any others take a general overlay. Gaps between members are closed.
     */
    public static Geometry of(Shapes shapes, int[] members) {
        List<Geometry> units =
                Arrays.stream(members).mapToObj(shapes.vertices()::get).toList();
        List<Geometry> polygons = units.stream()
                .flatMap(unit -> Shapes.polygons(unit).stream())
                .map(Geometry::copy)
                .toList();
        if (polygons.isEmpty() && !units.isEmpty()) {
            return Shapes.FACTORY.createMultiPoint(
                    units.stream().filter(Point.class::isInstance).toArray(Point[]::new));
        }
        if (polygons.size() <= 1) {
            return polygons.isEmpty() ? Shapes.polygonal(List.of()) : polygons.get(0);
        }
        Geometry union = ofCoverage(polygons).orElseGet(() -> OverlayNGRobust.union(polygons));
        return withoutGaps(Shapes.polygons(union), shapes);
    }

    /** Empty when the polygons turn out not to be a clean coverage. */
    private static Optional<Geometry> ofCoverage(List<Geometry> polygons) {
        Geometry all = Shapes.FACTORY.createGeometryCollection(polygons.toArray(Geometry[]::new));
        double area = all.getArea();
        try {
            return Optional.of(CoverageUnion.union(all))
                    .filter(union -> Math.abs(union.getArea() - area) <= AREA_PRECISION * area && union.isValid());
        } catch (TopologyException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Geometry withoutGaps(List<Polygon> parts, Shapes shapes) {
        if (parts.stream().allMatch(part -> part.getNumInteriorRing() == 0)) {
            return Shapes.polygonal(parts);
        }
        double smallestUnit =
                shapes.vertices().stream().mapToDouble(Geometry::getArea).min().orElse(0);
        Geometry filled = Shapes.polygonal(parts.stream()
                .map(part -> Shapes.FACTORY.createPolygon(
                        part.getExteriorRing(),
                        IntStream.range(0, part.getNumInteriorRing())
                                .mapToObj(part::getInteriorRingN)
                                .filter(hole -> !isGap(Shapes.FACTORY.createPolygon(hole), smallestUnit))
                                .toArray(LinearRing[]::new)))
                .toList());
        // A splinter of a member may have lain in a gap.
        return parts.size() == 1 || filled.isValid() ? filled : Repair.fixed(filled);
    }

    private static boolean isGap(Polygon hole, double smallestUnit) {
        double meanWidth = 2 * Ground.area(hole) / Ground.length(hole);
        return meanWidth <= HAIRLINE_METRES || (meanWidth <= SLIVER_METRES && hole.getArea() < smallestUnit / 2);
    }
}
