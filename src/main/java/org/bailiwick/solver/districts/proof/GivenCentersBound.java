package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.solver.partition.CenterPrices;

/** The transportation bound on inertia for a large map whose centers are all given. */
final class GivenCentersBound implements BoundingMethod {
    private final CenterPrices prices;
    private final WorkMeter meter;

    GivenCentersBound(ProofInput input, Points points, WorkMeter meter) {
        this.meter = meter;
        int[] centers = input.centers();
        int[] inhabited = IntStream.range(0, points.size())
                .filter(unit -> points.people()[unit] > 0)
                .toArray();
        prices = new CenterPrices(
                Arrays.stream(inhabited)
                        .mapToDouble(unit -> points.people()[unit])
                        .toArray(),
                Arrays.stream(input.min()).asDoubleStream().toArray(),
                Arrays.stream(input.max()).asDoubleStream().toArray(),
                (index, byCenter) -> {
                    for (int district = 0; district < centers.length; district++) {
                        byCenter[district] = points.cost(inhabited[index], centers[district]);
                    }
                },
                new double[centers.length]);
    }

    @Override
    public void step() {
        long before = prices.work();
        prices.step();
        meter.spend(2 * (prices.work() - before));
    }

    @Override
    public double bound() {
        return prices.bound();
    }

    @Override
    public boolean finished() {
        return prices.finished();
    }

    @Override
    public String method() {
        return "Lagrangean relaxation of the population bounds";
    }
}
