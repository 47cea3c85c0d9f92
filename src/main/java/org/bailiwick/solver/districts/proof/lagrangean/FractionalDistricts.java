package org.bailiwick.solver.districts.proof.lagrangean;

import java.util.Arrays;
import java.util.BitSet;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * For each possible center of a group, the cheapest district if units may be split and need not touch: a {@link
 * Knapsack} over all of the group's units.
 */
final class FractionalDistricts {
    private static final int MOST_CACHED_COSTS = 2_000_000;

    private final DistrictGroup group;
    private final Points points;
    private final WorkMeter meter;
    private final int[] units;
    private final Points inhabited;
    private final double[] people;
    private final double[] prices;
    private final double[][] distances;
    private final boolean cached;
    private final double[] values;
    private final double[] thresholds;
    private final double[] tieShares;
    private final double[] cover;
    private final Knapsack knapsack;

    /** The group's units must hold at least its least population. */
    FractionalDistricts(DistrictGroup group, Points points, WorkMeter meter) {
        this.group = group;
        this.points = points;
        this.meter = meter;
        units = group.units().stream().filter(unit -> points.people()[unit] > 0).toArray();
        inhabited = points.subset(units);
        people = inhabited.people();
        int centerCount = group.centers().length;
        cached = (long) units.length * centerCount <= MOST_CACHED_COSTS;
        distances = new double[cached ? centerCount : 1][units.length];
        for (int candidate = 0; cached && candidate < centerCount; candidate++) {
            measure(candidate, distances[candidate]);
        }
        prices = new double[units.length];
        cover = new double[units.length];
        knapsack = new Knapsack(units.length, meter);
        knapsack.limit((double) group.min(), (double) group.max());
        values = new double[centerCount];
        thresholds = new double[centerCount];
        tieShares = new double[centerCount];
    }

    DistrictGroup group() {
        return group;
    }

    /** For each center, its district's inertia minus earnings when it was last solved. */
    double[] values() {
        return values;
    }

    /** The (km² − price) up to which the center took units when it was last solved. */
    double threshold(int candidate) {
        return thresholds[candidate];
    }

    void expectPricesHigherBy(double rise) {
        Arrays.setAll(thresholds, candidate -> thresholds[candidate] - rise);
    }

    void setPrices(double[] perPerson) {
        for (int i = 0; i < units.length; i++) {
            prices[i] = perPerson[units[i]];
        }
    }

    /** Solves one center. It is fastest if the threshold has moved by less than {@code drift} since the last time. */
    void solve(int candidate, double drift) {
        knapsack.solve(row(candidate), prices, people, people.length, thresholds[candidate], drift);
        values[candidate] = knapsack.value();
        thresholds[candidate] = knapsack.threshold();
        tieShares[candidate] = knapsack.tieShare();
    }

    /** Solves one center afresh after its point has moved. */
    void solveMoved(int candidate) {
        if (cached) {
            measure(candidate, distances[candidate]);
        }
        solve(candidate, 0.3 * Math.abs(thresholds[candidate]));
    }

    /** Adds to each unit's total how often it is taken when the centers' districts are used with these weights. */
    void addCover(double[] weights, double[] total) {
        Arrays.fill(cover, 0);
        for (int candidate = 0; candidate < weights.length; candidate++) {
            double weight = weights[candidate];
            if (weight > 0) {
                double[] row = row(candidate);
                double threshold = thresholds[candidate];
                for (int i = 0; i < row.length; i++) {
                    double rate = row[i] - prices[i];
                    if (rate <= threshold) {
                        cover[i] += rate < threshold ? weight : weight * tieShares[candidate];
                    }
                }
                meter.spend(row.length);
            }
        }
        for (int i = 0; i < units.length; i++) {
            total[units[i]] += cover[i];
        }
    }

    /** The sum of the values of the cheapest distinct centers. */
    double leastTotal() {
        return Arrays.stream(values).sorted().limit(group.count()).sum();
    }

    /** The group without the centers and units whose use would raise {@link #leastTotal} by {@code gap} or more. */
    DistrictGroup reduced(double gap) {
        double lastChosen = Arrays.stream(values).sorted().toArray()[group.count() - 1];
        IntList centers = new IntList();
        BitSet useful = (BitSet) group.units().clone();
        Arrays.stream(units).forEach(useful::clear);
        for (int candidate = 0; candidate < values.length; candidate++) {
            double left = gap - Math.max(0, values[candidate] - lastChosen);
            if (left > 0) {
                centers.add(group.centers()[candidate]);
                double[] row = row(candidate);
                for (int i = 0; i < row.length; i++) {
                    if (people[i] * (row[i] - prices[i] - thresholds[candidate]) < left) {
                        useful.set(units[i]);
                    }
                }
                meter.spend(row.length);
            }
        }
        return group.withCenters(centers.toArray()).withUnits(useful);
    }

    private double[] row(int candidate) {
        if (cached) {
            return distances[candidate];
        }
        measure(candidate, distances[0]);
        return distances[0];
    }

    private void measure(int candidate, double[] row) {
        int center = group.centers()[candidate];
        inhabited.perPerson(points.x()[center], points.y()[center], row);
        meter.spend(units.length);
    }
}
