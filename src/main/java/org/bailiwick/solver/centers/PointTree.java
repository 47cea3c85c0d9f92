package org.bailiwick.solver.centers;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.bailiwick.model.Footprints;

/**
 * A k-d tree over some points, which it names by their places in the list that it was given. Each range of its order is
 * split at the middle, across its longer side.
 */
final class PointTree {
    private static final int LEAF_SIZE = 16;

    private final double[] x;
    private final double[] y;
    private final int[] order;
    private final SplittableRandom random = new SplittableRandom(1);

    /** By the middle of each range, whether it is split by x. */
    private final boolean[] splitsByX;

    PointTree(Footprints points, int[] vertices) {
        x = new double[vertices.length];
        y = new double[vertices.length];
        order = new int[vertices.length];
        splitsByX = new boolean[vertices.length];
        for (int i = 0; i < order.length; i++) {
            x[i] = points.x()[vertices[i]];
            y[i] = points.y()[vertices[i]];
            order[i] = i;
        }
        split(0, order.length);
    }

    /** Meets every point within the radius, and some beyond. */
    void around(double atX, double atY, double radius, IntConsumer visitor) {
        search(0, order.length, atX, atY, radius, point -> {
            visitor.accept(point);
            return radius;
        });
    }

    /** The same for a radius that the visitor shrinks: it answers with the radius that is still of interest. */
    void closeIn(double atX, double atY, IntToDoubleFunction visitor) {
        search(0, order.length, atX, atY, Double.POSITIVE_INFINITY, visitor);
    }

    private double search(int from, int end, double atX, double atY, double radius, IntToDoubleFunction visitor) {
        double left = radius;
        if (end - from <= LEAF_SIZE) {
            for (int i = from; i < end; i++) {
                left = visitor.applyAsDouble(order[i]);
            }
            return left;
        }
        int middle = (from + end) >>> 1;
        double beyond = splitsByX[middle] ? atX - x[order[middle]] : atY - y[order[middle]];
        boolean low = beyond < 0;
        left = search(low ? from : middle + 1, low ? middle : end, atX, atY, left, visitor);
        if (Math.abs(beyond) > left) {
            return left;
        }
        left = visitor.applyAsDouble(order[middle]);
        return search(low ? middle + 1 : from, low ? end : middle, atX, atY, left, visitor);
    }

    private void split(int from, int end) {
        if (end - from > LEAF_SIZE) {
            int middle = (from + end) >>> 1;
            splitsByX[middle] = spread(x, from, end) >= spread(y, from, end);
            select(splitsByX[middle] ? x : y, from, end - 1, middle);
            split(from, middle);
            split(middle + 1, end);
        }
    }

    private double spread(double[] keys, int from, int end) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = from; i < end; i++) {
            least = Math.min(least, keys[order[i]]);
            most = Math.max(most, keys[order[i]]);
        }
        return most - least;
    }

    /** Hoare's selection: afterwards no key before the middle is greater than its own, and none after it is less. */
    private void select(double[] keys, int first, int last, int middle) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[order[random.nextInt(low, high + 1)]];
            int i = low;
            int j = high;
            while (i <= j) {
                if (keys[order[i]] < pivot) {
                    i++;
                } else if (keys[order[j]] > pivot) {
                    j--;
                } else {
                    int point = order[i];
                    order[i++] = order[j];
                    order[j--] = point;
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
    }
}
