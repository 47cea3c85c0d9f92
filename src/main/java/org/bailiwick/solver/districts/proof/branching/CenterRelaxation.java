package org.bailiwick.solver.districts.proof.branching;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.districts.proof.lagrangean.PriceAscent;
import org.jspecify.annotations.Nullable;

/** Bounds a branch by {@link PriceAscent}, drops the centers and units that are too dear, and splits on the centers. */
public final class CenterRelaxation implements Relaxation {
    private static final double ROOT_COOLING = 0.985;
    private static final double CHILD_COOLING = 0.95;

    private final Branch branch;
    private final Points points;
    private final boolean splits;
    private final WorkMeter meter;
    private @Nullable PriceAscent ascent;
    private double firstBlur;
    private boolean finished;

    /** Unless it {@code splits}, it hands the branch on whole, to a stronger relaxation. */
    public CenterRelaxation(Branch branch, Points points, boolean splits, WorkMeter meter) {
        this.branch = branch;
        this.points = points;
        this.splits = splits;
        this.meter = meter;
    }

    @Override
    public void step(double cutoff) {
        if (ascent == null) {
            ascent = start(cutoff);
        }

        double gap = Math.min(cutoff - bound(), (isRoot() ? 0.02 : 0.3) * bound());
        finished = ascent.step(Math.max(0.02 * gap, (isRoot() ? 1e-5 : 1e-3) * firstBlur));
    }

    private boolean isRoot() {
        return branch.start().unitPrices().length == 0;
    }

    private PriceAscent start(double cutoff) {
        double[] perPerson = new double[points.size()];
        if (isRoot()) {
            int districtCount =
                    branch.groups().stream().mapToInt(DistrictGroup::count).sum();
            firstBlur = 0.2 * points.centroid().inertia() / districtCount;
        } else {
            firstBlur = 0.5 * Math.min(cutoff - branch.bound(), 0.3 * branch.bound());
            double[] people = points.people();
            Arrays.setAll(perPerson, unit -> people[unit] > 0 ? branch.start().unitPrices()[unit] / people[unit] : 0);
        }
        return new PriceAscent(
                branch.groups(), points, perPerson, firstBlur, isRoot() ? ROOT_COOLING : CHILD_COOLING, meter);
    }

    @Override
    public double bound() {
        return ascent == null ? branch.bound() : Math.max(branch.bound(), ascent.bound());
    }

    @Override
    public boolean finished() {
        return finished;
    }

    @Override
    public List<Branch> divide(double cutoff) {
        PriceAscent cooled = Objects.requireNonNull(ascent);
        Branch.Start start = branch.start();
        if (splits || isRoot() || cooled.bound() > branch.bound()) {
            double[] unitPrices = new double[points.size()];
            Arrays.setAll(unitPrices, unit -> cooled.prices()[unit] * points.people()[unit]);
            start = new Branch.Start(unitPrices, start.centerPrices(), start.districts());
        }
        Branch reduced = new Branch(cooled.reduced(cutoff), bound(), start, true);
        return splits ? new CenterSplit(reduced, cooled.centerUsage(), points, meter).children() : List.of(reduced);
    }
}
