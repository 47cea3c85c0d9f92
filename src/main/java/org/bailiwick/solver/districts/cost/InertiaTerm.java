package org.bailiwick.solver.districts.cost;

import java.util.Arrays;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Point;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;

/** People × km² to each district's center. A free center stays put between calls of {@link #settle}. */
public final class InertiaTerm implements CostTerm {
    private static final double SQUARE_KILOMETRES_PER_SQUARE_METRE = 1e-6;

    private final MutablePartition partition;
    private final Region region;
    private final RegionUnits units;
    private final double roundTo;
    private final double[] centerX;
    private final double[] centerY;
    private final double[] costs;

    InertiaTerm(MutablePartition partition) {
        this.partition = partition;
        region = partition.region;
        units = region.units();
        roundTo = region.coarse() ? 0 : region.criteria().roundTo();
        centerX = new double[partition.districtCount()];
        centerY = new double[partition.districtCount()];
        costs = new double[partition.districtCount()];
    }

    /**
     * The member about which a district has the least inertia. With exact distances it is the one nearest to the
     * center of population; with rounded ones, so many of the nearest are compared.
     */
    public static int bestCenter(RegionUnits units, int[] members, double roundTo, int candidates) {
        int[] nearest = nearest(units, members, Math.min(members.length, roundTo == 0 ? 1 : candidates));
        int best = nearest[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; nearest.length > 1 && i < nearest.length; i++) {
            double inertia = about(units, members, units.position(nearest[i]), roundTo);
            if (inertia < least) {
                least = inertia;
                best = nearest[i];
            }
        }
        return best;
    }

    public static double about(RegionUnits units, int[] members, Point center, double roundTo) {
        double inertia = 0;
        for (int v : members) {
            inertia += of(units, v, center.x(), center.y(), roundTo);
        }
        return inertia;
    }

    private static double of(RegionUnits units, int unit, double x, double y, double roundTo) {
        double squared = units.squaredDistance(unit, x, y);
        if (roundTo > 0) {
            double rounded = Math.floor(Math.sqrt(squared) / roundTo + 0.5) * roundTo;
            squared = rounded * rounded;
        }
        return units.people()[unit] * squared * SQUARE_KILOMETRES_PER_SQUARE_METRE;
    }

    private static int[] nearest(RegionUnits units, int[] members, int count) {
        Point middle = units.centroid(members);
        int[] nearest = new int[count];
        double[] distances = new double[count];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int v : members) {
            double distance = units.squaredDistance(v, middle.x(), middle.y());
            int place = count - 1;
            if (distance < distances[place]) {
                for (; place > 0 && distances[place - 1] > distance; place--) {
                    nearest[place] = nearest[place - 1];
                    distances[place] = distances[place - 1];
                }
                nearest[place] = v;
                distances[place] = distance;
            }
        }
        return nearest;
    }

    @Override
    public void settle(int candidates) {
        int[][] members = Groups.of(partition.label, costs.length);
        for (int d = 0; d < costs.length; d++) {
            Point center = region.centers()[d];
            if (center == null) {
                partition.pinned[d] = bestCenter(units, members[d], roundTo, candidates);
                center = region.coarse() ? units.centroid(members[d]) : units.position(partition.pinned[d]);
            }
            centerX[d] = center.x();
            centerY[d] = center.y();
            costs[d] = about(units, members[d], center, roundTo);
        }
    }

    private double costIn(int unit, int district) {
        return of(units, unit, centerX[district], centerY[district], roundTo);
    }

    @Override
    public double cost(int district) {
        return costs[district];
    }

    @Override
    public double change(int unit, int from, int to) {
        return costIn(unit, to) - costIn(unit, from);
    }

    @Override
    public void moved(int unit, int from, int to) {
        costs[from] -= costIn(unit, from);
        costs[to] += costIn(unit, to);
    }

    /** Districts of few units need more heat, as balance leaves them few moves. */
    @Override
    public Temperatures temperatures() {
        double hot = 10 * total(costs.length) / units.count() / region.unitsPerDistrict();
        return new Temperatures(hot, hot / 30);
    }
}
