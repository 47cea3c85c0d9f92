package org.bailiwick.solver.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.Budget;

/**
 * A large, sparse linear program, solved roughly by Chambolle and Pock's primal-dual steps. A step costs one pass over the
 * terms, and rows may come and go between steps, which suits cutting planes where the simplex method is too slow. The bound
 * holds however rough the solution is. Costs, bounds and coefficients should be near 1.
 */
@Internal
public final class PrimalDual {
    private static final double ROUNDING = 1e-10;

    /** How much faster the values move than the prices. */
    private static final double PRIMAL_WEIGHT = 2;

    /** The sum of the terms is at least a constant. A row belongs to one program. */
    public static final class Row {
        private final int[] variables;
        private final double[] coefficients;
        private final double least;
        private final double pace;
        private double price;
        private double priceSum;

        private Row(int[] variables, double[] coefficients, double least) {
            this.variables = variables;
            this.coefficients = coefficients;
            this.least = least;
            pace = 1
                    / Math.max(
                            ROUNDING, Arrays.stream(coefficients).map(Math::abs).sum());
        }

        /** Divided by its largest coefficient. */
        public static Row scaled(int[] variables, double[] coefficients, double least) {
            double largest = Arrays.stream(coefficients)
                    .map(Math::abs)
                    .filter(size -> size > 0)
                    .max()
                    .orElse(1);
            return new Row(
                    variables,
                    Arrays.stream(coefficients).map(term -> term / largest).toArray(),
                    least / largest);
        }

        /** Equal for rows that say the same, and seldom for others. */
        private long fingerprint() {
            return IntStream.range(0, variables.length)
                    .mapToLong(i -> new SplittableRandom(variables[i] + 31 * Double.doubleToLongBits(coefficients[i]))
                            .nextLong())
                    .sum();
        }

        private double lack(double[] values) {
            double lack = least;
            for (int i = 0; i < variables.length; i++) {
                lack -= coefficients[i] * values[variables[i]];
            }
            return lack;
        }

        private void discount(double[] reducedCosts) {
            for (int i = 0; i < variables.length && price > 0; i++) {
                reducedCosts[variables[i]] -= price * coefficients[i];
            }
        }
    }

    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final double[] values;
    private final List<Row> rows = new ArrayList<>();
    private int required;

    /** Minimizes over variables with finite bounds. */
    public PrimalDual(double[] costs, double[] lower, double[] upper) {
        this.costs = costs;
        this.lower = lower.clone();
        this.upper = upper;
        values = lower.clone();
    }

    /** Adds a row for good. They come before all cuts. */
    public void require(Row row) {
        rows.add(row);
        required++;
    }

    /** Replaces the cuts that have no price by these, without repeats. */
    public void renewCuts(List<Row> fresh) {
        List<Row> cuts = rows.subList(required, rows.size());
        cuts.removeIf(row -> row.price == 0);
        Set<Long> known = cuts.stream().map(Row::fingerprint).collect(Collectors.toSet());
        fresh.stream().filter(row -> known.add(row.fingerprint())).forEach(rows::add);
    }

    /** Holds a variable at its upper bound. The bound of the program is then for what is left of it. */
    public void raise(int variable) {
        lower[variable] = upper[variable];
    }

    public double[] values() {
        return values.clone();
    }

    /** Takes some steps, and ends at their mean, which circles the optimum less than they do. An interrupted run takes fewer. */
    public void run(int mostSteps, Budget budget) {
        double[] weights = new double[costs.length];
        Arrays.fill(weights, ROUNDING);
        for (Row row : rows) {
            IntStream.range(0, row.variables.length)
                    .forEach(i -> weights[row.variables[i]] += Math.abs(row.coefficients[i]));
            row.priceSum = 0;
        }
        double[] reduced = reducedCosts();
        double[] ahead = new double[costs.length];
        double[] sums = new double[costs.length];
        int taken = 0;
        for (; taken < mostSteps && (taken == 0 || !budget.interrupted()); taken++) {
            for (int j = 0; j < costs.length; j++) {
                double next = values[j] - PRIMAL_WEIGHT * reduced[j] / weights[j];
                next = next < lower[j] ? lower[j] : next > upper[j] ? upper[j] : next;
                ahead[j] = 2 * next - values[j];
                values[j] = next;
                sums[j] += next;
                reduced[j] = costs[j];
            }
            for (Row row : rows) {
                double price = row.price + row.pace / PRIMAL_WEIGHT * row.lack(ahead);
                row.price = price > 0 ? price : 0;
                row.priceSum += row.price;
                row.discount(reduced);
            }
        }
        int steps = taken;
        Arrays.setAll(values, j -> sums[j] / steps);
        rows.forEach(row -> row.price = row.priceSum / steps);
    }

    /** The Lagrangean bound at the present prices, less what rounding could have added. */
    public double bound() {
        double[] reduced = reducedCosts();
        double bound = 0;
        double magnitude = 0;
        for (Row row : rows) {
            bound += row.price * row.least;
            magnitude += row.price * (Math.abs(row.least) + 1 / row.pace);
        }
        for (int j = 0; j < costs.length; j++) {
            bound += reduced[j] * (reduced[j] > 0 ? lower[j] : upper[j]);
        }
        return bound - ROUNDING * (magnitude + Math.abs(bound));
    }

    private double[] reducedCosts() {
        double[] reduced = costs.clone();
        rows.forEach(row -> row.discount(reduced));
        return reduced;
    }
}
