package org.bailiwick.solver.districts.proof.sparse;

import java.util.Arrays;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/**
 * The multipliers of the relaxation: a price for each inhabited cell, for each cut, and for a district.
 *
 * <p>Whatever they are, a plan's inertia is at least the people's earnings, less the cuts' allowances, plus the net
 * costs of its districts.
 */
public final class PricedMap {
    private final Cells cells;
    private final DistrictSizes sizes;
    private final PricedUnits units;
    private final double squaredDiameter;
    private CutPool cuts = new CutPool();
    private double districtPrice;

    /** All prices start at 0. */
    public PricedMap(Cells cells, DistrictSizes sizes, WorkMeter meter) {
        this.cells = cells;
        this.sizes = sizes;
        units = new PricedUnits(cells.centroids(), meter);
        squaredDiameter = cells.centroids().squaredDiameter();
    }

    /** Takes over the prices and cuts of a map whose cells these subdivide. Each person pays for their cell's spread. */
    public void inherit(PricedMap coarser) {
        int[] parents = cells.parentsIn(coarser.cells);
        int[] places = new int[coarser.cells.size()];
        for (int unit = 0; unit < coarser.units.size(); unit++) {
            places[coarser.units.origin(unit)] = unit;
        }
        Points fine = units.points();
        Points coarse = coarser.units.points();
        double[] spread = new double[coarse.size()];
        for (int unit = 0; unit < fine.size(); unit++) {
            int parent = places[parents[units.origin(unit)]];
            spread[parent] += fine.people()[unit] * fine.squaredDistance(unit, coarse.x()[parent], coarse.y()[parent]);
        }
        for (int unit = 0; unit < fine.size(); unit++) {
            int parent = places[parents[units.origin(unit)]];
            units.prices()[unit] = coarser.units.prices()[parent] + spread[parent] / coarse.people()[parent];
            units.regions()[unit] = coarser.units.regions()[parent];
        }
        units.noteRaisedPrices();
        cuts = coarser.cuts.copy();
        districtPrice = coarser.districtPrice;
    }

    /** All multipliers at one moment, and what they proved. */
    record Snapshot(double[] prices, long[] regions, CutPool cuts, double districtPrice, double bound) {}

    Snapshot snapshot(double bound) {
        return new Snapshot(units.prices().clone(), units.regions().clone(), cuts.copy(), districtPrice, bound);
    }

    void retreatTo(Snapshot earlier) {
        System.arraycopy(earlier.prices, 0, units.prices(), 0, units.size());
        System.arraycopy(earlier.regions, 0, units.regions(), 0, units.size());
        cuts.retreatTo(earlier.cuts);
        districtPrice = earlier.districtPrice;
    }

    public Cells cells() {
        return cells;
    }

    DistrictSizes sizes() {
        return sizes;
    }

    PricedUnits units() {
        return units;
    }

    CutPool cuts() {
        return cuts;
    }

    double squaredDiameter() {
        return squaredDiameter;
    }

    /** A positive number of km² that is negligible on this map. */
    double leastScale() {
        return 1e-9 * (squaredDiameter + Points.KM2_PER_M2);
    }

    /** At the best prices, the cheapest districts all have minus this as their net cost. */
    double districtPrice() {
        return districtPrice;
    }

    void setDistrictPrice(double price) {
        districtPrice = price;
    }

    /** The bound if the districts' net costs add up to at least this, less a margin for rounding errors. */
    double bound(double netCosts) {
        double earnings = 0;
        for (int unit = 0; unit < units.size(); unit++) {
            earnings += units.points().people()[unit] * units.prices()[unit];
        }
        double dearest = Arrays.stream(units.prices()).map(Math::abs).max().orElse(0);
        double greatestRate = dearest + 2 * cuts.sumOfPrices() + squaredDiameter;
        double magnitude = 4 * greatestRate * (sizes.total() + sizes.count() * sizes.max());
        int terms = units.size() + 4 * (CutPool.SLOTS + sizes.count());
        return earnings - cuts.allowances() + netCosts - Points.roundingError(magnitude, terms);
    }
}
