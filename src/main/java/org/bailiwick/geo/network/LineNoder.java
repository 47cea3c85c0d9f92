package org.bailiwick.geo.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.geo.network.LineNetwork.NearMiss;
import org.bailiwick.geo.network.LineNetwork.Piece;
import org.bailiwick.graph.UnionFind;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** Builds a {@link LineNetwork}. Distances are measured in the plane that touches the Earth at each node. */
final class LineNoder {
    private static final double METRES_PER_DEGREE = 111_195;
    /** Covers the rounding of a computed crossing. */
    private static final double LEAST_TOLERANCE = 0.001;

    private static final double NEAR_MISS_FACTOR = 25;

    private final List<Coordinate[]> lines;
    private final double tolerance;
    private final STRtree segments = new STRtree();
    private final List<Coordinate> nodes = new ArrayList<>();

    private record Segment(int line, int index) {}

    /** The point of a line that is nearest to a node; {@code along} is its segment's index plus the way along it. */
    private record Approach(int line, int node, double along, double metres) {}

    LineNoder(List<LineString> lines, double metres) {
        this.lines = lines.stream().map(LineString::getCoordinates).toList();
        tolerance = Math.max(LEAST_TOLERANCE, metres);
        for (int line = 0; line < lines.size(); line++) {
            Coordinate[] points = this.lines.get(line);
            for (int i = 0; i + 1 < points.length; i++) {
                segments.insert(new Envelope(points[i], points[i + 1]), new Segment(line, i));
            }
        }
    }

    LineNetwork node(List<Coordinate> sites, boolean joinCrossings) {
        List<Coordinate> anchors = new ArrayList<>(sites);
        lines.forEach(points -> anchors.addAll(List.of(points[0], points[points.length - 1])));
        Set<Coordinate> crossings = crossings();
        if (joinCrossings) {
            anchors.addAll(crossings);
        }
        int[] nodeOfAnchor = cluster(anchors, sites.size());
        int[] ends = Arrays.copyOfRange(nodeOfAnchor, sites.size(), sites.size() + 2 * lines.size());
        Map<Integer, List<Approach>> cuts = new HashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            for (Approach cut : approaches(node, tolerance)) {
                if (ends[2 * cut.line()] != node && ends[2 * cut.line() + 1] != node) {
                    cuts.computeIfAbsent(cut.line(), line -> new ArrayList<>()).add(cut);
                }
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Approach> stops = new ArrayList<>(cuts.getOrDefault(line, List.of()));
            stops.sort(Comparator.comparingDouble(Approach::along));
            stops.add(0, new Approach(line, ends[2 * line], 0, 0));
            stops.add(new Approach(line, ends[2 * line + 1], lines.get(line).length - 1, 0));
            for (int i = 0; i + 1 < stops.size(); i++) {
                pieces.add(piece(stops.get(i), stops.get(i + 1)));
            }
        }
        return new LineNetwork(List.copyOf(nodes), pieces, countAwayFromNodes(crossings), nearMisses(pieces));
    }

    /** The points that two lines have in common, stretches that they share aside. */
    private Set<Coordinate> crossings() {
        Set<Coordinate> crossings = new LinkedHashSet<>();
        LineIntersector intersector = new RobustLineIntersector();
        for (int line = 0; line < lines.size(); line++) {
            Coordinate[] points = lines.get(line);
            for (int i = 0; i + 1 < points.length; i++) {
                for (Segment other : query(segments, new Envelope(points[i], points[i + 1]), Segment.class)) {
                    if (other.line() > line) {
                        Coordinate[] its = lines.get(other.line());
                        intersector.computeIntersection(
                                points[i], points[i + 1], its[other.index()], its[other.index() + 1]);
                        if (intersector.getIntersectionNum() == LineIntersector.POINT_INTERSECTION) {
                            crossings.add(intersector.getIntersection(0).copy());
                        }
                    }
                }
            }
        }
        return crossings;
    }

    /** An anchor joins the nearest earlier node or founds one, so a chain of short steps never becomes one node. */
    private int[] cluster(List<Coordinate> anchors, int siteCount) {
        STRtree index = pointIndex(anchors);
        int[] nodeOfAnchor = new int[anchors.size()];
        BitSet founders = new BitSet();
        for (int a = 0; a < anchors.size(); a++) {
            Coordinate place = anchors.get(a);
            Optional<Integer> founder = a < siteCount
                    ? Optional.empty()
                    : near(index, anchors, place).filter(founders::get).findFirst();
            nodeOfAnchor[a] = founder.map(other -> nodeOfAnchor[other]).orElse(nodes.size());
            if (founder.isEmpty()) {
                founders.set(a);
                nodes.add(place);
            }
        }
        return nodeOfAnchor;
    }

