package org.bailiwick.solver.districts.proof.sparse;

import java.util.stream.IntStream;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.districts.proof.lagrangean.Knapsack;

/**
 * Finds the cheapest fractional district about a center, looking only at the units that could earn anything there.
 *
 * <p>A district pays each cut's price for its positive excess. Paying any share of that price for the excess, positive
 * or not, costs no more, and leaves a plain {@link Knapsack} with a surcharge on the region. So every choice of shares
 * gives a lower bound, and they are improved one at a time.
 */
final class NearbyDistricts {
    private static final int MOST_SWEEPS = 6;

    private final PricedUnits map;
    private final CutPool cuts;
    private final double min;
    private final double max;
    private final WorkMeter meter;
    private final Knapsack knapsack;
    private final Side inner;
    private final Side outer;
    private final double[] surcharges = new double[CutPool.SLOTS];
    private final double[] inside = new double[CutPool.SLOTS];
    private final double[] prices;
    private final double[] shares;
    private Reach reach = Reach.withRoomFor(0);
    private long touched;
    private double population;
    private double discount;
    private double tolerance;
    private boolean measured;

    /** The units of a reach on one side of a region's border. */
    private static final class Side {
        final Knapsack knapsack;
        final double[] row;
        final double[] prices;
        final double[] people;
        int count;

        Side(int capacity, WorkMeter meter) {
            knapsack = new Knapsack(capacity, meter);
            row = new double[capacity];
            prices = new double[capacity];
            people = new double[capacity];
        }

