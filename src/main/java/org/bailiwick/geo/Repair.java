package org.bailiwick.geo;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Makes polygons valid. */
final class Repair {
    private static final double SLIVER_DEGREES = 1e-5;
    private static final double SLIVER_PROJECTED = 1;

    private Repair() {}

    /** Checks a copy, because JTS leaves a second, larger set of coordinates in the geometry that it checks. */
    static boolean isValid(Geometry polygons) {
        return polygons.copy().isValid();
    }

    /** The valid polygons that cover all that the rings enclose; empty when they enclose nothing. */
    static Geometry fixed(Geometry polygons) {
        return Shapes.polygonal(Shapes.polygons(GeometryFixer.fix(polygons)));
    }

    /** A polygon that reaches about a metre around rings that enclose nothing. */
    static Geometry sliver(Geometry collapsed, CoordinateSystem system) {
        return collapsed.convexHull().buffer(system.isGeographic() ? SLIVER_DEGREES : SLIVER_PROJECTED, 1);
    }
}
