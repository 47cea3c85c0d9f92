package org.bailiwick.solver.centers.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;

/**
 * A lower bound on the cost of a set cover, from prices on the rows that subgradient steps improve.
 *
 * @param reducedCosts no cover that uses a column costs less than the bound plus the column's entry here
 */
record LagrangeanBound(double value, double[] reducedCosts) {
    private static final int PATIENCE = 12;
    private static final double LEAST_STEP = 0.005;

    /** Tries for a bound above {@code limit}, in at most {@code iterations} passes over the matrix. */
    static LagrangeanBound towards(SetCover cover, double limit, long iterations, Budget budget) {
        double[] prices = startingPrices(cover);
        double[] direction = new double[prices.length];
        double target = limit * 1.03 + Arrays.stream(prices).average().orElse(0);
        LagrangeanBound best = new LagrangeanBound(0, cover.costs());
        double step = 1;
        int stalled = 0;
        for (long i = 0; i < iterations && step > LEAST_STEP && !best.exceeds(limit); i++) {
            SearchStopped.ifInterrupted(budget);
            LagrangeanBound current = at(cover, prices);
            if (current.value > best.value) {
                best = current;
                stalled = 0;
            } else if (++stalled % PATIENCE == 0) {
                step /= 2;
            }
            double norm = current.steer(cover, prices, direction);
            if (norm == 0) {
                break;
            }
            double length = step * (target - current.value) / norm;
            Arrays.setAll(prices, row -> Math.max(0, prices[row] + length * direction[row]));
        }
        return best;
    }

    boolean exceeds(double limit) {
        return clearlyAbove(value, limit);
    }

    /** The columns that a cover within the limit can use. */
    int[] usableColumns(double limit) {
        return IntStream.range(0, reducedCosts.length)
                .filter(column -> !clearlyAbove(value + reducedCosts[column], limit))
                .toArray();
    }

    private static boolean clearlyAbove(double bound, double limit) {
        return bound > limit * (1 + 1e-9);
    }

    private static double[] startingPrices(SetCover cover) {
        double[] prices = new double[cover.rows().length];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
        for (int column = 0; column < cover.columns().length; column++) {
            int[] rows = cover.columns()[column];
            for (int row : rows) {
                prices[row] = Math.min(prices[row], cover.costs()[column] / rows.length);
            }
        }
        return prices;
    }

    private static LagrangeanBound at(SetCover cover, double[] prices) {
        double value = Arrays.stream(prices).sum();
        double[] reducedCosts = new double[cover.columns().length];
        for (int column = 0; column < reducedCosts.length; column++) {
            double reduced = cover.costs()[column];
            for (int row : cover.columns()[column]) {
                reduced -= prices[row];
            }
            reducedCosts[column] = reduced;
            value += Math.min(0, reduced);
        }
        return new LagrangeanBound(value, reducedCosts);
    }

    /** Blends the subgradient into the direction, which damps zigzags, and returns its squared length. */
    private double steer(SetCover cover, double[] prices, double[] direction) {
        Arrays.setAll(direction, row -> 0.7 * direction[row] + 1);
        for (int column = 0; column < reducedCosts.length; column++) {
            if (reducedCosts[column] < 0) {
                for (int row : cover.columns()[column]) {
                    direction[row]--;
                }
            }
        }
        double norm = 0;
        for (int row = 0; row < direction.length; row++) {
            if (prices[row] == 0 && direction[row] < 0) {
                direction[row] = 0;
            }
            norm += direction[row] * direction[row];
        }
        return norm;
    }
}