        /** Infinite if the side has too few people. */
        double threshold(double least, double greatest, double guess, double drift) {
            knapsack.limit(least, greatest);
            return knapsack.solve(row, prices, people, count, guess, drift)
                    ? knapsack.threshold()
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** The map must hold at least {@code min} people. */
    NearbyDistricts(PricedUnits map, CutPool cuts, double min, double max, WorkMeter meter) {
        this.map = map;
        this.cuts = cuts;
        this.min = min;
        this.max = max;
        this.meter = meter;
        knapsack = new Knapsack(map.size(), meter);
        knapsack.limit(min, max);
        inner = new Side(map.size(), meter);
        outer = new Side(map.size(), meter);
        prices = new double[map.size()];
        shares = new double[map.size()];
    }

    /**
     * Sets a net cost that no district about the center undercuts. It is fastest if the threshold has moved by less than
     * the drift, which must be positive. Once the net cost is {@code enough}, the charges stay as they are.
     */
    void solve(Center center, double drift, double enough) {
        double guess = center.horizon;
        for (double margin = drift; ; margin *= 3) {
            double limit = guess + margin;
            // The units left out lie beyond the limit. If that is beyond the horizon, they would add nothing.
            if (solve(center, map.find(center.x, center.y, limit), drift, enough, MOST_SWEEPS)
                    && center.horizon <= limit) {
                return;
            }
        }
    }

    /** Solves a center over a reach that was found at earlier prices. That guides the prices, but proves nothing. */
    void estimate(Center center, Reach known, double drift, double enough) {
        solve(center, known, drift, enough, 1);
    }

    private boolean solve(Center center, Reach within, double drift, double enough, int sweeps) {
        reach = within;
        center.charged &= cuts.used();
        measured = false;
        if (!solveAtCharges(center, drift)) {
            return false;
        }
        tolerance = 0.01 * drift * max;
        for (int sweep = 0; sweep < sweeps && center.netCost < enough && (touched | center.charged) != 0; sweep++) {
            double before = center.netCost;
            if (!improveCharges(center, drift)) {
                break;
            }
            solveAtCharges(center, drift);
            if (center.netCost < before + tolerance) {
                break;
            }
        }
        return true;
    }

    /** The units whose rate is within a margin of the threshold of a center that was just solved. */
    Reach reach(Center center, double margin) {
        reach = map.find(center.x, center.y, center.horizon + margin);
        charge(center);
        meter.spend(2L * reach.count());
        return reach.where(i -> reach.row()[i] - prices[i] <= center.threshold + margin);
    }

    private boolean solveAtCharges(Center center, double drift) {
        double fixed = charge(center);
        if (!knapsack.solve(reach.row(), prices, reach.people(), reach.count(), center.threshold, drift)) {
            return false;
        }
        center.netCost = knapsack.value() + fixed;
        center.threshold = knapsack.threshold();
        center.horizon = center.threshold + discount;
        return true;
    }

    /** Sets what each unit earns after the center's charges, and returns what an empty district would pay. */
    private double charge(Center center) {
        discount = 0;
        double fixed = 0;
        for (long rest = center.charged; rest != 0; rest &= rest - 1) {
            int slot = CutPool.first(rest);
            RoundingCut cut = cuts.cut(slot);
            surcharges[slot] = center.charge(slot) * cuts.price(slot);
            discount += cut.ofMinimum() ? surcharges[slot] : 0;
            fixed += surcharges[slot] * cut.excess(0, 0);
        }
        loadPrices(center.charged);
        return fixed;
    }

    private void loadPrices(long charged) {
        double[] all = map.prices();
        long[] regions = map.regions();
        int[] units = reach.units();
        long met = 0;
        long last = 0;
        double change = discount;
        for (int i = 0; i < reach.count(); i++) {
            long slots = regions[units[i]];
            if (slots != last) {
                last = slots;
                met |= slots;
                change = discount;
                for (long rest = slots & charged; rest != 0; rest &= rest - 1) {
                    change -= surcharges[CutPool.first(rest)];
                }
            }
            prices[i] = all[units[i]] + change;
        }
        touched = met;
        meter.spend(10 + reach.count() / 2);
    }

    /** Sets anew each charge that might gain more than the tolerance, and tells whether there was one. */
    private boolean improveCharges(Center center, double drift) {
        measure();
        boolean changed = false;
        for (long rest = touched | center.charged; rest != 0; rest &= rest - 1) {
            int slot = CutPool.first(rest);
            double excess = cuts.cut(slot).excess(inside(slot), population);
            double unpaid = Math.max(0, excess) - center.charge(slot) * excess;
            if (unpaid * cuts.price(slot) > tolerance) {
                improveCharge(center, slot, drift);
                changed = true;
            }
        }
        return changed;
    }

    /** An excess of 0 fixes the people on one side. The best surcharge is then the gap between the sides' thresholds. */
    private void improveCharge(Center center, int slot, double drift) {
        RoundingCut cut = cuts.cut(slot);
        double price = cuts.price(slot);
        double old = center.charge(slot) * price;
        Side fixed = cut.ofMinimum() ? outer : inner;
        Side free = cut.ofMinimum() ? inner : outer;
        double sign = cut.ofMinimum() ? -1 : 1;
        inner.count = 0;
        outer.count = 0;
        for (int i = 0; i < reach.count(); i++) {
            Side side = sideOf(i, slot);
            prices[i] += side == fixed ? sign * old : 0;
            side.row[side.count] = reach.row()[i];
            side.prices[side.count] = prices[i];
            side.people[side.count++] = reach.people()[i];
        }
        double residual = cut.residual();
        double onFixed = fixed.threshold(residual, residual, center.threshold - sign * old, drift);
        double onFree = free.threshold(Math.max(0, min - residual), max - residual, center.threshold, drift);
        double gap = onFree == onFixed ? 0 : sign * (onFree - onFixed);
        center.setCharge(slot, Math.max(0, Math.min(1, gap / price)));
        double surcharge = center.charge(slot) * price;
        measured = gap > 0 && gap < price;
        for (int i = 0; i < reach.count(); i++) {
            Side side = sideOf(i, slot);
            shares[i] = side.knapsack.share(reach.row()[i] - prices[i]);
            prices[i] -= side == fixed ? sign * surcharge : 0;
        }
        if (measured) {
            center.threshold = onFree;
            tally();
        }
        meter.spend(3L * reach.count());
    }

    private Side sideOf(int index, int slot) {
        return (map.regions()[reach.units()[index]] >>> slot & 1) != 0 ? inner : outer;
    }

    /** Works out the last district's shares of units, its population, and its people inside each region. */
    void measure() {
        if (!measured) {
            measured = true;
            double[] row = reach.row();
            for (int i = 0; i < reach.count(); i++) {
                shares[i] = knapsack.share(row[i] - prices[i]);
            }
            tally();
        }
    }

    private void tally() {
        for (long rest = touched; rest != 0; rest &= rest - 1) {
            inside[CutPool.first(rest)] = 0;
        }
        long[] regions = map.regions();
        int[] units = reach.units();
        double[] people = reach.people();
        population = 0;
        for (int i = 0; i < reach.count(); ) {
            long slots = regions[units[i]];
            double run = 0;
            for (; i < reach.count() && regions[units[i]] == slots; i++) {
                run += shares[i] * people[i];
            }
            population += run;
            for (long rest = slots; rest != 0; rest &= rest - 1) {
                inside[CutPool.first(rest)] += run;
            }
        }
        meter.spend(reach.count());
    }

    double population() {
        return population;
    }

    double inertia() {
        double sum = 0;
        for (int i = 0; i < reach.count(); i++) {
            sum += shares[i] * reach.people()[i] * reach.row()[i];
        }
        meter.spend(reach.count() / 2);
        return sum;
    }

    /** Lowers the prices in the last district by an amount, and by less those of the units that would take their place. */
    void lowerPrices(Center center, double amount) {
        for (int i = 0; i < reach.count(); i++) {
            double beyond = Math.max(0, reach.row()[i] - prices[i] - center.threshold);
            map.prices()[reach.units()[i]] -= Math.max(0, amount - beyond);
        }
        meter.spend(reach.count());
    }

    /** The cuts whose regions the last district might enter. */
    long touched() {
        return touched;
    }

    /** The {@link RoundingCut#relief} of the measured district, as far as its center is charged for the excess. */
    double relief(Center center, int slot) {
        RoundingCut cut = cuts.cut(slot);
        double excess = cut.excess(inside(slot), population);
        double paid = center.charge(slot) * excess;
        boolean settled = (Math.max(0, excess) - paid) * cuts.price(slot) <= tolerance;
        return cut.rebate() * inside(slot) - (settled ? Math.max(0, excess) : paid);
    }

    private double inside(int slot) {
        return (touched >>> slot & 1) == 0 ? 0 : inside[slot];
    }

    /** Adds to each unit's total an amount times the measured district's share of it. */
    void addShares(double amount, double[] totals) {
        int[] units = reach.units();
        for (int i = 0; i < reach.count(); i++) {
            totals[units[i]] += amount * shares[i];
        }
        meter.spend(reach.count() / 2);
    }

    /** The measured district, as used to this extent. */
    CutFinder.District district(Center center, double use) {
        int[] taken =
                IntStream.range(0, reach.count()).filter(i -> shares[i] > 0).toArray();
        int[] units = new int[taken.length];
        double[] people = new double[taken.length];
        for (int i = 0; i < taken.length; i++) {
            units[i] = reach.units()[taken[i]];
            people[i] = shares[taken[i]] * reach.people()[taken[i]];
        }
        meter.spend(4L * reach.count());
        return new CutFinder.District(center, use, population, units, people);
    }
}
