package org.bailiwick.model;

import java.util.Arrays;

/**
 * Where each vertex lies and how large it is, on the ground. NaN marks what is not known.
 *
 * @param x metres east in a plane that fits the dataset
 * @param y metres north in the same plane
 * @param area square metres
 * @param perimeter metres, holes included
 */
public record Footprints(double[] x, double[] y, double[] area, double[] perimeter) {
    public static Footprints unknown(int vertexCount) {
        double[] missing = missing(vertexCount);
        return new Footprints(missing, missing, missing, missing);
    }

    public static Footprints ofPoints(double[] x, double[] y) {
        double[] missing = missing(x.length);
        return new Footprints(x, y, missing, missing);
    }

    static double[] missing(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    public boolean hasPositions() {
        return Arrays.stream(x).noneMatch(Double::isNaN) && Arrays.stream(y).noneMatch(Double::isNaN);
    }

    public boolean hasAreas() {
        return Arrays.stream(area).noneMatch(Double::isNaN);
    }

    /** The straight distance in metres. */
    public double distance(int a, int b) {
        double east = x[a] - x[b];
        double north = y[a] - y[b];
        return Math.sqrt(east * east + north * north);
    }
}