    private int countAwayFromNodes(Set<Coordinate> places) {
        STRtree index = pointIndex(nodes);
        return (int) places.stream()
                .filter(place -> near(index, nodes, place).findAny().isEmpty())
                .count();
    }

    /** The indexed points within the tolerance, nearest first. */
    private Stream<Integer> near(STRtree index, List<Coordinate> points, Coordinate place) {
        ToDoubleFunction<Integer> metres =
                point -> offset(place, points.get(point)).distance(new Coordinate(0, 0));
        return query(index, around(place, tolerance), Integer.class).stream()
                .filter(point -> metres.applyAsDouble(point) <= tolerance)
                .sorted(Comparator.comparingDouble(metres).thenComparingInt(Integer::intValue));
    }

    /** For each line within reach of a node, its nearest point. */
    private Collection<Approach> approaches(int node, double reach) {
        Coordinate place = nodes.get(node);
        Coordinate origin = new Coordinate(0, 0);
        Map<Integer, Approach> nearest = new TreeMap<>();
        for (Segment segment : query(segments, around(place, reach), Segment.class)) {
            Coordinate[] points = lines.get(segment.line());
            LineSegment flat =
                    new LineSegment(offset(place, points[segment.index()]), offset(place, points[segment.index() + 1]));
            double metres = flat.distance(origin);
            if (metres <= reach) {
                Approach approach =
                        new Approach(segment.line(), node, segment.index() + flat.segmentFraction(origin), metres);
                nearest.merge(segment.line(), approach, (a, b) -> a.metres() <= b.metres() ? a : b);
            }
        }
        return nearest.values();
    }

    private Piece piece(Approach start, Approach end) {
        Coordinate[] points = lines.get(start.line());
        CoordinateList route = new CoordinateList();
        route.add(nodes.get(start.node()), true);
        for (int i = (int) start.along() + 1; i < end.along(); i++) {
            route.add(points[i], false);
        }
        route.add(nodes.get(end.node()), route.size() == 1);
        return new Piece(
                start.line(), start.node(), end.node(), Shapes.FACTORY.createLineString(route.toCoordinateArray()));
    }

    /** Only gaps between parts that are not connected in any other way count. */
    private List<NearMiss> nearMisses(List<Piece> pieces) {
        UnionFind parts = new UnionFind(nodes.size());
        int[] degree = new int[nodes.size()];
        int[] nodeOfLine = new int[lines.size()];
        for (Piece piece : pieces) {
            parts.union(piece.from(), piece.to());
            degree[piece.from()]++;
            degree[piece.to()]++;
            nodeOfLine[piece.line()] = piece.from();
        }
        return IntStream.range(0, nodes.size())
                .filter(node -> degree[node] <= 1)
                .boxed()
                .flatMap(node -> approaches(node, NEAR_MISS_FACTOR * Math.max(1, tolerance)).stream()
                        .filter(approach -> parts.find(nodeOfLine[approach.line()]) != parts.find(node))
                        .min(Comparator.comparingDouble(Approach::metres))
                        .stream())
                .map(approach -> new NearMiss(approach.node(), approach.metres()))
                .toList();
    }

    private static STRtree pointIndex(List<Coordinate> points) {
        STRtree index = new STRtree();
        for (int i = 0; i < points.size(); i++) {
            index.insert(new Envelope(points.get(i)), i);
        }
        return index;
    }

    private static <T> List<T> query(STRtree index, Envelope box, Class<T> type) {
        List<T> found = new ArrayList<>();
        index.query(box, item -> found.add(type.cast(item)));
        return found;
    }

    /** Metres east and north from {@code origin}. */
    private static Coordinate offset(Coordinate origin, Coordinate point) {
        return new Coordinate(
                (point.x - origin.x) * METRES_PER_DEGREE * shrink(origin), (point.y - origin.y) * METRES_PER_DEGREE);
    }

    private static Envelope around(Coordinate place, double metres) {
        Envelope box = new Envelope(place);
        box.expandBy(metres / METRES_PER_DEGREE / shrink(place), metres / METRES_PER_DEGREE);
        return box;
    }

    private static double shrink(Coordinate place) {
        return Math.max(1e-6, Math.cos(Math.toRadians(place.y)));
    }
}
