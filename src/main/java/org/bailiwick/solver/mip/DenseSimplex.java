package org.bailiwick.solver.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The revised primal simplex method with a dense inverse, for master programs of up to a few hundred rows that gain
 * columns between thousands of solves. It keeps its basis and counts its work, which the native engines cannot do.
 *
 * <p>Rows are equations with a non-negative right side. Each has two slack columns whose costs confine its dual to a
 * box, so the program is always feasible and bounded. A pivot takes O(rows²).
 */
final class DenseSimplex {
    private static final double LEAST_PIVOT = 1e-8;
    private static final int PRICING_BLOCK = 150;
    private static final int PIVOTS_BETWEEN_RESTARTS = 5000;

    private record Entries(int[] rows, double[] coefficients) {}

    private final int rowCount;
    private final double[] rightSide;
    private final double costTolerance;
    private final List<Entries> columns = new ArrayList<>();
    private double[] costs = new double[64];
    private final double[][] inverse;
    private final int[] basis;
    private final double[] values;
    private final double[] duals;
    private final double[] direction;
    private int nextToPrice;
    private int pivots;
    private long work;

    DenseSimplex(double[] rightSide, double costTolerance) {
        rowCount = rightSide.length;
        this.costTolerance = costTolerance;
        this.rightSide = new double[rowCount];
        for (int row = 0; row < rowCount; row++) {
            // Partitioning programs are so degenerate that they stall without a perturbation.
            this.rightSide[row] = rightSide[row] + 1e-8 * (1 + row * 0.6180339887498949 % 1);
            add(0, new int[] {row}, new double[] {1});
            add(0, new int[] {row}, new double[] {-1});
        }
        inverse = new double[rowCount][rowCount];
        basis = new int[rowCount];
        values = new double[rowCount];
        duals = new double[rowCount];
        direction = new double[rowCount];
        restart();
    }

    void add(double cost, int[] rows, double[] coefficients) {
        if (columns.size() == costs.length) {
            costs = Arrays.copyOf(costs, 2 * costs.length);
        }
        costs[columns.size()] = cost;
        columns.add(new Entries(rows, coefficients));
    }

    void confineDual(int row, double lower, double upper) {
        costs[2 * row] = upper;
        costs[2 * row + 1] = -lower;
    }

    /** Pivots until the basis is optimal, which it reports, or until about {@code workLimit} operations are done. */
    boolean solve(long workLimit) {
        long end = work + workLimit;
        computeDuals();
        while (work < end) {
            int entering = price();
            if (entering < 0 || !pivot(entering)) {
                if (pivots > PIVOTS_BETWEEN_RESTARTS) {
                    // The inverse has gathered rounding errors.
                    restart();
                    return false;
                }
                return true;
            }
        }
        return false;
    }

    double dual(int row) {
        return duals[row];
    }

    /** The value of each added column. */
    double[] solution() {
        double[] solution = new double[columns.size() - 2 * rowCount];
        for (int row = 0; row < rowCount; row++) {
            if (basis[row] >= 2 * rowCount) {
                solution[basis[row] - 2 * rowCount] = values[row];
            }
        }
        return solution;
    }

    /** By how much the added columns miss the right side, in the worst row. */
    double largestSlack() {
        double largest = 0;
        for (int row = 0; row < rowCount; row++) {
            if (basis[row] < 2 * rowCount) {
                largest = Math.max(largest, values[row]);
            }
        }
        return largest;
    }

    long work() {
        return work;
    }

    private void restart() {
        for (int row = 0; row < rowCount; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = 1;
            basis[row] = 2 * row;
            values[row] = rightSide[row];
        }
        pivots = 0;
    }

    private void computeDuals() {
        Arrays.fill(duals, 0);
        for (int row = 0; row < rowCount; row++) {
            addMultiple(duals, inverse[row], costs[basis[row]]);
        }
        work += (long) rowCount * rowCount / 4 + 1;
    }

    private double reducedCost(int column) {
        Entries entries = columns.get(column);
        double reduced = costs[column];
        for (int i = 0; i < entries.rows.length; i++) {
            reduced -= duals[entries.rows[i]] * entries.coefficients[i];
        }
        work += 2 + entries.rows.length / 2;
        return reduced;
    }

    /** The best column of the next block that has an improving one, or -1. */
    private int price() {
        int best = -1;
        double least = -costTolerance;
        for (int seen = 0; seen < columns.size() && (best < 0 || seen < PRICING_BLOCK); seen++) {
            nextToPrice = nextToPrice + 1 < columns.size() ? nextToPrice + 1 : 0;
            double reduced = reducedCost(nextToPrice);
            if (reduced < least) {
                least = reduced;
                best = nextToPrice;
            }
        }
        return best;
    }

    private boolean pivot(int entering) {
        int leaving = leavingRow(columns.get(entering));
        if (leaving < 0 || basis[leaving] == entering) {
            return false;
        }
        double[] pivotRow = inverse[leaving];
        double scale = 1 / direction[leaving];
        for (int i = 0; i < rowCount; i++) {
            pivotRow[i] *= scale;
        }
        values[leaving] *= scale;
        for (int row = 0; row < rowCount; row++) {
            if (row != leaving && Math.abs(direction[row]) > 1e-14) {
                addMultiple(inverse[row], pivotRow, -direction[row]);
                values[row] = Math.max(0, values[row] - direction[row] * values[leaving]);
                work += rowCount / 6 + 1;
            }
        }
        addMultiple(duals, pivotRow, reducedCost(entering));
        basis[leaving] = entering;
        pivots++;
        return true;
    }

    private int leavingRow(Entries entering) {
        int leaving = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rowCount; row++) {
            double[] inverseRow = inverse[row];
            double rate = 0;
            for (int i = 0; i < entering.rows.length; i++) {
                rate += inverseRow[entering.rows[i]] * entering.coefficients[i];
            }
            direction[row] = rate;
            // The small addition prefers a large pivot among ties.
            if (rate > LEAST_PIVOT && (values[row] + 1e-13) / rate < least) {
                least = (values[row] + 1e-13) / rate;
                leaving = row;
            }
        }
        work += (long) rowCount * (2 + entering.rows.length / 2);
        return leaving;
    }

    private static void addMultiple(double[] target, double[] source, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
