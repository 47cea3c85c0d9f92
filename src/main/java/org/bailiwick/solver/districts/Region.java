package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A districting problem as the search sees it. The whole map is one; so are a few of its districts, and a coarser copy.
 *
 * @param centers each district's given center, or null where it is free
 * @param coarse whether the units are clusters, so that a free center may stand anywhere
 */
record Region(Units units, Bounds bounds, @Nullable Point[] centers, Criteria criteria, boolean coarse) {
    static Region of(DistrictTask task) {
        Units units = Units.of(task);
        List<DistrictTask.Rule> rules = task.rules();
        @Nullable Point[] centers = new Point[rules.size()];
        for (int d = 0; d < centers.length; d++) {
            int center = rules.get(d).center();
            centers[d] = center == DistrictTask.NONE ? null : units.position(center);
        }
        Bounds bounds = new Bounds(
                rules.stream().mapToLong(DistrictTask.Rule::min).toArray(),
                rules.stream().mapToLong(DistrictTask.Rule::max).toArray());
        return new Region(units, bounds, centers, Criteria.of(task), false);
    }

    int districtCount() {
        return centers.length;
    }

    double unitsPerDistrict() {
        return (double) units.count() / districtCount();
    }

    double[] targets() {
        return bounds.targets(Arrays.stream(units.people()).sum());
    }

    Region withBounds(Bounds other) {
        return new Region(units, other, centers, criteria, coarse);
    }

    Region withCriteria(Criteria other) {
        return new Region(units, bounds, centers, other, coarse);
    }

    /** Labels that assign nothing. */
    int[] blank() {
        return Units.filled(units.count(), DistrictTask.NONE);
    }
}
