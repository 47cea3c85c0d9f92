package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.proof.data.DistrictGroup;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.districts.proof.lagrangean.Cells;
import org.bailiwick.solver.districts.proof.lagrangean.PlaneCertificate;
import org.bailiwick.solver.districts.proof.lagrangean.PriceAscent;
import org.jspecify.annotations.Nullable;

/**
 * A bound on inertia for a map of any size. Prices are found by {@link PriceAscent} on {@link Cells}, and a {@link
 * PlaneCertificate} makes them hold for the real units. A coarse grid of cells gives an early bound, and finer ones
 * improve it. Memory is linear in the units.
 */
final class CoarseBound implements BoundingMethod {
    private static final int[] CELL_COUNTS = {400, 1500, 5000};

    private final Points points;
    private final WorkMeter meter;
    private final int districtCount;
    private final long min;
    private final long max;
    private final double total;
    private int level;
    private @Nullable Stage stage;
    private @Nullable PlaneCertificate certificate;
    private boolean cooled = true;
    private double bound;

    private record Stage(Cells cells, DistrictGroup districts, PriceAscent ascent, double firstBlur) {}

    CoarseBound(ProofInput input, Points points, WorkMeter meter) {
        this.points = points;
        this.meter = meter;
        districtCount = input.districtCount();
        List<DistrictGroup> groups = input.groups();
        min = groups.stream().mapToLong(DistrictGroup::min).min().orElseThrow();
        max = groups.stream().mapToLong(DistrictGroup::max).max().orElseThrow();
        total = (double) input.totalPopulation();
    }

    @Override
    public void step() {
        if (certificate != null) {
            certificate.step();
            bound = Math.max(bound, points.leastAfterRounding(certificate.bound(), total));
            if (certificate.finished()) {
                certificate = null;
                level++;
            }
        } else if (stage == null || cooled) {
            stage = nextStage();
            cooled = false;
        } else {
            PriceAscent ascent = stage.ascent;

            // Cooling further than the cells' own inertia would be lost in the certificate.
            double resolution = 0.03 * Arrays.stream(stage.cells.inertia()).sum();
            cooled = ascent.step(Math.max(resolution, Math.max(2e-4 * ascent.bound(), 1e-4 * stage.firstBlur)));
            if (cooled) {
                certificate = new PlaneCertificate(stage.cells, ascent.prices(), stage.districts, points, meter);
            }
        }
    }

    private Stage nextStage() {
        Cells cells = Cells.of(points, CELL_COUNTS[level], meter);
        BitSet everyCell = new BitSet();
        everyCell.set(0, cells.size());
        DistrictGroup districts = new DistrictGroup(
                IntStream.range(0, districtCount).toArray(),
                min,
                max,
                everyCell.stream().toArray(),
                everyCell);
        double[] start = new double[cells.size()];
        double blur = 0.2 * cells.centroids().centroid().inertia() / districtCount;
        if (stage != null) {
            Stage coarser = stage;
            Arrays.setAll(start, cell -> coarser.ascent.prices()[nearest(coarser.cells, cells.centroids(), cell)]);
            blur = 0.5 * Arrays.stream(coarser.cells.inertia()).sum();
        }
        double cooling = stage == null ? 0.985 : 0.975;
        return new Stage(
                cells,
                districts,
                new PriceAscent(List.of(districts), cells.centroids(), start, blur, cooling, meter),
                blur);
    }

    private int nearest(Cells coarser, Points finer, int cell) {
        double[] distances = new double[coarser.size()];
        Arrays.setAll(distances, other -> coarser.centroids().squaredDistance(other, finer.x()[cell], finer.y()[cell]));
        meter.spend(distances.length);
        return Indices.ofLeast(distances);
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public boolean finished() {
        return level == CELL_COUNTS.length || total == 0;
    }

    @Override
    public String method() {
        return "Lagrangean relaxation on merged units";
    }
}
