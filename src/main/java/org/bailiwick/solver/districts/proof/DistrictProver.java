package org.bailiwick.solver.districts.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.SmallMap;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Proves how good a district plan can be, or that none exists. It works in slices of counted work, so the same calls
 * give the same answers on every machine. One thread at a time may use it.
 *
 * <p>Rules beyond those of {@link ProofInput}, such as locked units, only remove plans. The bound and a proof of
 * impossibility therefore hold under them too, but a plan that the prover finds may break them.
 */
public final class DistrictProver {
    /** About a millisecond of work on one core. */
    public static final long WORK_PER_MILLISECOND = 300_000;

    /** Up to so many units and districts, the branch and bound soon has a good bound by itself. */
    private static final int FEW_UNITS = 1600;

    private static final int FEW_DISTRICTS = 12;

    private final ProofInput input;
    private final WorkMeter meter = new WorkMeter();
    private final Incumbent incumbent;
    private final List<BoundingMethod> methods = new ArrayList<>();
    private final long[] spentOn;

    /** A method that soon ends, and gets all the work until then. */
    private @Nullable BoundingMethod leading;

    private @Nullable Impossibility impossibility;
    private double bound;
    private String method = "counting";
    private long granted;

    /** Tries the short arguments for impossibility, in about linear time. */
    public DistrictProver(ProofInput input) {
        this.input = input;
        Points points = input.points();
        incumbent = new Incumbent(input, points);
        impossibility = Obstacles.find(input).orElse(null);
        if (impossibility == null) {
            bound = (double) CountingBound.of(input);
            if (input.goal() == ProofInput.Goal.INERTIA) {
                addInertiaArguments(points);
            }
            if (SmallMap.fits(input.graph())) {
                methods.add(new PlanEnumeration(input, incumbent, meter));
            }
        }
        spentOn = new long[methods.size()];
    }

    private void addInertiaArguments(Points points) {
        boolean allGiven = Arrays.stream(input.centers()).noneMatch(center -> center == ProofInput.FREE);
        boolean searchable = InertiaSearch.fits(input);
        if (searchable) {
            methods.add(new InertiaSearch(input, points, null, incumbent, meter));
        }
        if (SmallMap.fits(input.graph())) {
            // Whole districts give far better bounds where units are coarse, but are slow to price among many tiny
            // units.
            methods.add(new InertiaSearch(input, points, input.smallMap(), incumbent, meter));
        }
        if (allGiven && !searchable) {
            methods.add(new GivenCentersBound(input, points, meter));
        } else if (!allGiven
                && input.totalPopulation() > 0
                && (!searchable || input.unitCount() > FEW_UNITS || input.districtCount() > FEW_DISTRICTS)) {
            MultilevelBound multilevel = new MultilevelBound(input, points, meter);
            methods.add(multilevel);
            leading = SmallMap.fits(input.graph()) ? null : multilevel;
        }
    }

    /** Hands over a plan, as each unit's district. One that is invalid, or no better than the last, is ignored. */
    public void offer(int[] plan) {
        incumbent.offer(plan);
    }

    /**
     * Does about this much work; what one call overspends, the next ones save. When the budget is interrupted it returns
     * early with a proof that is valid, but which another run would not repeat.
     */
    public Proof advance(long work, Budget budget) {
        meter.watch(budget);
        granted += Math.min(work, Long.MAX_VALUE - granted);
        for (int next = nextArgument(); next >= 0 && meter.spent() < granted && !budget.interrupted(); ) {
            long before = meter.spent();
            methods.get(next).step();
            meter.spend(50);
            spentOn[next] += meter.spent() - before;
            next = nextArgument();
        }
        return proof();
    }

    /** Takes in the methods' bounds, and picks the unfinished one that has had the least work; -1 if all is done. */
    private int nextArgument() {
        int next = -1;
        for (int i = 0; i < spentOn.length; i++) {
            BoundingMethod bounding = methods.get(i);
            if (bounding.bound() > bound) {
                bound = bounding.bound();
                method = bounding.method();
            }
            if (!bounding.finished() && (next < 0 || spentOn[i] < spentOn[next])) {
                next = i;
            }
        }
        if (leading != null && !leading.finished()) {
            next = methods.indexOf(leading);
        }
        if (bound == Double.POSITIVE_INFINITY && impossibility == null) {
            impossibility = Obstacles.exhausted(input);
        }
        return bound >= incumbent.cutoff() ? -1 : next;
    }

    public Proof proof() {
        boolean finished = nextArgument() < 0;
        int[] plan = incumbent.plan();
        double least = impossibility == null ? Math.min(bound, incumbent.value()) : Double.POSITIVE_INFINITY;
        return new Proof(least, plan == null ? null : plan.clone(), incumbent.value(), impossibility, finished, method);
    }
}
