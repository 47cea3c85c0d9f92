package org.bailiwick.problem.districts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.score.ShareCount;

/**
 * Checks that too few districts can have a share, by the dual of the knapsack that found it.
 *
 * <p>A unit's surplus is its part less the threshold times its whole. Districts that reach the threshold have a surplus
 * of 0 or more together, and at least P people, the sum of their minimums. So for any price λ ≥ 0 of a person, the sum
 * of surplus + λ × people over their units is at least λP. If even the sum of all its positive terms is less, there
 * are no such districts. Any price that shows this is a proof, however it was found.
 */
final class ShareCheck {
    /** More than the sums can be off, as a share of the whole base. */
    private static final double SUMMING_ERROR = 1e-10;

    private static final int HALVINGS = 100;

    private final StatedLimits limits;
    private final ShareCount count;

    ShareCheck(StatedLimits limits, ShareCount count) {
        this.limits = limits;
        this.count = count;
    }

    boolean rulesOut(int districts) {
        if (districts <= 0 || districts > limits.min().length) {
            return districts > 0;
        }
        double needed = Arrays.stream(limits.min()).sorted().limit(districts).sum();
        double high = count.band().high();
        return rulesOut(needed, count.band().low(), 1) || (Double.isFinite(high) && rulesOut(needed, high, -1));
    }

    private boolean rulesOut(double needed, double threshold, int side) {
        double[] people = limits.people();
        double[] surplus = units().mapToDouble(v -> side * (count.part()[v] - threshold * count.whole()[v]))
                .toArray();
        double tooLow = 0;
        double enough = units().filter(v -> people[v] > 0)
                .mapToDouble(v -> -surplus[v] / people[v])
                .reduce(0, Math::max);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (tooLow + enough) / 2;
            if (limits.sum(units().filter(v -> surplus[v] + middle * people[v] > 0)) < needed) {
                tooLow = middle;
            } else {
                enough = middle;
            }
        }
        double price = enough;
        double most = units().mapToDouble(v -> Math.max(0, surplus[v] + price * people[v]))
                .sum();
        return most
                < price * needed - SUMMING_ERROR * Arrays.stream(count.whole()).sum();
    }

    private IntStream units() {
        return IntStream.range(0, limits.people().length);
    }
}
