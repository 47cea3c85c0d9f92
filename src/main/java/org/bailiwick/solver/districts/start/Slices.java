package org.bailiwick.solver.districts.start;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;

/** A balanced sketch made by straight cuts, each dividing the districts in two. O(units × log units × log districts). */
public final class Slices {
    private final RegionUnits units;
    private final double[] targets;
    private final int[] labels;
    private final SearchContext context;

    private Slices(Region region, SearchContext context) {
        this.context = context;
        units = region.units();
        targets = region.targets();
        labels = region.blank();
    }

    /** Every district gets a unit, so there must be enough of them. */
    public static int[] sketch(Region region, SearchContext context) {
        Slices slices = new Slices(region, context);
        slices.cut(IntStream.range(0, region.units().count()).toArray(), context.shuffled(region.districtCount()));
        return slices.labels;
    }

    private void cut(int[] members, int[] districts) {
        context.spend(2L * members.length);
        if (districts.length == 1) {
            IntStream.of(members).forEach(v -> labels[v] = districts[0]);
            return;
        }
        int[] near = Arrays.copyOf(districts, districts.length / 2);
        int[] far = Arrays.copyOfRange(districts, near.length, districts.length);
        int[] sorted = alongRandomAxis(members);
        double wanted = IntStream.of(members).mapToDouble(this::weight).sum() * target(near) / target(districts);
        int count = 0;
        for (double taken = 0; count < near.length || (count < sorted.length - far.length && taken < wanted); count++) {
            taken += weight(sorted[count]);
        }
        cut(Arrays.copyOf(sorted, count), near);
        cut(Arrays.copyOfRange(sorted, count, sorted.length), far);
    }

    /** The axis runs through two random members, so it tends to follow the long side. */
    private int[] alongRandomAxis(int[] members) {
        int a = members[context.random.nextInt(members.length)];
        int b = members[context.random.nextInt(members.length)];
        double east = units.x()[b] - units.x()[a] + context.between(-1e-6, 1e-6);
        double north = units.y()[b] - units.y()[a] + context.between(-1e-6, 1e-6);
        return IntStream.of(members)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> east * units.x()[v] + north * units.y()[v]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double weight(int unit) {
        return units.people()[unit] + 1e-3;
    }

    private double target(int[] districts) {
        return IntStream.of(districts).mapToDouble(d -> targets[d]).sum();
    }
}
