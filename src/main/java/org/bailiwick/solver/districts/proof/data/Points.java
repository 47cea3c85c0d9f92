package org.bailiwick.solver.districts.proof.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Where the people live.
 *
 * @param x metres, like {@code y}
 * @param rounding distances are rounded to a multiple of this many metres, unless it is 0
 */
public record Points(double[] x, double[] y, double[] people, double rounding) {
    public static final double KM2_PER_M2 = 1e-6;

    /** The weighted mean of some points, their population, and their inertia about that mean without rounding. */
    public record Centroid(double x, double y, double people, double inertia) {}

    /** The most that rounding can change a sum of this many terms, whose absolute values add up to the magnitude. */
    public static double roundingError(double magnitude, int terms) {
        return Math.ulp(magnitude) * (terms + 8);
    }

    public int size() {
        return people.length;
    }

    public Points subset(int[] units) {
        return new Points(
                Arrays.stream(units).mapToDouble(unit -> x[unit]).toArray(),
                Arrays.stream(units).mapToDouble(unit -> y[unit]).toArray(),
                Arrays.stream(units).mapToDouble(unit -> people[unit]).toArray(),
                rounding);
    }

    /** Fills in the km² that one person of each unit adds to the inertia about a place. The loops are vectorized. */
    public void perPerson(double toX, double toY, double[] row) {
        for (int unit = 0; unit < row.length; unit++) {
            row[unit] = squaredMetres(unit, toX, toY);
        }
        if (rounding > 0) {
            for (int unit = 0; unit < row.length; unit++) {
                row[unit] = rounded(row[unit]);
            }
        }
        for (int unit = 0; unit < row.length; unit++) {
            row[unit] *= KM2_PER_M2;
        }
    }

    /** The km² that one person adds at so many metres east and north of the center. */
    public double perPerson(double east, double north) {
        double squared = east * east + north * north;
        return (rounding > 0 ? rounded(squared) : squared) * KM2_PER_M2;
    }

    private double squaredMetres(int unit, double toX, double toY) {
        double east = x[unit] - toX;
        double north = y[unit] - toY;
        return east * east + north * north;
    }

    private double rounded(double squaredMetres) {
        double metres = Math.floor(Math.sqrt(squaredMetres) / rounding + 0.5) * rounding;
        return metres * metres;
    }

    public double cost(int unit, int center) {
        double squared = squaredMetres(unit, x[center], y[center]);
        return people[unit] * ((rounding > 0 ? rounded(squared) : squared) * KM2_PER_M2);
    }

    public double inertia(int[] units, int center) {
        double sum = 0;
        for (int unit : units) {
            sum += cost(unit, center);
        }
        return sum;
    }

    /** The km² to any place, without rounding. */
    public double squaredDistance(int unit, double toX, double toY) {
        return squaredMetres(unit, toX, toY) * KM2_PER_M2;
    }

    /** Units without people have their centroid at the first of them. */
    public Centroid centroid(int[] units) {
        double total = 0;
        double east = 0;
        double north = 0;
        for (int unit : units) {
            total += people[unit];
            east += people[unit] * (x[unit] - x[units[0]]);
            north += people[unit] * (y[unit] - y[units[0]]);
        }
        double meanX = x[units[0]] + (total > 0 ? east / total : 0);
        double meanY = y[units[0]] + (total > 0 ? north / total : 0);
        double inertia = 0;
        for (int unit : units) {
            inertia += people[unit] * squaredDistance(unit, meanX, meanY);
        }
        return new Centroid(meanX, meanY, total, inertia);
    }

    public Centroid centroid() {
        return centroid(IntStream.range(0, size()).toArray());
    }

    /** The least that rounding can make of the exact inertia of this many people, by Minkowski's inequality. */
    public double leastAfterRounding(double inertia, double population) {
        double root = Math.sqrt(Math.max(0, inertia)) - rounding / 2 * Math.sqrt(population * KM2_PER_M2);
        return root > 0 ? root * root : 0;
    }

    /** The diagonal of the bounding box in km², after any rounding. */
    public double squaredDiameter() {
        DoubleSummaryStatistics east = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics north = Arrays.stream(y).summaryStatistics();
        double metres = east.getMax() - east.getMin() + north.getMax() - north.getMin() + rounding;
        return metres * metres * KM2_PER_M2;
    }
}
