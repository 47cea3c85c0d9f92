package org.bailiwick.server.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bailiwick.graph.Graph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Divides one unit's boundary among its neighbors. */
final class SharedBorders {
    /** Stands in for the edge where no neighbor is. */
    static final int OUTLINE = -1;

    /** Borders that do not share their points may lie this many degrees apart, which is about two metres. */
    private static final double LEAST_TOLERANCE = 2e-5;

    /** A line of longitudes and latitudes along one edge's border. */
    record Stretch(int edge, double[] line) {}

    private final int unit;
    private final Graph graph;
    private final List<Geometry> shapes;
    private final Ring[][] rings;
    private final double tolerance;
    private final List<Stretch> stretches = new ArrayList<>();

    private SharedBorders(int unit, Graph graph, List<Geometry> shapes, Ring[][] rings) {
        this.unit = unit;
        this.graph = graph;
        this.shapes = shapes;
        this.rings = rings;
        tolerance =
                Math.max(LEAST_TOLERANCE, shapes.get(unit).getEnvelopeInternal().getDiameter() / 1000);
    }

    /** The unit's outline, and its borders with neighbors of a higher index, in the order of their edges. */
    static List<Stretch> of(int unit, Graph graph, List<Geometry> shapes, Ring[][] rings) {
        SharedBorders boundary = new SharedBorders(unit, graph, shapes, rings);
        Map<Long, Integer> edgeBySegment = boundary.sharedSegments();
        for (Ring ring : rings[unit]) {
            boundary.divide(ring.points(), edgeBySegment);
        }
        boundary.stretches.sort(Comparator.comparingInt(Stretch::edge));
        return List.copyOf(boundary.stretches);
    }

    /** Most neighbors repeat each other's segments exactly, and hashing finds those in linear time. */
    private Map<Long, Integer> sharedSegments() {
        Envelope box = shapes.get(unit).getEnvelopeInternal();
        Map<Long, Integer> edgeBySegment = new HashMap<>();
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            for (Ring ring : rings[graph.head(arc)]) {
                double[] points = ring.points();
                for (int i = 0; i + 3 < points.length; i += 2) {
                    if (box.covers(points[i], points[i + 1]) && box.covers(points[i + 2], points[i + 3])) {
                        edgeBySegment.put(hash(points, i), graph.edge(arc));
                    }
                }
            }
        }
        return edgeBySegment;
    }

    private void divide(double[] points, Map<Long, Integer> edgeBySegment) {
        int start = 0;
        Integer current = null;
        for (int i = 0; i + 1 < points.length; i += 2) {
            Integer edge = null;
            if (i + 3 < points.length) {
                edge = edgeBySegment.get(hash(points, i));
                if (edge == null && !addNearStretches(segment(points, i))) {
                    edge = OUTLINE;
                }
            }
            if (!Objects.equals(edge, current)) {
                if (current != null && draws(current)) {
                    stretches.add(new Stretch(current, Arrays.copyOfRange(points, start, i + 2)));
                }
                start = i;
                current = edge;
            }
        }
    }

    /** Finds where neighbors run along a segment, as at a T-junction, and tells whether they cover most of it. */
    private boolean addNearStretches(LineSegment own) {
        Envelope near = new Envelope(own.p0, own.p1);
        near.expandBy(tolerance);
        double covered = 0;
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            if (near.intersects(shapes.get(graph.head(arc)).getEnvelopeInternal())) {
                for (Ring ring : rings[graph.head(arc)]) {
                    covered += addOverlaps(own, near, ring.points(), graph.edge(arc));
                }
            }
        }
        return covered >= own.getLength() / 2;
    }

    private double addOverlaps(LineSegment own, Envelope near, double[] points, int edge) {
        double covered = 0;
        for (int i = 0; i + 3 < points.length; i += 2) {
            if (Math.max(points[i], points[i + 2]) < near.getMinX()
                    || Math.min(points[i], points[i + 2]) > near.getMaxX()
                    || Math.max(points[i + 1], points[i + 3]) < near.getMinY()
                    || Math.min(points[i + 1], points[i + 3]) > near.getMaxY()) {
                continue;
            }
            LineSegment other = segment(points, i);
            Coordinate from = own.closestPoint(other.p0);
            Coordinate to = own.closestPoint(other.p1);
            if (!from.equals2D(to) && other.distance(from) <= tolerance && other.distance(to) <= tolerance) {
                if (draws(edge)) {
                    stretches.add(new Stretch(edge, new double[] {from.x, from.y, to.x, to.y}));
                }
                covered += from.distance(to);
            }
        }
        return covered;
    }

    private boolean draws(int edge) {
        return edge == OUTLINE || graph.opposite(edge, unit) > unit;
    }

    private static LineSegment segment(double[] points, int i) {
        return new LineSegment(points[i], points[i + 1], points[i + 2], points[i + 3]);
    }

    /** The same for both directions of a segment. */
    private static long hash(double[] points, int i) {
        return hash(points[i], points[i + 1]) + hash(points[i + 2], points[i + 3]);
    }

    private static long hash(double x, double y) {
        return scramble(scramble(Double.doubleToLongBits(x)) + Double.doubleToLongBits(y));
    }

    private static long scramble(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }
}
