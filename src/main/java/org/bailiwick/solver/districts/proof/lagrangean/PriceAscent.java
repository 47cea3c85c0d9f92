package org.bailiwick.solver.districts.proof.lagrangean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * Maximizes the Lagrangean bound of the Hess model, in which prices replace the rule that each unit joins one district
 * (Validi, Buchanan and Lykhovyd, "Imposing contiguity constraints in political districting models").
 *
 * <p>Plain subgradients crawl here, because the cheapest centers huddle in one place. So the choice of centers is
 * softened to a Boltzmann distribution, the smooth function is climbed with Nesterov's momentum, and the temperature
 * falls. The bound itself is always that of the hard choice.
 */
public final class PriceAscent {
    /** High momentum carries whole regions to their price level; low momentum then lets the details settle. */
    private static final double TRAVELLING_MOMENTUM = 0.98;

    private static final double SETTLING_MOMENTUM = 0.85;
    /** Settling begins at this multiple of the final blur. */
    private static final double SETTLING_BLUR = 6;
    /** The momentum that a unit loses when it is pushed back in full. */
    private static final double BRAKE = 0.4;
    /** A center this many temperatures above the cheapest has no weight to speak of. */
    private static final double NEGLIGIBLE = 9;
    /** Only a pass over all centers gives a bound. The rounds between use the cheapest center of each neighborhood. */
    private static final int ROUNDS_PER_FULL_PASS = 20;

    /** A center in use, and the people that it adds by going from its lower bound to its upper. */
    private record Use(double threshold, double room) {}

    private record Square(int level, double column, double row) {}

    private final List<FractionalDistricts> groups;
    private final Points points;
    private final double[] people;
    private final WorkMeter meter;
    private final int districtCount;
    private final double districtSize;
    private final double cooling;
    private final double[] prices;
    private final double[] velocity;
    private final int[][] active;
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
    public PriceAscent(
            List<DistrictGroup> groups, Points points, double[] start, double blur, double cooling, WorkMeter meter) {
        this.groups = groups.stream()
                .map(group -> new FractionalDistricts(group, points, meter))
                .toList();
        this.meter = meter;
        this.cooling = cooling;
        this.points = points;
        people = points.people();
        districtCount = groups.stream().mapToInt(DistrictGroup::count).sum();
        long largest = groups.stream().mapToLong(DistrictGroup::max).max().orElseThrow();
        districtSize =
                Math.max(1, Math.min((double) largest, 2 * Arrays.stream(people).sum() / districtCount));
        temperature = Math.max(blur / districtCount, 1e-100);
        prices = start.clone();
        bestPrices = start;
        velocity = new double[people.length];
        active = new int[groups.size()][];
        usage = groups.stream().map(group -> new double[group.centers().length]).toArray(double[][]::new);
    }

    /** Does one round, and tells whether it was the last: it gave a bound, and the blur has fallen to its final size. */
    public boolean step(double finalBlur) {
        if (round++ % ROUNDS_PER_FULL_PASS == 0) {
            level();
            solveAll(prices);
            Arrays.setAll(active, g -> representatives(groups.get(g)));
            double value = valueAt(prices);
            if (value > bound) {
                bound = value;
                bestPrices = prices.clone();
            }
        }

        double[] cover = new double[people.length];
        for (int g = 0; g < groups.size(); g++) {
            double[] weights = weigh(groups.get(g), active[g]);
            groups.get(g).addCover(weights, cover);
            for (int candidate = 0; candidate < weights.length; candidate++) {
                usage[g][candidate] += 0.1 * (weights[candidate] - usage[g][candidate]);
            }
        }
        double blur = temperature * districtCount;
        move(cover, blur > SETTLING_BLUR * finalBlur ? TRAVELLING_MOMENTUM : SETTLING_MOMENTUM);
        temperature *= cooling;
        meter.spend(100 + (4L + groups.size()) * people.length);
        return round % ROUNDS_PER_FULL_PASS == 1 && blur <= Math.max(finalBlur, 1e-90);
    }

