package org.bailiwick.server.tiles;

import java.util.Arrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Clips and rounds lines and rings, each held as alternating x and y. */
final class PathClipper {
    private PathClipper() {}

    /** The sequence's own array where it has one. */
    static double[] of(CoordinateSequence points) {
        if (points instanceof PackedCoordinateSequence.Double packed && packed.getDimension() == 2) {
            return packed.getRawCoordinates();
        }
        double[] path = new double[2 * points.size()];
        Arrays.setAll(path, i -> points.getOrdinate(i / 2, i % 2));
        return path;
    }

    /**
     * Sutherland and Hodgman's clipping to the tile's margin. A path that leaves and comes back is joined along the
     * margin, where it is not seen.
     */
    static double[] clip(double[] path, boolean ring, Tile tile) {
        int inside = 0;
        while (inside < path.length && path[inside] >= tile.low() && path[inside] <= tile.high()) {
            inside++;
        }
        if (inside == path.length) {
            return path;
        }
        double[] clipped = path;
        for (int axis = 0; axis < 2; axis++) {
            clipped = clipSide(clipSide(clipped, ring, axis, tile.low(), 1), ring, axis, tile.high(), -1);
        }
        return clipped;
    }

    private static double[] clipSide(double[] path, boolean ring, int axis, double limit, int inward) {

        double[] kept = new double[2 * path.length];
        int size = 0;
        for (int i = 0; i < path.length; i += 2) {
            int before = i > 0 ? i - 2 : ring ? path.length - 2 : 0;
            boolean inside = (path[i + axis] - limit) * inward >= 0;
            if (inside != ((path[before + axis] - limit) * inward >= 0)) {
                double along = (limit - path[before + axis]) / (path[i + axis] - path[before + axis]);
                kept[size++] = path[before] + along * (path[i] - path[before]);
                kept[size++] = path[before + 1] + along * (path[i + 1] - path[before + 1]);
            }
            if (inside) {
                kept[size++] = path[i];
                kept[size++] = path[i + 1];
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** The path on the lattice, without repeated points. */
    static double[] round(double[] path) {
        double[] rounded = new double[path.length];
        int size = 0;
        for (int i = 0; i < path.length; i += 2) {
            double x = (double) Math.round(path[i]);
            double y = (double) Math.round(path[i + 1]);
            if (size == 0 || x != rounded[size - 2] || y != rounded[size - 1]) {
                rounded[size++] = x;
                rounded[size++] = y;
            }
        }
        return size == rounded.length ? rounded : Arrays.copyOf(rounded, size);
    }

    /** Positive for a ring that runs clockwise on the screen. */
    static double signedArea(double[] ring) {
        double twice = 0;
        for (int i = 2; i + 3 < ring.length; i += 2) {
            twice += (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
        }
        return twice / 2;
    }

    static double[] reversed(double[] path) {
        double[] reversed = new double[path.length];
        Arrays.setAll(reversed, i -> path[path.length - 2 - (i & ~1) + (i & 1)]);
        return reversed;
    }
}
