package org.bailiwick.formats.export;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The rings of a polygon, turned the way that a format wants them. */
final class Rings {
    private Rings() {}

    /** The shell, then the holes, which run the other way. */
    static List<Coordinate[]> of(Polygon polygon, boolean shellCounterclockwise) {
        List<Coordinate[]> rings = new ArrayList<>();
        rings.add(turned(polygon.getExteriorRing(), shellCounterclockwise));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
            rings.add(turned(polygon.getInteriorRingN(hole), !shellCounterclockwise));
        }
        return rings;
    }

    private static Coordinate[] turned(LinearRing ring, boolean counterclockwise) {
        Coordinate[] points = ring.getCoordinates().clone();
        if (Orientation.isCCW(points) != counterclockwise) {
            CoordinateArrays.reverse(points);
        }
        return points;
    }
}
