package org.bailiwick.solver.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.solver.mip.BoxStep;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangean bound for assigning units to given centers within population bounds, contiguity aside. Each center
 * pays a price per person, every unit goes where it is then cheapest, and the prices move until the bound meets the
 * optimum of the transportation problem. A round takes O(units × centers) time and no matrix.
 */
public final class CenterPrices {
    private static final int COSTS_PER_STEP = 1_000_000;
    /** With more centers the master program is too large, and the bound stays that of the starting prices. */
    private static final int MOST_PRICED_CENTERS = 300;

    /** What it costs to serve a unit from each center. */
    @FunctionalInterface
    public interface Costs {
        /** Fills in one cost per center: infinite where it may not serve the unit, and finite at least once. */
        void fill(int unit, double[] byCenter);
    }

    /** One of the assignments that mix into the fractional optimum: the cheapest at these prices. */
    public record Share(double weight, double[] prices) {}

    private final double[] populations;
    private final double[] min;
    private final double[] max;
    private final Costs costs;
    private final double total;
    private final double[] byCenter;
    private final double[] loads;
    private final List<double[]> tried = new ArrayList<>();
    private @Nullable BoxStep ascent;
    private double[] prices;
    private double[] bestPrices;
    private double bound = Double.NEGATIVE_INFINITY;
    private int nextUnit;
    private double cost;
    private double magnitude;
    private double scale;
    private boolean proposing;
    private boolean finished;
    private long work;

    public CenterPrices(double[] populations, double[] min, double[] max, Costs costs, double[] startingPrices) {
        double people = Arrays.stream(populations).sum();
        this.populations = populations;
        this.min = Arrays.stream(min).map(limit -> Math.max(0, limit)).toArray();
        this.max = Arrays.stream(max).map(limit -> Math.min(people, limit)).toArray();
        this.costs = costs;
        total = people > 0 ? people : 1;
        prices = startingPrices;
        bestPrices = startingPrices;
        byCenter = new double[min.length];
        loads = new double[min.length];
    }

    /** Works for a few milliseconds at most. Where no assignment fits, the bound grows very large. */
    public void step() {
        if (ascent != null && proposing) {
            proposing = !ascent.propose();
            if (!proposing) {
                prices = Arrays.stream(ascent.trial())
                        .map(price -> price / total)
                        .toArray();
                finished = ascent.promisedGain() <= 2e-11 * scale || tried.size() > 200 + 60 * min.length;
            }
            return;
        }
        int end = Math.min(populations.length, nextUnit + 1 + COSTS_PER_STEP / min.length);
        work += (long) (end - nextUnit) * (min.length + 2) + 100;
        for (; nextUnit < end; nextUnit++) {
            int center = cheapest(nextUnit, prices);
            loads[center] += populations[nextUnit];
            cost += byCenter[center];
            magnitude += Math.abs(byCenter[center]);
        }
        if (nextUnit == populations.length) {
            finishRound();
        }
    }

    /** The center where the unit costs least after the centers' payments. */
    public int cheapest(int unit, double[] atPrices) {
        costs.fill(unit, byCenter);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int center = 0; center < byCenter.length; center++) {
            double net = byCenter[center] - atPrices[center] * populations[unit];
            if (net < least) {
                least = net;
                best = center;
            }
        }
        return best;
    }

    private void finishRound() {
        double value = cost;
        double payments = 0;
        for (int center = 0; center < loads.length; center++) {
            value += prices[center] * ((prices[center] > 0 ? min[center] : max[center]) - loads[center]);
            payments += Math.abs(prices[center]) * (loads[center] + max[center]);
        }
        double roundingError = Math.ulp(magnitude + payments) * (populations.length + loads.length + 4);
        if (value - roundingError > bound) {
            bound = value - roundingError;
            bestPrices = prices;
        }
        if (loads.length > MOST_PRICED_CENTERS || payments > 1e100) {
            finished = true;
        } else {
            if (ascent == null) {
                ascent = startAscent();
            }
            double[] fractions = Arrays.stream(loads).map(load -> load / total).toArray();
            ascent.add(loads.length, cost, IntStream.range(0, loads.length).toArray(), fractions);
            ascent.observe(value);
            tried.add(prices);
            proposing = true;
        }
        Arrays.fill(loads, 0);
        nextUnit = 0;
        cost = 0;
        magnitude = 0;
    }

    /** One block per center chooses between its two bounds, and the last block chooses the assignment. */
    private BoxStep startAscent() {
        int count = loads.length;
        scale = magnitude > 0 ? magnitude : 1;
        int[] ones = new int[count + 1];
        Arrays.fill(ones, 1);
        double[] widths = new double[count];
        Arrays.fill(widths, 0.1 * scale);
        double[] start = Arrays.stream(prices).map(price -> price * total).toArray();
        BoxStep started = new BoxStep(new double[count], ones, start, widths, scale);
        for (int center = 0; center < count; center++) {
            started.add(center, 0, new int[] {center}, new double[] {-min[center] / total});
            started.add(center, 0, new int[] {center}, new double[] {-max[center] / total});
        }
        return started;
    }

    public boolean finished() {
        return finished;
    }

    /** No assignment within the bounds costs less. Negative infinity before the first round ends. */
    public double bound() {
        return bound;
    }

    /** The prices that prove the bound. */
    public double[] prices() {
        return bestPrices;
    }

    /** The fractional optimum, once finished. */
    public List<Share> shares() {
        if (ascent == null) {
            return List.of(new Share(1, bestPrices));
        }
        double[] weights = ascent.weights();
        int first = 2 * loads.length;
        return IntStream.range(first, weights.length)
                .filter(column -> weights[column] > 1e-6)
                .mapToObj(column -> new Share(weights[column], tried.get(column - first)))
                .toList();
    }

    /** The arithmetic operations so far, roughly. */
    public long work() {
        return work + (ascent == null ? 0 : ascent.work());
    }
}
