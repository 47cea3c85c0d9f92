package org.bailiwick.solver.districts.annealing;

import java.util.Arrays;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.MutablePartition;

/**
 * A price per person above or below each district's bounds. A price rises while its bound is broken and sinks while
 * it holds, so that it comes to rest near the bound's Lagrange multiplier and the search stays at the edge of validity.
 */
final class BalancePenalty {
    static final double RISE = 1.23;
    private static final double FIRST_FALL = 0.8;

    private final long[] people;
    private final long[] min;
    private final long[] max;

    /** For district d, the price of too many people is at 2d, and that of too few at 2d + 1. */
    private final double[] prices;

    private final boolean[] everBroken;

    private final double fall;
    private final double ceiling;

    BalancePenalty(MutablePartition partition, Bounds bounds, double firstPrice) {
        people = partition.people;
        min = bounds.min();
        max = bounds.max();
        prices = new double[2 * people.length];
        everBroken = new boolean[prices.length];
        Arrays.fill(prices, firstPrice);
        ceiling = 1e6 * firstPrice;
        fall = fallAmong(people.length);
    }

    /** Among many limits each must be broken more rarely, or they never all hold at once. */
    static double fallAmong(int limits) {
        double brokenShare = Math.min(0.31, 1.5 / limits);
        return StrictMath.pow(RISE, -brokenShare / (1 - brokenShare));
    }

    /** By how much the penalty would rise if so many people moved. */
    double change(int from, int to, long moving) {
        return of(from, people[from] - moving)
                - of(from, people[from])
                + of(to, people[to] + moving)
                - of(to, people[to]);
    }

    private double of(int district, long population) {
        return prices[2 * district] * Math.max(0, population - max[district])
                + prices[2 * district + 1] * Math.max(0, min[district] - population);
    }

    void adapt(double floor) {
        for (int i = 0; i < prices.length; i++) {
            int d = i / 2;
            boolean broken = i % 2 == 0 ? people[d] > max[d] : people[d] < min[d];
            everBroken[i] |= broken;
            double sinking = everBroken[i] ? fall : FIRST_FALL;
            prices[i] = Math.min(ceiling, Math.max(floor, prices[i] * (broken ? RISE : sinking)));
        }
    }
}
