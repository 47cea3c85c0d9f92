package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * The geometry of a dataset, in WGS 84 longitude and latitude. On a map across the 180th meridian, longitudes run on
 * past ±180, so that the map stays in one piece.
 *
 * @param vertices one per vertex: a valid polygon or multipolygon, or a point
 * @param edges one line per edge, from its {@code from} end, where edges follow real routes; otherwise an empty list
 * @param schematic whether the points are a layout near 0°, 0° instead of places on the Earth
 */
public record Shapes(List<Geometry> vertices, List<Geometry> edges, boolean schematic) {
    /** Keeps coordinates in arrays of doubles, which take a third of the memory of JTS's own. */
    public static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    public static Point point(double x, double y) {
        return FACTORY.createPoint(sequence(new double[] {x, y}));
    }

    /** Wraps alternating x and y. */
    public static CoordinateSequence sequence(double[] xy) {
        return new PackedCoordinateSequence.Double(xy, 2, 0);
    }

    /** The box around all the geometries. */
    public static Envelope extent(List<Geometry> geometries) {
        Envelope extent = new Envelope();
        geometries.forEach(geometry -> extent.expandToInclude(geometry.getEnvelopeInternal()));
        return extent;
    }

    /** A copy without heights and measures. */
    public static Geometry flat(Geometry geometry) {
        return moved(geometry, point -> {});
    }

    /** The outer rings and the holes of all polygons of a geometry. */
    static List<LinearRing> rings(Geometry geometry) {
        List<LinearRing> rings = new ArrayList<>(1);
        for (Polygon polygon : polygons(geometry)) {
            rings.add(polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(polygon.getInteriorRingN(hole));
            }
        }
        return rings;
    }

    /** The polygons of a geometry that are not empty. */
    public static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>(1);
        geometry.apply((GeometryFilter) part -> {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        });
        return polygons;
    }

    /** One polygon as itself, any other number as a multipolygon. */
    public static Geometry polygonal(List<Polygon> polygons) {
        return polygons.size() == 1 ? polygons.get(0) : FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    /** A copy in which {@code move} has changed each point, given as an array of x and y. */
    static Geometry moved(Geometry geometry, Consumer<double[]> move) {
        return new GeometryEditor(FACTORY).edit(geometry, new GeometryEditor.CoordinateSequenceOperation() {
            @Override
            public CoordinateSequence edit(CoordinateSequence points, Geometry part) {
                double[] xy = new double[2 * points.size()];
                double[] point = new double[2];
                for (int i = 0; i < points.size(); i++) {
                    point[0] = points.getX(i);
                    point[1] = points.getY(i);
                    move.accept(point);
                    System.arraycopy(point, 0, xy, 2 * i, 2);
                }
                return sequence(xy);
            }
        });
    }
}
