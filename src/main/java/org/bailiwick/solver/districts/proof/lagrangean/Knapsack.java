package org.bailiwick.solver.districts.proof.lagrangean;

import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * The cheapest district about one center, if units may be split and need not touch. Every person of a unit earns that
 * unit's price, so the district takes units by ascending rate (km² − price) up to a threshold: a continuous knapsack,
 * solved in time linear in the units.
 */
public final class Knapsack {
    private final WorkMeter meter;
    private final double[] bandRates;
    private final double[] bandPeople;
    private double min;
    private double max;
    private int bandSize;
    private double value;
    private double threshold;
    private double tieShare;

    /** For at most {@code capacity} units. */
    public Knapsack(int capacity, WorkMeter meter) {
        this.meter = meter;
        bandRates = new double[capacity];
        bandPeople = new double[capacity];
    }

    /** Sets the least and the greatest population of the districts to come. */
    public void limit(double least, double greatest) {
        min = least;
        max = greatest;
    }

    /**
     * Chooses among the first {@code count} units, whose km² to the center are in {@code row}. It is fastest if the
     * threshold is within {@code drift} of the guess. False if the units hold too few people.
     */
    public boolean solve(double[] row, double[] prices, double[] people, int count, double guess, double drift) {
        return solveBetween(row, prices, people, count, guess - drift, guess + drift)
                || solveBetween(row, prices, people, count, guess - 10 * drift, guess + 10 * drift)
                || solveBetween(row, prices, people, count, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The last district's inertia minus its earnings. */
    public double value() {
        return value;
    }

    /** The rate up to which it took units. */
    public double threshold() {
        return threshold;
    }

    /** The share that it took of a unit with this rate. */
    public double share(double rate) {
        return rate < threshold ? 1 : rate == threshold ? tieShare : 0;
    }

    /** The share that it took of the units at the threshold. */
    double tieShare() {
        return tieShare;
    }

    private boolean solveBetween(double[] row, double[] prices, double[] people, int count, double low, double high) {
        double taken = 0;
        double sum = 0;
        int size = 0;
        for (int i = 0; i < count; i++) {
            double rate = row[i] - prices[i];
            if (rate < low) {
                taken += people[i];
                sum += people[i] * rate;
            } else if (rate <= high) {
                bandRates[size] = rate;
                bandPeople[size++] = people[i];
            }
        }
        bandSize = size;
        meter.spend(20 + count + 8L * size);
        double gainful = taken + peopleBelow(0);
        boolean tooFew = low > 0 || (high >= 0 && gainful < min);
        boolean tooMany = high < 0 || (low <= 0 && gainful > max);
        double target = tooMany ? max : min;
        if ((tooFew || tooMany)
                && (target < taken || target > taken + peopleBelow(Double.POSITIVE_INFINITY) || size == 0)) {
            return false;
        }
        threshold = tooFew || tooMany ? select(target - taken) : 0;
        double tied = 0;
        for (int i = 0; i < size; i++) {
            if (bandRates[i] < threshold) {
                taken += bandPeople[i];
                sum += bandPeople[i] * bandRates[i];
            } else if (bandRates[i] == threshold) {
                tied += bandPeople[i];
            }
        }
        // This is the dual value of the threshold, which is a lower bound whatever the threshold is.
        value = sum + threshold * ((threshold < 0 ? max : min) - taken);
        tieShare = tied > 0 ? Math.max(0, Math.min(1, (target - taken) / tied)) : 0;
        return true;
    }

    private double peopleBelow(double rate) {
        double sum = 0;
        for (int i = 0; i < bandSize; i++) {
            sum += bandRates[i] < rate ? bandPeople[i] : 0;
        }
        return sum;
    }

    /** The least rate in the band up to which that many people live: a weighted quickselect. */
    private double select(double wanted) {
        int from = 0;
        int to = bandSize;
        double missing = wanted;
        while (true) {
            double pivot = bandRates[(from + to) >>> 1];
            int less = from;
            int greater = to;
            double below = 0;
            double tied = 0;
            for (int i = from; i < greater; ) {
                if (bandRates[i] < pivot) {
                    below += bandPeople[i];
                    swap(i++, less++);
                } else if (bandRates[i] > pivot) {
                    swap(i, --greater);
                } else {
                    tied += bandPeople[i++];
                }
            }
            if (missing <= below && less > from) {
                to = less;
            } else if (missing <= below + tied || greater == to) {
                return pivot;
            } else {
                missing -= below + tied;
                from = greater;
            }
        }
    }

    private void swap(int a, int b) {
        double rate = bandRates[a];
        bandRates[a] = bandRates[b];
        bandRates[b] = rate;
        double weight = bandPeople[a];
        bandPeople[a] = bandPeople[b];
        bandPeople[b] = weight;
    }
}
