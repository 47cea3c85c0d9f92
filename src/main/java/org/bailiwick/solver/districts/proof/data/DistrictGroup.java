package org.bailiwick.solver.districts.proof.data;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Interchangeable districts: they have the same bounds, take distinct centers from one list, and take their units from
 * one set. Nobody changes the arrays or the set.
 */
public record DistrictGroup(int[] districts, long min, long max, int[] centers, BitSet units) {
    public int count() {
        return districts.length;
    }

    public boolean hasFixedCenter() {
        return districts.length == 1 && centers.length == 1;
    }

    public DistrictGroup withCenters(int[] newCenters) {
        return new DistrictGroup(districts, min, max, newCenters, units);
    }

    public DistrictGroup withUnits(BitSet newUnits) {
        return new DistrictGroup(districts, min, max, centers, newUnits);
    }

    public DistrictGroup without(int unit) {
        if (!units.get(unit)) {
            return this;
        }
        BitSet fewer = (BitSet) units.clone();
        fewer.clear(unit);
        return withUnits(fewer);
    }

    /** The districts from index {@code from} up to {@code to}, with these centers. */
    public DistrictGroup part(int from, int to, int[] partCenters) {
        return new DistrictGroup(Arrays.copyOfRange(districts, from, to), min, max, partCenters, units);
    }
}
