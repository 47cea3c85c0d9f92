package org.bailiwick.geo;

import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Keeps a map across the 180th meridian in one piece. */
public final class Antimeridian {
    /** A map with no wider stretch of empty longitudes is one of the whole world, and is left as it is. */
    private static final int LEAST_EMPTY_DEGREES = 120;

    private Antimeridian() {}

    /**
     * The geometries with whole turns added to their longitudes so that these run on without a jump, the middle of the
     * map within ±180°. Geometries that need no change are returned themselves.
     */
    public static List<Geometry> unwrap(List<Geometry> geometries) {
        Envelope extent = Shapes.extent(geometries);
        if (extent.getWidth() <= 180 && Math.abs(extent.getMinX() + extent.getMaxX()) <= 360) {
            return geometries;
        }
        BitSet occupied = new BitSet();
        for (Geometry geometry : geometries) {
            Shapes.moved(geometry, point -> occupied.set(Math.floorMod((int) Math.floor(point[0]), 360)));
        }
        int firstDegree = 0;
        int empty = 0;
        for (int degree = occupied.nextSetBit(0); degree >= 0; degree = occupied.nextSetBit(degree + 1)) {
            int previous = occupied.previousSetBit(degree - 1);
            int before = degree - 1 - (previous < 0 ? occupied.length() - 1 - 360 : previous);
            if (before > empty) {
                empty = before;
                firstDegree = degree;
            }
        }
        if (empty < LEAST_EMPTY_DEGREES) {
            return geometries;
        }
        double west = firstDegree - 360 * Math.floor((firstDegree + (360 - empty) / 2.0 + 180) / 360);
        return geometries.stream().map(geometry -> eastOf(west, geometry)).toList();
    }

    private static Geometry eastOf(double west, Geometry geometry) {
        Envelope box = geometry.getEnvelopeInternal();
        if (box.isNull() || (box.getMinX() >= west && box.getMaxX() < west + 360)) {
            return geometry;
        }
        return Shapes.moved(geometry, point -> point[0] -= 360 * Math.floor((point[0] - west) / 360));
    }
}
