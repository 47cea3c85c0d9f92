package org.bailiwick.model;

import org.bailiwick.Internal;

/** The gaps between units, for bridges. It lets layers that know no geometry measure between outlines. */
@Internal
public interface Shores {
    /** A rectangle in a plane of metres. */
    record Box(double west, double east, double south, double north) {
        Box with(Box other) {
            return new Box(
                    Math.min(west, other.west),
                    Math.max(east, other.east),
                    Math.min(south, other.south),
                    Math.max(north, other.north));
        }

        double distance(Box other) {
            double across = Math.max(0, Math.max(west - other.east, other.west - east));
            double up = Math.max(0, Math.max(south - other.north, other.south - north));
            return Math.sqrt(across * across + up * up);
        }
    }

    int size();

    /** No two units may be nearer than their boxes. */
    Box box(int unit);

    double metres(int from, int to);

    /** For units that have only positions. */
    static Shores ofPoints(Footprints points) {
        return new Shores() {
            @Override
            public int size() {
                return points.x().length;
            }

            @Override
            public Box box(int unit) {
                return new Box(points.x()[unit], points.x()[unit], points.y()[unit], points.y()[unit]);
            }

            @Override
            public double metres(int from, int to) {
                return points.distance(from, to);
            }
        };
    }
}
