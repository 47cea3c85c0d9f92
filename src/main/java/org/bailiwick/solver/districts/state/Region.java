package org.bailiwick.solver.districts.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A districting problem as the search sees it. The whole map is one; so are a few of its districts, and a coarser copy.
 *
 * @param centers each district's given center, or null where it is free
 * @param coarse whether the units are clusters, so that a free center may stand anywhere
 */
public record Region(
        RegionUnits units, Bounds bounds, @Nullable Point[] centers, Criteria criteria, boolean coarse) {
    public int districtCount() {
        return centers.length;
    }

    public double unitsPerDistrict() {
        return (double) units.count() / districtCount();
    }

    public double[] targets() {
        return bounds.targets(Arrays.stream(units.people()).sum());
    }

    public Region withBounds(Bounds other) {
        return new Region(units, other, centers, criteria, coarse);
    }

    public Region withCriteria(Criteria other) {
        return new Region(units, bounds, centers, other, coarse);
    }

    /** Labels that assign nothing. */
    public int[] blank() {
        return RegionUnits.filled(units.count(), RegionUnits.NONE);
    }
}
