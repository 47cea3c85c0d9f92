package org.bailiwick.graph;

import java.util.Arrays;

/** The assignment problem, by shortest augmenting paths with prices (Kuhn and Munkres). O(n³). */
public final class Hungarian {
    private Hungarian() {}

    /** For each row of a square matrix, its column in an assignment of least total cost. */
    public static int[] assign(double[][] costs) {
        int size = costs.length;
        double[] rowPrice = new double[size];
        // The extra column holds the row that is looking for a place.
        double[] columnPrice = new double[size + 1];
        int[] rowOf = new int[size + 1];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < size; row++) {
            rowOf[size] = row;
            augment(costs, rowPrice, columnPrice, rowOf);
        }
        int[] columnOf = new int[size];
        for (int column = 0; column < size; column++) {
            columnOf[rowOf[column]] = column;
        }
        return columnOf;
    }

    private static void augment(double[][] costs, double[] rowPrice, double[] columnPrice, int[] rowOf) {
        int size = costs.length;
        double[] slack = new double[size];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] previous = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        while (rowOf[column] >= 0) {
            reached[column] = true;
            int row = rowOf[column];
            int nearest = -1;
            for (int next = 0; next < size; next++) {
                if (!reached[next]) {
                    double reduced = costs[row][next] - rowPrice[row] - columnPrice[next];
                    if (reduced < slack[next]) {
                        slack[next] = reduced;
                        previous[next] = column;
                    }
                    nearest = nearest < 0 || slack[next] < slack[nearest] ? next : nearest;
                }
            }
            double step = slack[nearest];
            for (int other = 0; other <= size; other++) {
                if (reached[other]) {
                    rowPrice[rowOf[other]] += step;
                    columnPrice[other] -= step;
                } else {
                    slack[other] -= step;
                }
            }
            column = nearest;
        }
        for (; column != size; column = previous[column]) {
            rowOf[column] = rowOf[previous[column]];
        }
    }
}
