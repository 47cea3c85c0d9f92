package org.bailiwick.formats.layer;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Replaces circular arcs by short straight sides. */
final class Arcs {
    /** A side then strays from its arc by 4 cm for each kilometre of radius, well within the usual snap distance. */
    private static final double STEP = Math.toRadians(1);
    /** Keeps rounding from giving the two neighbors along a right angle different numbers of sides. */
    private static final double SLACK = 1e-4;
    /** The sine of the angle below which three points count as lying on a line. */
    private static final double STRAIGHT = 1e-9;

    private Arcs() {}

    /** @param xy a start, and for each arc a point on it and its end */
    static double[] straightened(double[] xy, Features features) {
        if (xy.length == 0) {
            return xy;
        }
        if (xy.length % 4 != 2) {
            throw features.damaged("has an arc without its third point");
        }
        DoubleStream.Builder line = DoubleStream.builder().add(xy[0]).add(xy[1]);
        for (int at = 0; at + 6 <= xy.length; at += 4) {
            double[] inner = innerPoints(Arrays.copyOfRange(xy, at, at + 6));
            features.countArc(inner.length / 2);
            Arrays.stream(inner).forEach(line);
            line.add(xy[at + 4]).add(xy[at + 5]);
        }
        return line.build().toArray();
    }

    /** The same points whichever way the arc runs, so that the units on its two sides still share their border. */
    private static double[] innerPoints(double[] arc) {
        if (arc[0] > arc[4] || (arc[0] == arc[4] && arc[1] > arc[5])) {
            return reversed(innerPoints(reversed(arc)));
        }
        double midX = arc[2] - arc[0];
        double midY = arc[3] - arc[1];
        double endX = arc[4] - arc[0];
        double endY = arc[5] - arc[1];
        if (endX == 0 && endY == 0) {
            return around(arc, midX / 2, midY / 2, 2 * Math.PI);
        }
        double turn = midX * endY - midY * endX;
        double midSquared = midX * midX + midY * midY;
        double endSquared = endX * endX + endY * endY;
        if (Math.abs(turn) <= STRAIGHT * Math.sqrt(midSquared * endSquared)) {
            return new double[0];
        }
        double centerX = (endY * midSquared - midY * endSquared) / (2 * turn);
        double centerY = (midX * endSquared - endX * midSquared) / (2 * turn);
        double sweep = Math.atan2(endY - centerY, endX - centerX) - Math.atan2(-centerY, -centerX);
        return around(arc, centerX, centerY, sweep * turn > 0 ? sweep : sweep + Math.copySign(2 * Math.PI, turn));
    }

    /** The center is given from the arc's start. */
    private static double[] around(double[] arc, double centerX, double centerY, double sweep) {
        int sides = Math.max(2, (int) Math.ceil(Math.abs(sweep) / STEP - SLACK));
        double radius = Math.hypot(centerX, centerY);
        double start = Math.atan2(-centerY, -centerX);
        double[] xy = new double[2 * (sides - 1)];
        for (int side = 1; side < sides; side++) {
            double angle = start + sweep * side / sides;
            xy[2 * side - 2] = arc[0] + centerX + radius * Math.cos(angle);
            xy[2 * side - 1] = arc[1] + centerY + radius * Math.sin(angle);
        }
        return xy;
    }

    private static double[] reversed(double[] xy) {
        double[] reversed = new double[xy.length];
        Arrays.setAll(reversed, i -> xy[xy.length - 2 - i + 2 * (i % 2)]);
        return reversed;
    }
}
