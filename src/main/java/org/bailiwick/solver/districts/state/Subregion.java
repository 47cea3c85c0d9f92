package org.bailiwick.solver.districts.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some districts and their units, cut out as a problem of their own.
 *
 * @param districts the outer number of each inner district
 * @param units the outer number of each inner unit
 * @param innerDistrict the inner number of each outer district, or DISSOLVED
 */
public record Subregion(Region region, int[] districts, int[] units, int[] innerDistrict) {
    /** The units must include all that are locked to these districts, and none that are locked to others. */
    public static Subregion of(Region outer, int[] districts, int[] units) {
        int[] innerDistrict = RegionUnits.filled(outer.districtCount(), RegionUnits.DISSOLVED);
        @Nullable Point[] centers = new Point[districts.length];
        for (int d = 0; d < districts.length; d++) {
            innerDistrict[districts[d]] = d;
            centers[d] = outer.centers()[districts[d]];
        }
        int[][] singletons = new int[units.length][];
        Arrays.setAll(singletons, v -> new int[] {units[v]});
        RegionUnits inner = outer.units().merged(singletons, d -> innerDistrict[d]);
        BitSet[] permitted = outer.permitted().length == 0
                ? outer.permitted()
                : IntStream.of(districts).mapToObj(d -> outer.permitted()[d]).toArray(BitSet[]::new);
        Region region = new Region(
                inner,
                outer.bounds().of(districts),
                outer.stated().of(districts),
                centers,
                outer.criteria(),
                outer.goals().local(),
                permitted,
                outer.coarse());
        return new Subregion(region, districts, units, innerDistrict);
    }

    /** Outer labels as inner ones. Other districts become NONE. */
    public int[] inward(int[] outerLabels) {
        int[] labels = new int[units.length];
        for (int v = 0; v < units.length; v++) {
            int outer = outerLabels[units[v]];
            labels[v] = outer < 0 ? RegionUnits.NONE : Math.max(RegionUnits.NONE, innerDistrict[outer]);
        }
        return labels;
    }

    public void writeOutward(int[] innerLabels, int[] outerLabels) {
        for (int v = 0; v < units.length; v++) {
            outerLabels[units[v]] = districts[innerLabels[v]];
        }
    }
}
