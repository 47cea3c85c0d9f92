package org.bailiwick.solver.districts.proof.branching;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * Chooses where to divide the possible centers of a group, given how much a relaxation used each. A line is good if a
 * fraction of a center lies on one side, and rounding that either way moves much weight far.
 */
final class CenterSplit {
    private static final int[][] DIRECTIONS = {{5, 0}, {4, 3}, {3, 4}, {0, 5}, {-3, 4}, {-4, 3}};
    private static final double LEAST_FRACTION = 0.02;

    private final Branch branch;
    private final double[][] usage;
    private double bestScore;
    private int bestGroup = -1;
    private int[] bestOrder = new int[0];
    private int bestCut;

    /** Takes, for each group and each unit, its use as a center. */
    CenterSplit(Branch branch, double[][] usage, Points points, WorkMeter meter) {
        this.branch = branch;
        this.usage = usage;
        for (int group = 0; group < usage.length; group++) {
            int[] centers = branch.groups().get(group).centers();
            for (int[] direction : DIRECTIONS) {
                double[] along = Arrays.stream(centers)
                        .mapToDouble(unit -> direction[0] * points.x()[unit] + direction[1] * points.y()[unit])
                        .toArray();
                sweep(group, along);
                meter.spend(200 + 60L * centers.length);
            }
        }
    }

    /** Whether some center is used fractionally. */
    boolean isFractional() {
        return bestGroup >= 0;
    }

    /** The parts of the branch. Without a fractional center, the most used one of the largest group is set apart. */
    List<Branch> children() {
        if (isFractional()) {
            int[] region = Arrays.copyOf(bestOrder, bestCut);
            return branch.splitOnCenters(bestGroup, region, Arrays.copyOfRange(bestOrder, bestCut, bestOrder.length));
        }
        if (branch.hasFixedCenters()) {
            return List.of(branch);
        }
        int group = Indices.ofGreatest(branch.groups().stream()
                .mapToDouble(some -> (double) some.count() * usage[0].length + some.centers().length)
                .toArray());
        int[] centers = branch.groups().get(group).centers();
        int favourite = centers[
                Indices.ofGreatest(Arrays.stream(centers)
                        .mapToDouble(unit -> usage[group][unit])
                        .toArray())];
        int[] others = Arrays.stream(centers).filter(unit -> unit != favourite).toArray();
        return branch.splitOnCenters(group, new int[] {favourite}, others);
    }

    private void sweep(int group, double[] along) {
        DistrictGroup districts = branch.groups().get(group);
        int[] ranks = Indices.ascending(along);
        int[] order = Arrays.stream(ranks).map(i -> districts.centers()[i]).toArray();
        double[] places = Arrays.stream(ranks).mapToDouble(i -> along[i]).toArray();
        double[] weights =
                Arrays.stream(order).mapToDouble(unit -> usage[group][unit]).toArray();
        double toCount =
                districts.count() / Math.max(1e-9, Arrays.stream(weights).sum());
        Arrays.setAll(weights, i -> weights[i] * toCount);
        double before = 0;
        for (int cut = 1; cut < order.length; cut++) {
            before += weights[cut - 1];
            double fraction = before - Math.floor(before);
            if (fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION) {
                double score =
                        haul(places, weights, cut - 1, -1, fraction) * haul(places, weights, cut, 1, 1 - fraction);
                if (score > bestScore) {
                    bestScore = score;
                    bestGroup = group;
                    bestOrder = order;
                    bestCut = cut;
                }
            }
        }
    }

    /** The weight × distance of moving the nearest {@code amount} on one side of a cut to the first place beyond. */
    private static double haul(double[] places, double[] weights, int nearest, int outward, double amount) {
        double left = amount;
        double haul = 0;
        for (int i = nearest; i >= 0 && i < places.length && left > 0; i += outward) {
            haul += Math.min(left, weights[i]) * Math.abs(places[i] - places[nearest - outward]);
            left -= weights[i];
        }
        return haul;
    }
}
