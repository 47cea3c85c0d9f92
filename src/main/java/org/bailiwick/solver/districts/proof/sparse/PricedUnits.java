package org.bailiwick.solver.districts.proof.sparse;

import java.util.stream.IntStream;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * Inhabited units with a price per person, in a k-d tree that finds those whose rate (km² − price) about a place is
 * within a limit. A search takes time about linear in what it finds. Units are numbered in the order of the leaves.
 */
final class PricedUnits {
    private static final int LEAF_SIZE = 16;

    private final Points points;
    private final int[] origins;
    private final double[] prices;
    private final long[] regions;
    private final Reach found;
    private final WorkMeter meter;

    // Node 1 is the root, and node n has the children 2n and 2n + 1, each with half of its units.
    private final double[] west;
    private final double[] east;
    private final double[] south;
    private final double[] north;
    private final double[] highestPrice;

    PricedUnits(Points all, WorkMeter meter) {
        this.meter = meter;
        origins = IntStream.range(0, all.size())
                .filter(unit -> all.people()[unit] > 0)
                .toArray();
        int nodes = 4 * (origins.length / LEAF_SIZE + 1);
        west = new double[nodes];
        east = new double[nodes];
        south = new double[nodes];
        north = new double[nodes];
        highestPrice = new double[nodes];
        build(all, 1, 0, origins.length);
        points = all.subset(origins);
        prices = new double[origins.length];
        regions = new long[origins.length];
        found = Reach.withRoomFor(origins.length);
    }

    private void build(Points all, int node, int from, int to) {
        west[node] = Double.POSITIVE_INFINITY;
        south[node] = Double.POSITIVE_INFINITY;
        east[node] = Double.NEGATIVE_INFINITY;
        north[node] = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            west[node] = Math.min(west[node], all.x()[origins[i]]);
            east[node] = Math.max(east[node], all.x()[origins[i]]);
            south[node] = Math.min(south[node], all.y()[origins[i]]);
            north[node] = Math.max(north[node], all.y()[origins[i]]);
        }
        if (to - from > LEAF_SIZE) {
            double[] along = east[node] - west[node] >= north[node] - south[node] ? all.x() : all.y();
            partition(along, from, to);
            meter.spend(6L * (to - from));
            build(all, 2 * node, from, (from + to) >>> 1);
            build(all, 2 * node + 1, (from + to) >>> 1, to);
        }
    }

    /** Quickselect: no unit of the first half lies further along than one of the second. */
    private void partition(double[] along, int from, int to) {
        int middle = (from + to) >>> 1;
        int low = from;
        int high = to - 1;
        while (low < high) {
            double pivot = along[origins[(low + high) >>> 1]];
            int i = low;
            int j = high;
            while (i <= j) {
                if (along[origins[i]] < pivot) {
                    i++;
                } else if (along[origins[j]] > pivot) {
                    j--;
                } else {
                    int unit = origins[i];
                    origins[i++] = origins[j];
                    origins[j--] = unit;
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
    }

    Points points() {
        return points;
    }

    int size() {
        return origins.length;
    }

    /** A unit's number among the points that the tree was built from. */
    int origin(int unit) {
        return origins[unit];
    }

    /** Whoever raises one of these must call {@link #noteRaisedPrices} before the next search. */
    double[] prices() {
        return prices;
    }

    /** For each unit, a bit for every slot of the {@link CutPool} whose region holds it. */
    long[] regions() {
        return regions;
    }

    void noteRaisedPrices() {
        noteHighest(1, 0, size());
        meter.spend(size());
    }

    private double noteHighest(int node, int from, int to) {
        double highest = Double.NEGATIVE_INFINITY;
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            highest = Math.max(noteHighest(2 * node, from, middle), noteHighest(2 * node + 1, middle, to));
        } else {
            for (int unit = from; unit < to; unit++) {
                highest = Math.max(highest, prices[unit]);
            }
        }
        highestPrice[node] = highest;
        return highest;
    }

    /** Every unit whose rate about the place is at most the limit. The next search overwrites the answer. */
    Reach find(double x, double y, double limit) {
        int count = find(1, 0, size(), x, y, limit, 0);
        for (int i = 0; i < count; i++) {
            found.people()[i] = points.people()[found.units()[i]];
        }
        return new Reach(found.units(), found.row(), found.people(), count);
    }

    private int find(int node, int from, int to, double x, double y, double limit, int before) {
        double across = x < west[node] ? west[node] - x : x > east[node] ? x - east[node] : 0;
        double along = y < south[node] ? south[node] - y : y > north[node] ? y - north[node] : 0;
        meter.spend(3);
        // Each operation is monotone in floating point too, so no unit of the box has a lower rate than this.
        if (points.perPerson(across, along) - highestPrice[node] > limit) {
            return before;
        }
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            int first = find(2 * node, from, middle, x, y, limit, before);
            return find(2 * node + 1, middle, to, x, y, limit, first);
        }
        int[] units = found.units();
        double[] row = found.row();
        int count = before;
        for (int unit = from; unit < to; unit++) {
            double squared = points.perPerson(points.x()[unit] - x, points.y()[unit] - y);
            units[count] = unit;
            row[count] = squared;
            count += squared - prices[unit] <= limit ? 1 : 0;
        }
        meter.spend(to - from);
        return count;
    }
}
