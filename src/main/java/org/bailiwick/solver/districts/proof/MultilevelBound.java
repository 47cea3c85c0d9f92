package org.bailiwick.solver.districts.proof;

import java.util.List;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.districts.proof.sparse.Cells;
import org.bailiwick.solver.districts.proof.sparse.Cooling;
import org.bailiwick.solver.districts.proof.sparse.DistrictSizes;
import org.bailiwick.solver.districts.proof.sparse.PlaneCertificate;
import org.bailiwick.solver.districts.proof.sparse.PricedMap;
import org.bailiwick.solver.districts.proof.sparse.SparseAscent;
import org.jspecify.annotations.Nullable;

/**
 * A bound on inertia for any number of units and districts. Prices are found by {@link SparseAscent} on ever finer
 * {@link Cells}, and a {@link PlaneCertificate} makes those of each level hold for the real units. Where it is
 * affordable, the last level is the units themselves. Memory is linear in the units.
 *
 * <p>Every district is given the widest bounds and a free center, which only adds plans.
 */
final class MultilevelBound implements BoundingMethod {
    /** @param tolerance that of the level's certificate */
    private record Level(int leastCells, int cellsPerDistrict, Cooling cooling, double tolerance) {}

    /** The first gives some bound at once, the second finds the cuts, and the third settles the prices. */
    private static final List<Level> LEVELS = List.of(
            new Level(300, 3, new Cooling(0.2, 0.05, 140, true), 0.1),
            new Level(1200, 8, new Cooling(0.06, 0.015, 300, true), 0.02),
            new Level(5000, 40, new Cooling(0.02, 0.003, 200, false), 0.004));

    /** The last level has single units if there are at most so many times its number of cells. */
    private static final double SINGLE_UNITS = 2.5;

    private final Points points;
    private final WorkMeter meter;
    private final DistrictSizes sizes;
    private int level;
    private @Nullable SparseAscent ascent;
    private @Nullable PricedMap exact;
    private Runnable next = this::beginLevel;
    private double bound;

    /** Somebody must live on the map, and the bounds must add up to the population. */
    MultilevelBound(ProofInput input, Points points, WorkMeter meter) {
        this.points = points;
        this.meter = meter;
        List<DistrictGroup> groups = input.groups();
        sizes = new DistrictSizes(
                input.districtCount(),
                (double) groups.stream().mapToLong(DistrictGroup::min).min().orElseThrow(),
                (double) groups.stream().mapToLong(DistrictGroup::max).max().orElseThrow(),
                (double) input.totalPopulation());
    }

    @Override
    public void step() {
        next.run();
    }

    private void beginLevel() {
        Level plan = LEVELS.get(level);
        int count = Math.max(plan.leastCells, plan.cellsPerDistrict * sizes.count());
        boolean single = level == LEVELS.size() - 1 && points.size() <= SINGLE_UNITS * count;
        Cells cells = single ? Cells.single(points) : Cells.of(points, count, meter);
        SparseAscent begun = new SparseAscent(new PricedMap(cells, sizes, meter), ascent, plan.cooling, meter);
        ascent = begun;
        next = () -> climb(begun, single);
    }

    private void climb(SparseAscent climbing, boolean single) {
        climbing.step();
        if (single) {
            bound = Math.max(bound, climbing.bound());
        }
        if (climbing.finished()) {
            next = single ? this::endLevel : () -> beginCertificate(climbing.map());
        }
    }

    private void beginCertificate(PricedMap merged) {
        if (exact == null) {
            exact = new PricedMap(Cells.single(new Points(points.x(), points.y(), points.people(), 0)), sizes, meter);
        }
        exact.inherit(merged);
        meter.spend(10L * points.size());
        PlaneCertificate certificate = new PlaneCertificate(exact, LEVELS.get(level).tolerance, meter);
        next = () -> certify(certificate);
    }

    private void certify(PlaneCertificate certificate) {
        certificate.step();
        if (certificate.finished()) {
            bound = Math.max(bound, points.leastAfterRounding(certificate.bound(), sizes.total()));
            endLevel();
        }
    }

    private void endLevel() {
        level++;
        next = this::beginLevel;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public boolean finished() {
        return level == LEVELS.size();
    }

    @Override
    public String method() {
        return "Lagrangean relaxation with rounding cuts";
    }
}
