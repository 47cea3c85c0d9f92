package org.bailiwick.solver.districts.proof;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.bailiwick.solver.districts.proof.branching.AssignmentRelaxation;
import org.bailiwick.solver.districts.proof.branching.Branch;
import org.bailiwick.solver.districts.proof.branching.CenterRelaxation;
import org.bailiwick.solver.districts.proof.branching.DistrictRelaxation;
import org.bailiwick.solver.districts.proof.branching.Relaxation;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.SmallMap;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound for inertia. It branches on where the centers lie, then on who gets a unit. Branches are
 * bounded by the {@link CenterRelaxation}; then on small maps by the {@link DistrictRelaxation}, and on others, once
 * the centers are fixed, by the {@link AssignmentRelaxation}.
 */
final class InertiaSearch implements BoundingMethod {
    static final int MOST_UNITS = 5000;
    private static final long MOST_BYTES = 200_000_000;

    private record Waiting(Branch branch, long arrival, long bytes) {}

    private final ProofInput input;
    private final Points points;
    private final Incumbent incumbent;
    private final WorkMeter meter;
    private final Propagation propagation;
    private final @Nullable SmallMap smallMap;
    private final double aboveEveryPlan;
    private final PriorityQueue<Waiting> open =
            new PriorityQueue<>(Comparator.comparingDouble((Waiting waiting) -> waiting.branch.bound())
                    .thenComparingLong(waiting -> -waiting.arrival));
    private @Nullable Relaxation current;
    private long arrivals;

    private long bytes;

    InertiaSearch(ProofInput input, Points points, @Nullable SmallMap smallMap, Incumbent incumbent, WorkMeter meter) {
        this.input = input;
        this.points = points;
        this.incumbent = incumbent;
        this.meter = meter;
        propagation = new Propagation(input, meter);
        this.smallMap = smallMap;
        aboveEveryPlan = 1 + 2 * points.squaredDiameter() * (double) input.totalPopulation();
        enqueue(new Branch(input.groups(), 0, Branch.Start.NONE, false));
    }

    /** Whether one pass over every pair of a unit and a possible center is short enough. */
    static boolean fits(ProofInput input) {
        return input.unitCount() <= MOST_UNITS
                && input.groups().stream()
                                        .mapToLong(group -> group.centers().length)
                                        .sum()
                                * input.unitCount()
                        <= (long) MOST_UNITS * MOST_UNITS;
    }

    @Override
    public void step() {
        if (current == null) {
            Waiting next = open.remove();
            bytes -= next.bytes;
            begin(next.branch);
        } else if (current.bound() >= cutoff()) {
            current = null;
        } else if (current.finished()) {
            current.divide(cutoff()).forEach(this::enqueue);
            current = null;
        } else {
            current.step(cutoff());
        }
    }

    private void begin(Branch loose) {
        Branch branch = propagation.tighten(loose);
        if (branch == null) {
            return;
        }
        if (meter.interrupted()) {
            enqueue(branch);
        } else if (isOnePlan(branch)) {
            int[] plan = new int[input.unitCount()];
            for (DistrictGroup group : branch.groups()) {
                group.units().stream().forEach(unit -> plan[unit] = group.districts()[0]);
            }
            incumbent.offer(plan);
        } else if (smallMap != null && branch.screened()) {
            current = new DistrictRelaxation(branch, smallMap, points, incumbent::offer, meter);
        } else if (smallMap == null && branch.hasFixedCenters()) {
            current = new AssignmentRelaxation(branch, input.graph(), points, incumbent::offer, meter);
        } else {
            current = new CenterRelaxation(branch, points, smallMap == null, meter);
        }
    }

    private boolean isOnePlan(Branch branch) {
        return branch.groups().size() == input.districtCount()
                && branch.groups().stream()
                                .mapToInt(group -> group.units().cardinality())
                                .sum()
                        == input.unitCount();
    }

    private void enqueue(Branch branch) {
        long size = 200
                + branch.groups().size() * (100 + input.unitCount() / 8L)
                + 8L * branch.start().unitPrices().length
                + 30L * branch.start().districts().size();
        bytes += size;
        open.add(new Waiting(branch, arrivals++, size));
    }

    private double cutoff() {
        return Math.min(incumbent.cutoff(), aboveEveryPlan);
    }

    private double leastOpenBound() {
        double waiting = open.isEmpty()
                ? Double.POSITIVE_INFINITY
                : open.element().branch.bound();
        return current == null ? waiting : Math.min(waiting, current.bound());
    }

    @Override
    public double bound() {
        return leastOpenBound() >= cutoff() ? incumbent.cutoff() : leastOpenBound();
    }

    @Override
    public boolean finished() {
        return leastOpenBound() >= cutoff() || bytes > MOST_BYTES;
    }

    @Override
    public String method() {
        return smallMap == null ? "Lagrangean branch and bound" : "branch and price over connected districts";
    }
}
