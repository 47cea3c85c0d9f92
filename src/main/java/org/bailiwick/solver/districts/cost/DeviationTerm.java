package org.bailiwick.solver.districts.cost;

import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.MutablePartition;

/**
 * A price on the distance of each district's population from the middle of its bounds. It grows with the square up to
 * a bound, and no more steeply beyond, so that narrow bounds do not freeze the annealing.
 */
record DeviationTerm(MutablePartition partition, double price) implements CostTerm {

    private double of(int district, long people) {
        Bounds stated = partition.region.stated();
        double half = (double) (stated.max()[district] - stated.min()[district]) / 2;
        double off = Math.abs((double) (people - stated.min()[district]) - half);
        return price * (off < half ? off * off / half : 2 * off - half);
    }

    @Override
    public double cost(int district) {
        return of(district, partition.people[district]);
    }

    @Override
    public double change(int unit, int from, int to) {
        long moving = partition.region.units().people()[unit];
        return of(from, partition.people[from] - moving)
                + of(to, partition.people[to] + moving)
                - cost(from)
                - cost(to);
    }

    @Override
    public Temperatures temperatures() {
        return new Temperatures(0, 0);
    }
}
