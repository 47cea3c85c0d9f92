package org.bailiwick.solver.districts.proof.branching;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.SmallMap;
import org.bailiwick.solver.districts.proof.data.UnitSet;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the connected district within bounds about a center that has the least inertia minus earnings. It is a branch
 * and bound on the continuous knapsack, which branches first on pieces that are cut off and then on the split unit.
 * The recursion is at most {@link UnitSet#CAPACITY} deep.
 */
public final class DistrictPricer {

    /**
     * @param bound no district has a lower net cost; at most the limit that was asked for
     * @param found districts below that limit, the cheapest last
     */
    public record Outcome(double bound, List<UnitSet> found) {}

    /** A knapsack's optimum: whole units, and perhaps a part of the {@code split} one, at {@code rate} per person. */
    private record Filling(UnitSet whole, int split, double rate, double value) {}

    private final SmallMap map;
    private final DistrictGroup group;
    private final int center;
    private final double[] net;
    private final WorkMeter meter;
    private final int[] byRate;
    private final List<UnitSet> found = new ArrayList<>();
    private double limit;
    private double unexplored = Double.POSITIVE_INFINITY;
    private int nodesLeft;
    private boolean anyWillDo;

    /** Takes the net cost of each unit at this center. */
    public DistrictPricer(SmallMap map, DistrictGroup group, int center, double[] net, WorkMeter meter) {
        this.map = map;
        this.group = group;
        this.center = center;
        this.net = net;
        this.meter = meter;
        byRate = new int[group.units().cardinality()];
        double[] rates = new double[byRate.length];
        int size = 0;
        for (int unit = group.units().nextSetBit(0);
                unit >= 0;
                unit = group.units().nextSetBit(unit + 1)) {
            double rate = net[unit] == 0 ? 0 : net[unit] / (double) map.population(unit);
            int slot = size++;
            for (; slot > 0 && rates[slot - 1] > rate; slot--) {
                rates[slot] = rates[slot - 1];
                byRate[slot] = byRate[slot - 1];
            }
            rates[slot] = rate;
            byRate[slot] = unit;
        }
        meter.spend(100 + (long) size * size / 6);
    }

    /** Looks for the cheapest district below the limit that holds the required units. Too few nodes weaken the bound. */
    public Outcome cheapest(UnitSet required, double below, int mostNodes) {
        limit = below;
        nodesLeft = meter.interrupted() ? 0 : mostNodes;
        UnitSet inside = required.with(center);
        search(inside, UnitSet.of(group.units()).minus(inside));
        return new Outcome(Math.min(limit, unexplored), found);
    }

    /** False only if no district below the limit exists. */
    boolean mayBeBelow(UnitSet required, double below, int mostNodes) {
        anyWillDo = true;
        return cheapest(required, below, mostNodes).bound < below;
    }

    private void search(UnitSet inside, UnitSet open) {
        meter.spend(60 + byRate.length + 3L * (inside.size() + open.size()));
        long room = group.max() - map.population(inside);
        Filling filling = room < 0 ? null : fill(inside, open, room);
        if (filling == null || filling.value >= limit) {
            return;
        }
        if (nodesLeft-- <= 0) {
            unexplored = Math.min(unexplored, filling.value);
            return;
        }
        UnitSet certain = inside;
        UnitSet possible = inside;
        double gap = limit - filling.value;
        for (int unit = open.first(); unit >= 0; unit = open.after(unit)) {
            double regret = map.population(unit) > room ? Double.POSITIVE_INFINITY : regret(unit, filling);
            if (-regret >= gap) {
                certain = certain.with(unit);
            }
            if (regret < gap) {
                possible = possible.with(unit);
            }
        }
        UnitSet reachable = map.piece(center, possible);
        if (!reachable.containsAll(certain)) {
            return;
        }
        UnitSet used = filling.split < 0 ? filling.whole : filling.whole.with(filling.split);
        if (reachable.containsAll(used)) {
            branch(certain, reachable.minus(certain), used, filling);
        } else {
            search(certain, reachable.minus(certain));
        }
    }

    private void branch(UnitSet inside, UnitSet open, UnitSet used, Filling filling) {
        UnitSet stray = used.minus(map.piece(center, used));
        int unit = filling.split;
        if (!stray.within(inside).isEmpty()) {
            UnitSet piece = map.piece(stray.within(inside).first(), used);
            unit = leastRegret(map.surroundings(piece).within(open), filling);
        } else if (!stray.isEmpty()) {
            unit = leastRegret(stray, filling);
        } else if (unit < 0) {
            limit = filling.value;
            found.add(used);
            nodesLeft = anyWillDo ? 0 : nodesLeft;
            return;
        }
        UnitSet rest = open.without(unit);
        boolean outFirst = stray.contains(unit);
        search(outFirst ? inside : inside.with(unit), rest);
        search(outFirst ? inside.with(unit) : inside, rest);
    }

    /** What taking the unit adds to the bound; if negative, leaving it out adds that much. */
    private double regret(int unit, Filling filling) {
        return unit == filling.split ? 0 : net[unit] - filling.rate * (double) map.population(unit);
    }

    private int leastRegret(UnitSet units, Filling filling) {
        int best = units.first();
        for (int unit = units.after(best); unit >= 0; unit = units.after(unit)) {
            if (regret(unit, filling) < regret(best, filling)) {
                best = unit;
            }
        }
        return best;
    }

    private @Nullable Filling fill(UnitSet inside, UnitSet open, long room) {
        double value = 0;
        for (int unit = inside.first(); unit >= 0; unit = inside.after(unit)) {
            value += net[unit];
        }
        long population = group.max() - room;
        UnitSet whole = inside;
        for (int unit : byRate) {
            if (!open.contains(unit) || map.population(unit) > room) {
                continue;
            }
            long wanted = (net[unit] < 0 ? group.max() : group.min()) - population;
            if (net[unit] >= 0 && wanted <= 0) {
                break;
            }
            if (map.population(unit) > wanted || (net[unit] > 0 && map.population(unit) == wanted)) {
                double rate = net[unit] / (double) map.population(unit);
                return map.population(unit) == wanted
                        ? new Filling(whole.with(unit), -1, rate, value + net[unit])
                        : new Filling(whole, wanted > 0 ? unit : -1, rate, value + rate * (double) wanted);
            }
            if (map.population(unit) > 0 || net[unit] < 0) {
                whole = whole.with(unit);
                population += map.population(unit);
                value += net[unit];
            }
        }
        return population < group.min() ? null : new Filling(whole, -1, 0, value);
    }
}
