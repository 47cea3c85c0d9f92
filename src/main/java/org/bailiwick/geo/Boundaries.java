package org.bailiwick.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The boundary segments of all units, numbered densely. Segment {@code s} runs from point {@code s} to point
 * {@code s + 1}; the last point of a ring starts none.
 */
final class Boundaries {
    /** @param drawn the points in the file's coordinates, {@code ground} the same in longitude and latitude */
    private record Ring(int unit, int start, CoordinateSequence drawn, CoordinateSequence ground, boolean unitOnLeft) {}

    private final Ring[] rings;
    private final int[] ringOfPoint;

    Boundaries(List<Geometry> drawn, List<Geometry> ground) {
        List<Ring> all = new ArrayList<>();
        int points = 0;
        for (int unit = 0; unit < drawn.size(); unit++) {
            List<Polygon> groundParts = Shapes.polygons(ground.get(unit));
            List<Polygon> parts = Shapes.polygons(drawn.get(unit));
            for (int part = 0; part < parts.size(); part++) {
                List<LinearRing> groundRings = Shapes.rings(groundParts.get(part));
                List<LinearRing> drawnRings = Shapes.rings(parts.get(part));
                for (int r = 0; r < drawnRings.size(); r++) {
                    CoordinateSequence ring = drawnRings.get(r).getCoordinateSequence();
                    boolean unitOnLeft = (Area.ofRingSigned(ring) < 0) == (r == 0);
                    all.add(new Ring(unit, points, ring, groundRings.get(r).getCoordinateSequence(), unitOnLeft));
                    points += ring.size();
                }
            }
        }
        rings = all.toArray(Ring[]::new);
        ringOfPoint = new int[points];
        for (int r = 0; r < rings.length; r++) {
            Arrays.fill(ringOfPoint, rings[r].start, rings[r].start + rings[r].drawn.size(), r);
        }
    }

    int pointCount() {
        return ringOfPoint.length;
    }

    /** False at the end of a ring, and where a point is repeated. */
    boolean isSegment(int point) {
        return point + 1 < ringOfPoint.length
                && ringOfPoint[point] == ringOfPoint[point + 1]
                && !coincide(point, point + 1);
    }

    int unit(int point) {
        return ring(point).unit;
    }

    /** The point at which a segment starts when it is walked with its unit on the left. */
    int tail(int segment) {
        return ring(segment).unitOnLeft ? segment : segment + 1;
    }

    int head(int segment) {
        return ring(segment).unitOnLeft ? segment + 1 : segment;
    }

    double x(int point) {
        Ring ring = ring(point);
        return ring.drawn.getX(point - ring.start);
    }

    double y(int point) {
        Ring ring = ring(point);
        return ring.drawn.getY(point - ring.start);
    }

    boolean coincide(int a, int b) {
        return x(a) == x(b) && y(a) == y(b);
    }

    /** Equal for points that coincide; adding zero makes -0.0 into 0.0. */
    long hash(int point) {
        return mix(mix(Double.doubleToRawLongBits(x(point) + 0.0)) + Double.doubleToRawLongBits(y(point) + 0.0));
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    double metres(int segment) {
        Ring ring = ring(segment);
        int i = segment - ring.start;
        return Ground.distance(
                ring.ground.getX(i), ring.ground.getY(i), ring.ground.getX(i + 1), ring.ground.getY(i + 1));
    }

    private Ring ring(int point) {
        return rings[ringOfPoint[point]];
    }
}
