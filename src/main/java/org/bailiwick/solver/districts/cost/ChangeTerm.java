package org.bailiwick.solver.districts.cost;

import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.RegionUnits;

/**
 * The people who are not in their district of the starting plan, counted where they are now. A unit that moves also pays
 * for its old border, so that nothing is gained by removing one, and a strip along one is not free.
 */
final class ChangeTerm implements CostTerm {
    private final RegionUnits units;
    private final double borderPrice;
    private final double[] newcomers;

    ChangeTerm(MutablePartition partition) {
        units = partition.region.units();
        borderPrice = partition.region.criteria().borderPrice();
        newcomers = new double[partition.districtCount()];
        for (int v = 0; v < units.count(); v++) {
            newcomers[partition.label[v]] += costIn(v, partition.label[v]);
        }
    }

    private double costIn(int unit, int district) {
        int home = units.home()[unit];
        return home == RegionUnits.NONE || home == district
                ? 0
                : (double) units.people()[unit] + borderPrice * units.oldBorder()[unit];
    }

    @Override
    public double cost(int district) {
        return newcomers[district];
    }

    @Override
    public double change(int unit, int from, int to) {
        return costIn(unit, to) - costIn(unit, from);
    }

    @Override
    public void moved(int unit, int from, int to) {
        newcomers[from] -= costIn(unit, from);
        newcomers[to] += costIn(unit, to);
    }

    @Override
    public Temperatures temperatures() {
        double unit = units.typicalPeople();
        return new Temperatures(unit, unit / 50);
    }
}
