package org.bailiwick.solver.districts.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A districting problem as the search sees it. The whole map is one; so are a few of its districts, and a coarser copy.
 *
 * @param bounds those to meet for now, which may be wider or narrower than the {@code stated} ones
 * @param centers each district's given center, or null where it is free
 * @param permitted the first-level groups from which each district may take units; empty where it may take any
 * @param coarse whether the units are clusters, so that a free center may stand anywhere
 */
public record Region(
        RegionUnits units,
        Bounds bounds,
        Bounds stated,
        @Nullable Point[] centers,
        Criteria criteria,
        RegionGoals goals,
        BitSet[] permitted,
        boolean coarse) {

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
        return new Region(units, other, stated, centers, criteria, goals, permitted, coarse);
    }

    public Region withCriteria(Criteria other) {
        return new Region(units, bounds, stated, centers, other, goals, permitted, coarse);
    }

    public Region withGoals(RegionGoals other) {
        return new Region(units, bounds, stated, centers, criteria, other, permitted, coarse);
    }

    public Region withLocks(int[] lock) {
        RegionUnits locked = new RegionUnits(
                units.graph(),
                units.border(),
                units.perimeter(),
                units.area(),
                units.x(),
                units.y(),
                units.people(),
                units.size(),
                lock,
                units.home(),
                units.oldBorder(),
                units.groups(),
                units.tallies());
        return new Region(locked, bounds, stated, centers, criteria, goals, permitted, coarse);
    }

    /** The same problem on clusters of its units. */
    public Region onClusters(RegionUnits clusters, Bounds wider) {
        return new Region(clusters, wider, stated, centers, criteria, goals.local(), permitted, true);
    }

    /** Each district may take units only from the groups that it has under these labels, so no move adds a split. */
    public Region confinedTo(int[] labels) {
        BitSet[] groups = new BitSet[districtCount()];
        Arrays.setAll(groups, d -> new BitSet());
        IntStream.range(0, labels.length)
                .filter(this::counts)
                .forEach(v -> groups[labels[v]].set(units.groups()[0][v]));
        return new Region(units, bounds, stated, centers, criteria, goals, groups, coarse);
    }

    public boolean permits(int unit, int district) {
        return permitted.length == 0 || !counts(unit) || permitted[district].get(units.groups()[0][unit]);
    }

    /** Whether the unit gives its district a part of a first-level group. */
    public boolean counts(int unit) {
        return units.groups()[0][unit] != RegionUnits.NONE && (goals.countsEmptyParts() || units.people()[unit] > 0);
    }

    /** The first-level groups of which these units hold a part. */
    public int partsAmong(int[] members) {
        BitSet groups = new BitSet();
        for (int v : members) {
            if (counts(v)) {
                groups.set(units.groups()[0][v]);
            }
        }
        return groups.cardinality();
    }

    /** The parts that a plan without splits would have. */
    public int countedGroups() {
        return partsAmong(IntStream.range(0, units.count()).toArray());
    }

    /** Labels that assign nothing. */
    public int[] blank() {
        return RegionUnits.filled(units.count(), RegionUnits.NONE);
    }
}
