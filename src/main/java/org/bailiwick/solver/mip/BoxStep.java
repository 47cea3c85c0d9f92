package org.bailiwick.solver.mip;

import java.util.Arrays;

/**
 * Maximizes a Lagrangean dual by column generation inside a moving box (Marsten, Hogan and Blankenship, "The Boxstep
 * method for large-scale optimization"). The function has the form
 *
 * <pre>f(prices) = demand · prices + Σ over blocks of count × least (cost − coefficients · prices) of its columns</pre>
 *
 * <p>The caller evaluates f at {@link #trial}, {@linkplain #add adds} the columns that it met, {@linkplain #observe
 * reports} the value and calls {@link #propose}. Bounds come from the caller's evaluations alone, so rounding errors in
 * here cost time but never validity. Pure Java, and deterministic.
 */
public final class BoxStep {
    private static final long WORK_PER_CALL = 2_000_000;
    private static final int MOST_CALLS_PER_PROPOSAL = 200;

    private final double[] demand;
    private final int[] counts;
    private final double[] widths;
    private final DenseSimplex master;
    private double[] center;
    private double[] trial;
    private double best = Double.NEGATIVE_INFINITY;
    private double promised = Double.POSITIVE_INFINITY;
    private double stretch = 1;
    private double largestCost;
    private int calls;

    /**
     * @param widths how far each price may move at first; the box then adapts
     * @param scale the size of f near its maximum, which sets the tolerance
     */
    public BoxStep(double[] demand, int[] counts, double[] start, double[] widths, double scale) {
        this.demand = demand;
        this.counts = counts;
        this.widths = widths;
        center = start;
        trial = start;
        largestCost = scale;
        double[] rightSide = Arrays.copyOf(demand, demand.length + counts.length);
        for (int block = 0; block < counts.length; block++) {
            rightSide[demand.length + block] = counts[block];
        }
        master = new DenseSimplex(rightSide, 1e-11 * scale);
    }

    /** Adds a column. Its coefficients lie between -1 and 1. */
    public void add(int block, double cost, int[] rows, double[] coefficients) {
        int[] allRows = Arrays.copyOf(rows, rows.length + 1);
        double[] allCoefficients = Arrays.copyOf(coefficients, rows.length + 1);
        allRows[rows.length] = demand.length + block;
        allCoefficients[rows.length] = 1;
        largestCost = Math.max(largestCost, Math.abs(cost));
        master.add(cost, allRows, allCoefficients);
    }

    /** The prices to evaluate next. The array is never changed afterwards. */
    public double[] trial() {
        return trial;
    }

    /** Makes the best prices so far the next trial again, for a caller whose values were only estimates. */
    public void retryCenter() {
        trial = center;
        best = Double.NEGATIVE_INFINITY;
        promised = Double.POSITIVE_INFINITY;
    }

    /** Takes the value of f at the trial prices. */
    public void observe(double value) {
        if (Double.isFinite(promised)) {
            double achieved = (value - best) / Math.max(promised - best, Double.MIN_NORMAL);
            if (achieved > 0.5 && !isBalanced()) {
                stretch *= 2;
            } else if (achieved < -1) {
                stretch = Math.max(1e-3, 0.8 * stretch);
            }
        }
        if (value > best) {
            best = value;
            center = trial;
        }
    }

    /** Works for a few milliseconds at most on the next trial prices, and tells whether they are ready. */
    public boolean propose() {
        double reach = largestCost;
        for (int row = 0; row < demand.length; row++) {
            double width = stretch * widths[row];
            master.confineDual(row, center[row] - width, center[row] + width);
            reach += Math.abs(center[row]) + width;
        }
        for (int block = 0; block < counts.length; block++) {
            master.confineDual(demand.length + block, -2 * reach, 2 * reach);
        }
        if (!master.solve(WORK_PER_CALL) && ++calls < MOST_CALLS_PER_PROPOSAL) {
            return false;
        }
        calls = 0;
        trial = new double[demand.length];
        promised = 0;
        for (int row = 0; row < demand.length; row++) {
            trial[row] = master.dual(row);
            promised += demand[row] * trial[row];
        }
        for (int block = 0; block < counts.length; block++) {
            promised += counts[block] * master.dual(demand.length + block);
        }
        return true;
    }

    /** The most that f can still gain inside the box. If the weights are balanced, this holds outside it too. */
    public double promisedGain() {
        return promised - best;
    }

    /** Whether the {@link #weights} meet the demand. */
    public boolean isBalanced() {
        return master.largestSlack() < 1e-5;
    }

    /** The weight of each column, in the order of adding, in the fractional solution of the last proposal. */
    public double[] weights() {
        return master.solution();
    }

    /** The arithmetic operations so far, roughly. */
    public long work() {
        return master.work();
    }
}
