package org.bailiwick.solver.districts.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;

/**
 * Interchangeable districts: they have the same bounds, take distinct centers from one list, and take their units from
 * one set. Nobody changes the arrays or the set.
 */
record DistrictGroup(int[] districts, long min, long max, int[] centers, BitSet units) {
    private record Rules(long min, long max, int center) {}

    /** The districts by their rules, those with a given center first. Bounds are narrowed to what the others leave. */
    static List<DistrictGroup> of(ProofInput input) {
        long total = input.totalPopulation();
        long spare = total - input.sumOfMinima();
        long room = input.sumOfMaxima() - total;
        Map<Rules, IntList> districtsByRules = new LinkedHashMap<>();
        for (int district = 0; district < input.districtCount(); district++) {
            long min = Math.max(0, input.min()[district]);
            long max = Math.min(total, input.max()[district]);
            long narrowedMin = Math.max(min, max - room);
            long narrowedMax = Math.min(max, min + spare);
            Rules rules = new Rules(narrowedMin, narrowedMax, input.centers()[district]);
            districtsByRules.computeIfAbsent(rules, key -> new IntList()).add(district);
        }
        int[] everyUnit = IntStream.range(0, input.unitCount()).toArray();
        BitSet units = new BitSet();
        units.set(0, input.unitCount());
        List<DistrictGroup> groups = new ArrayList<>();
        districtsByRules.forEach((rules, districts) -> groups.add(new DistrictGroup(
                districts.toArray(),
                rules.min,
                rules.max,
                rules.center == ProofInput.FREE ? everyUnit : new int[] {rules.center},
                units)));
        groups.sort(Comparator.comparingInt(group -> group.centers.length));
        return groups;
    }

    int count() {
        return districts.length;
    }

    boolean hasFixedCenter() {
        return districts.length == 1 && centers.length == 1;
    }

    DistrictGroup withCenters(int[] newCenters) {
        return new DistrictGroup(districts, min, max, newCenters, units);
    }

    DistrictGroup withUnits(BitSet newUnits) {
        return new DistrictGroup(districts, min, max, centers, newUnits);
    }

    DistrictGroup without(int unit) {
        if (!units.get(unit)) {
            return this;
        }
        BitSet fewer = (BitSet) units.clone();
        fewer.clear(unit);
        return withUnits(fewer);
    }

    /** The districts from index {@code from} up to {@code to}, with these centers. */
    DistrictGroup part(int from, int to, int[] partCenters) {
        return new DistrictGroup(Arrays.copyOfRange(districts, from, to), min, max, partCenters, units);
    }
}
