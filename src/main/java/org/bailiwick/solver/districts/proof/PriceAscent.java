package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.List;

/**
 * Maximizes the Lagrangean bound of the Hess model, in which prices replace the rule that each unit joins one district
 * (Validi, Buchanan and Lykhovyd, "Imposing contiguity constraints in political districting models").
 *
 * <p>Plain subgradients crawl here, because the cheapest centers huddle in one place. So the choice of centers is
 * softened to a Boltzmann distribution, the smooth function is climbed with Nesterov's momentum, and the temperature
 * falls. The bound itself is always that of the hard choice.
 */
final class PriceAscent {
    private static final double MOMENTUM = 0.9;
    /** A center this many temperatures above the cheapest has no weight to speak of. */
    private static final double NEGLIGIBLE = 9;
    /** Dear centers are left out for a while; only a pass over all of them gives a bound. */
    private static final int ROUNDS_PER_FULL_PASS = 10;

    private final List<FractionalDistricts> groups;
    private final double[] people;
    private final Meter meter;
    private final int districtCount;
    private final double districtSize;
    private final double cooling;
    private final double[] prices;
    private final double[] velocity;
    private final double[][] slacks;
    private final double[][] usage;
    private double[] bestPrices;
    private double bound = Double.NEGATIVE_INFINITY;
    private double temperature;
    private int round;

    /**
     * @param start a price per person for each unit
     * @param blur how much of the whole inertia the first rounds may overlook
     * @param cooling the factor by which the blur shrinks in each round
     */
    PriceAscent(List<DistrictGroup> groups, Points points, double[] start, double blur, double cooling, Meter meter) {
        this.groups = groups.stream()
                .map(group -> new FractionalDistricts(group, points, meter))
                .toList();
        this.meter = meter;
        this.cooling = cooling;
        people = points.people();
        districtCount = groups.stream().mapToInt(DistrictGroup::count).sum();
        long largest = groups.stream().mapToLong(DistrictGroup::max).max().orElseThrow();
        districtSize =
                Math.max(1, Math.min((double) largest, 2 * Arrays.stream(people).sum() / districtCount));
        temperature = Math.max(blur / districtCount, 1e-100);
        prices = start.clone();
        bestPrices = start;
        velocity = new double[people.length];
        slacks =
                groups.stream().map(group -> new double[group.centers().length]).toArray(double[][]::new);
        usage = groups.stream().map(group -> new double[group.centers().length]).toArray(double[][]::new);
    }

    void step() {
        int age = round++ % ROUNDS_PER_FULL_PASS;
        double[] cover = new double[people.length];
        for (int g = 0; g < groups.size(); g++) {
            double[] weights = weigh(g, age);
            groups.get(g).addCover(weights, cover);
            for (int candidate = 0; candidate < weights.length; candidate++) {
                usage[g][candidate] += 0.15 * (weights[candidate] - usage[g][candidate]);
            }
        }
        if (age == 0) {
            double value = valueAt(prices);
            if (value > bound) {
                bound = value;
                bestPrices = prices.clone();
            }
        }
        for (int unit = 0; unit < people.length; unit++) {
            if (people[unit] > 0) {
                double push = temperature / districtSize * Math.max(-2, 1 - cover[unit]);
                velocity[unit] = MOMENTUM * velocity[unit] + push;
                prices[unit] += MOMENTUM * velocity[unit] + push;
            }
        }
        temperature *= cooling;
        meter.spend(100 + (3L + groups.size()) * people.length);
    }

    /** Solves the centers that may matter by now, and shares the group's districts among them. */
    private double[] weigh(int g, int age) {
        FractionalDistricts districts = groups.get(g);
        districts.setPrices(prices);
        double[] values = districts.values();
        double[] weights = new double[values.length];
        double least = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < values.length; candidate++) {
            if (age == 0 || slacks[g][candidate] < (NEGLIGIBLE + age) * temperature) {
                districts.solve(candidate, drift());
                least = Math.min(least, values[candidate]);
                weights[candidate] = 1;
            }
        }
        double sum = 0;
        for (int candidate = 0; candidate < values.length; candidate++) {
            if (weights[candidate] > 0) {
                slacks[g][candidate] = values[candidate] - least;
                double excess = slacks[g][candidate] / temperature;
                weights[candidate] = excess < NEGLIGIBLE ? StrictMath.exp(-excess) : 0;
                sum += weights[candidate];
            }
        }
        for (int candidate = 0; candidate < values.length; candidate++) {
            weights[candidate] *= districts.group().count() / sum;
        }
        meter.spend(6L * values.length);
        return weights;
    }

    private double drift() {
        return 5 * temperature / districtSize;
    }

    /** The bound, given that every center is solved at these prices, less a margin for rounding errors. */
    private double valueAt(double[] perPerson) {
        double value = 0;
        double magnitude = 0;
        for (int unit = 0; unit < people.length; unit++) {
            value += people[unit] * perPerson[unit];
            magnitude += Math.abs(people[unit] * perPerson[unit]);
        }
        for (FractionalDistricts districts : groups) {
            value += districts.leastTotal();
        }
        return value - Proof.roundingError(Math.abs(value) + magnitude * (districtCount + 2), people.length);
    }

    double bound() {
        return bound;
    }

    /** The prices per person that prove the bound. */
    double[] prices() {
        return bestPrices;
    }

    /** Whether the last round gave a bound and the blur has fallen to this. */
    boolean hasCooledTo(double blur) {
        return round % ROUNDS_PER_FULL_PASS == 1 && temperature * districtCount <= Math.max(blur, 1e-90);
    }

    /** For each group and each unit, how much it has lately served as a center. */
    double[][] centerUsage() {
        double[][] byUnit = new double[groups.size()][people.length];
        for (int g = 0; g < groups.size(); g++) {
            int[] centers = groups.get(g).group().centers();
            for (int candidate = 0; candidate < centers.length; candidate++) {
                byUnit[g][centers[candidate]] = usage[g][candidate];
            }
        }
        return byUnit;
    }

    /** The groups without the centers and units that no plan below the cutoff uses. */
    List<DistrictGroup> reduced(double cutoff) {
        for (FractionalDistricts districts : groups) {
            districts.setPrices(bestPrices);
            for (int candidate = 0; candidate < districts.values().length; candidate++) {
                districts.solve(candidate, drift());
            }
        }
        double gap = Math.max(Double.MIN_NORMAL, cutoff - valueAt(bestPrices));
        return groups.stream().map(districts -> districts.reduced(gap)).toList();
    }
}
