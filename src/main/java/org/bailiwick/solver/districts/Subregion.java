package org.bailiwick.solver.districts;

import java.util.Arrays;
import org.bailiwick.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Some districts and their units, cut out as a problem of their own.
 *
 * @param districts the outer number of each inner district
 * @param units the outer number of each inner unit
 * @param innerDistrict the inner number of each outer district, or DISSOLVED
 */
record Subregion(Region region, int[] districts, int[] units, int[] innerDistrict) {
    /** The units must include all that are locked to these districts, and none that are locked to others. */
    static Subregion of(Region outer, int[] districts, int[] units) {
        int[] innerDistrict = Units.filled(outer.districtCount(), DistrictTask.DISSOLVED);
        @Nullable Point[] centers = new Point[districts.length];
        for (int d = 0; d < districts.length; d++) {
            innerDistrict[districts[d]] = d;
            centers[d] = outer.centers()[districts[d]];
        }
        int[][] singletons = new int[units.length][];
        Arrays.setAll(singletons, v -> new int[] {units[v]});
        Units inner = outer.units().merged(singletons, d -> innerDistrict[d]);
        Region region = new Region(inner, outer.bounds().of(districts), centers, outer.criteria(), outer.coarse());
        return new Subregion(region, districts, units, innerDistrict);
    }

    static Subregion of(Region outer, int[] districts, Plan plan) {
        IntList units = new IntList();
        for (int d : districts) {
            for (int v : plan.members()[d]) {
                units.add(v);
            }
        }
        return of(outer, districts, units.toArray());
    }

    /** Outer labels as inner ones. Other districts become NONE. */
    int[] inward(int[] outerLabels) {
        int[] labels = new int[units.length];
        for (int v = 0; v < units.length; v++) {
            int outer = outerLabels[units[v]];
            labels[v] = outer < 0 ? DistrictTask.NONE : Math.max(DistrictTask.NONE, innerDistrict[outer]);
        }
        return labels;
    }

    void writeOutward(int[] innerLabels, int[] outerLabels) {
        for (int v = 0; v < units.length; v++) {
            outerLabels[units[v]] = districts[innerLabels[v]];
        }
    }
}