    /** Raises the price of units that are taken less than once, and lowers that of the others. */
    private void move(double[] cover, double momentum) {
        for (int unit = 0; unit < people.length; unit++) {
            if (people[unit] > 0) {
                double shortfall = Math.max(-2, 1 - cover[unit]);
                double push = temperature / districtSize * shortfall;
                double braking = push * velocity[unit] < 0 ? BRAKE * Math.min(1, Math.abs(shortfall)) : 0;
                velocity[unit] = (momentum - braking) * velocity[unit] + push;
                prices[unit] += momentum * velocity[unit] + push;
            }
        }
    }

    /**
     * Adds to all prices the amount at which the districts in use, each at its upper bound if its threshold is below that
     * amount and else at its lower, hold the whole population. With narrow bounds this direction is too flat to climb.
     */
    private void level() {
        List<Use> uses = new ArrayList<>();
        double missing = Arrays.stream(people).sum();
        for (int g = 0; g < groups.size(); g++) {
            DistrictGroup group = groups.get(g).group();
            double sum = Arrays.stream(usage[g]).sum();
            missing -= group.count() * (double) group.min();
            for (int candidate = 0; candidate < usage[g].length; candidate++) {
                if (usage[g][candidate] > 0) {
                    double room = (double) (group.max() - group.min()) * group.count() * usage[g][candidate] / sum;
                    uses.add(new Use(groups.get(g).threshold(candidate), room));
                }
            }
        }
        uses.sort(Comparator.comparingDouble(Use::threshold));
        meter.spend(40L * uses.size());
        for (Use use : uses) {
            missing -= use.room;
            if (missing < 0) {
                Arrays.setAll(prices, unit -> prices[unit] + use.threshold);
                groups.forEach(districts -> districts.expectPricesHigherBy(use.threshold));
                return;
            }
        }
    }

    private void solveAll(double[] perPerson) {
        for (FractionalDistricts districts : groups) {
            districts.setPrices(perPerson);
            for (int candidate = 0; candidate < districts.values().length; candidate++) {
                districts.solve(candidate, 4 * drift());
            }
        }
    }

    /**
     * The cheapest center of each square. Among the cheap centers the squares are so small that those inside differ by
     * about a temperature. Dear centers only stand guard against drifting prices, and share larger squares.
     */
    private int[] representatives(FractionalDistricts districts) {
        double[] values = districts.values();
        double least = values[Indices.ofLeast(values)];
        double finest = 1.5 * Math.sqrt(temperature / districtSize / Points.KM2_PER_M2);
        Map<Square, Integer> cheapest = new LinkedHashMap<>();
        for (int candidate = 0; candidate < values.length; candidate++) {
            int center = districts.group().centers()[candidate];
            int level = Math.getExponent(1 + (values[candidate] - least) / temperature) / 2;
            double side = Math.scalb(finest, level);
            Square square =
                    new Square(level, Math.floor(points.x()[center] / side), Math.floor(points.y()[center] / side));
            cheapest.merge(square, candidate, (old, next) -> values[next] < values[old] ? next : old);
        }
        meter.spend(20L * values.length);
        return cheapest.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Solves these centers, and shares the group's districts among them. */
    private double[] weigh(FractionalDistricts districts, int[] candidates) {
        districts.setPrices(prices);
        double[] values = districts.values();
        double least = Double.POSITIVE_INFINITY;
        for (int candidate : candidates) {
            districts.solve(candidate, drift());
            least = Math.min(least, values[candidate]);
        }
        double[] weights = new double[values.length];
        double sum = 0;
        for (int candidate : candidates) {
            double excess = (values[candidate] - least) / temperature;
            weights[candidate] = excess < NEGLIGIBLE ? StrictMath.exp(-excess) : 0;
            sum += weights[candidate];
        }
        for (int candidate : candidates) {
            weights[candidate] *= districts.group().count() / sum;
        }
        meter.spend(2L * values.length + 15L * candidates.length);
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
        return value - Points.roundingError(Math.abs(value) + magnitude * (districtCount + 2), people.length);
    }

    public double bound() {
        return bound;
    }

    /** The prices per person that prove the bound. */
    public double[] prices() {
        return bestPrices;
    }

    /** For each group and each unit, how much it has lately served as a center. */
    public double[][] centerUsage() {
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
    public List<DistrictGroup> reduced(double cutoff) {
        solveAll(bestPrices);
        double gap = Math.max(Double.MIN_NORMAL, cutoff - valueAt(bestPrices));
        return groups.stream().map(districts -> districts.reduced(gap)).toList();
    }
}
