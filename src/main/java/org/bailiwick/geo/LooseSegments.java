package org.bailiwick.geo;

import java.util.Arrays;
import java.util.BitSet;
import org.bailiwick.model.Monitor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds the borders that the two sides draw with different vertices: T-junctions, and gaps and overlaps up to a
 * tolerance. It works in the file's own coordinates, in which the sides of a polygon are straight.
 */
final class LooseSegments {
    /** Arithmetic cannot tell a point this near to a line from one on it. */
    private static final double EXACT_METRES = 1e-6;

    private final Boundaries boundaries;
    private final Contacts contacts;
    private final boolean geographic;
    private final double tolerance;
    private final BitSet matched = new BitSet();

    /** A segment's own coordinates, in metres: it runs from the origin along the x-axis, with its unit above. */
    private record Frame(double x, double y, double eastScale, double cosine, double sine, double length) {
        Coordinate place(double pointX, double pointY) {
            double east = (pointX - x) * eastScale;
            double north = pointY - y;
            return new Coordinate(east * cosine + north * sine, north * cosine - east * sine);
        }

        /** How far the file's coordinates change, at most, within some metres. */
        double reach(double metres) {
            return metres / Math.hypot(cosine, sine) / Math.min(1, eastScale);
        }
    }

    LooseSegments(Boundaries boundaries, Contacts contacts, boolean geographic, double toleranceMetres) {
        this.boundaries = boundaries;
        this.contacts = contacts;
        this.geographic = geographic;
        this.tolerance = Math.max(toleranceMetres, EXACT_METRES);
    }

    /** Records the contacts among these segments, and returns those that run along no other. */
    int[] match(int[] segments, Monitor monitor) {
        HPRtree index = new HPRtree();
        for (int s : segments) {
            index.insert(envelope(s), s);
        }
        for (int i = 0; i < segments.length; i++) {
            monitor.at("Closing gaps", (double) i / segments.length);
            int s = segments[i];
            Frame frame = frame(s);
            Envelope around = envelope(s);
            around.expandBy(frame.reach(tolerance));
            index.query(around, item -> {
                int t = (Integer) item;
                if (boundaries.unit(t) > boundaries.unit(s)) {
                    compare(s, frame, t);
                }
            });
        }
        return Arrays.stream(segments).filter(s -> !matched.get(s)).toArray();
    }

    private void compare(int s, Frame frame, int t) {
        // A neighbor has its unit on the other side, so it runs from its head to its tail along the x-axis.
        Coordinate start = frame.place(boundaries.x(boundaries.head(t)), boundaries.y(boundaries.head(t)));
        Coordinate end = frame.place(boundaries.x(boundaries.tail(t)), boundaries.y(boundaries.tail(t)));
        if (!(new LineSegment(0, 0, frame.length, 0).distance(new LineSegment(start, end)) <= tolerance)) {
            return;
        }
        Contact contact = contacts.between(boundaries.unit(s), boundaries.unit(t));
        contact.touches = true;
        double from = Math.max(0, start.x);
        double to = Math.min(frame.length, end.x);
        if (to - from <= EXACT_METRES) {
            return;
        }
        double slope = (end.y - start.y) / (end.x - start.x);
        double fromOffset = start.y + slope * (from - start.x);
        double toOffset = start.y + slope * (to - start.x);
        double offset = Math.max(Math.abs(fromOffset), Math.abs(toOffset));
        if (offset > tolerance || Math.abs(slope) > 1) {
            return;
        }
        matched.set(s);
        matched.set(t);
        if (offset <= EXACT_METRES && Math.abs(slope) * Contact.NOISE_METRES <= EXACT_METRES) {
            contact.exact += to - from;
        } else {
            contact.near += to - from;
        }
        contact.lacksVertices |= offset <= Contact.NOISE_METRES && to - from > tolerance;
        contact.widestGap = Math.max(contact.widestGap, -Math.min(fromOffset, toOffset));
    }

    private Frame frame(int segment) {
        double x = boundaries.x(boundaries.tail(segment));
        double y = boundaries.y(boundaries.tail(segment));
        double north = boundaries.y(boundaries.head(segment)) - y;
        double latitude = y + north / 2;
        double eastScale =
                geographic ? Ground.metresPerDegreeEast(latitude) / Ground.metresPerDegreeNorth(latitude) : 1;
        double east = (boundaries.x(boundaries.head(segment)) - x) * eastScale;
        double metres = boundaries.metres(segment);
        double scale = metres / (east * east + north * north);
        return new Frame(x, y, eastScale, east * scale, north * scale, metres);
    }

    private Envelope envelope(int s) {
        return new Envelope(boundaries.x(s), boundaries.x(s + 1), boundaries.y(s), boundaries.y(s + 1));
    }
}
