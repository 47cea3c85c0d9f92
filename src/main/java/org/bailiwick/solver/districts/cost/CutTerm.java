package org.bailiwick.solver.districts.cost;

import org.bailiwick.solver.districts.state.MutablePartition;

/** A price for each cut edge, of which each of its two districts pays half. */
record CutTerm(MutablePartition partition, double price) implements CostTerm {
    @Override
    public double cost(int district) {
        return price * partition.perimeter[district] / 2;
    }

    @Override
    public double change(int unit, int from, int to) {
        return price * partition.lengthening(unit, from, to);
    }

    @Override
    public Temperatures temperatures() {
        double edge = price * partition.typicalBorder();
        return new Temperatures(1.5 * edge, 0.3 * edge);
    }
}
