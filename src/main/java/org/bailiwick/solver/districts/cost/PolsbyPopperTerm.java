package org.bailiwick.solver.districts.cost;

import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.RegionUnits;

/** The inverse of each district's Polsby-Popper score: its squared perimeter over that of a circle of equal area. */
record PolsbyPopperTerm(MutablePartition partition) implements CostTerm {
    private static double inverseScore(double perimeter, double area) {
        return perimeter * perimeter / (4 * Math.PI * Math.max(area, 1e-9));
    }

    @Override
    public double cost(int district) {
        return inverseScore(partition.perimeter[district], partition.area[district]);
    }

    @Override
    public double change(int unit, int from, int to) {
        return changeOf(from, unit, -1) + changeOf(to, unit, 1);
    }

    private double changeOf(int district, int unit, int sign) {
        RegionUnits units = partition.region.units();
        double outline = units.perimeter()[unit] - 2 * partition.borderWith(unit, district);
        double area = partition.area[district] + sign * units.area()[unit];
        return inverseScore(partition.perimeter[district] + sign * outline, area) - cost(district);
    }

    /** Scaled by what one more cut edge of a district's usual length costs the two districts along it. */
    @Override
    public Temperatures temperatures() {
        double edge = 0;
        for (int d = 0; d < partition.districtCount(); d++) {
            IntList ends = partition.ends(d);
            double inner = 0;
            for (int i = 0; i < ends.size(); i++) {
                inner += partition.region.units().border()[ends.get(i) >> 1];
            }
            edge += inner == 0 ? 0 : 4 * cost(d) * inner / ends.size() / partition.perimeter[d];
        }
        edge /= partition.districtCount();
        return new Temperatures(edge, edge / 25);
    }
}
