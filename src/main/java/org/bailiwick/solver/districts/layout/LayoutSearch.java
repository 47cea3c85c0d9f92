package org.bailiwick.solver.districts.layout;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Groups;
import org.bailiwick.solver.districts.start.Slices;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.Point;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;

/**
 * Balanced k-means with swaps: a random center jumps to where people are far from theirs, all centers follow their people
 * for a few rounds, and the layout is kept if its inertia is lower.
 */
public final class LayoutSearch {
    private static final int MOST_ROUNDS = 100;
    private static final int ROUNDS_PER_CANDIDATES = 4;

    private final Region map;
    private final SearchContext context;
    private final boolean[] fixed;

    private LayoutSearch(Region map, SearchContext context) {
        this.map = map;
        this.context = context;
        fixed = new boolean[map.districtCount()];
        IntStream.range(0, fixed.length).forEach(d -> fixed[d] = map.centers()[d] != null);
    }

    /** Whether the model is near enough to the problem: inertia among many districts, one island, and no locks but centers. */
    public static boolean suits(Region map) {
        long centers = Arrays.stream(map.centers()).filter(Objects::nonNull).count();
        return map.criteria().kind() == Criteria.Kind.INERTIA
                && map.districtCount() > SearchTuning.MANY_DISTRICTS
                && map.unitsPerDistrict() >= SearchTuning.LEAST_UNITS_FOR_LAYOUT
                && Arrays.stream(map.units().people()).anyMatch(people -> people > 0)
                && IntStream.of(map.units().lock())
                                .filter(lock -> lock != RegionUnits.NONE)
                                .count()
                        == centers
                && Components.of(map.units().graph()).count() == 1;
    }

    /** The power diagram of the best layout that so many swaps find. Its districts need not be connected. */
    public static int[] sketch(Region map, int swaps, SearchContext context) {
        LayoutSearch search = new LayoutSearch(map, context);
        Layout coarse = search.swap(swaps);
        int count = Math.max(
                SearchTuning.FINE_LAYOUT_CELLS, SearchTuning.FINE_LAYOUT_CELLS_PER_DISTRICT * map.districtCount());
        Layout fine = new Layout(search.cells(count), map.bounds(), coarse.x, coarse.y, coarse.prices);
        search.relax(fine, Double.POSITIVE_INFINITY);
        fine.solve(context);
        RegionUnits units = map.units();
        context.spend((long) units.count() * map.districtCount() / 80);
        return IntStream.range(0, units.count())
                .map(v -> fine.cheapest(units.x()[v], units.y()[v]))
                .toArray();
    }

    private PeopleCells cells(int count) {
        context.spend(4L * map.units().count());
        return PeopleCells.of(map.units(), count);
    }

    private Layout swap(int swaps) {
        PeopleCells cells = cells(SearchTuning.LAYOUT_CELLS + SearchTuning.LAYOUT_CELLS_PER_DISTRICT * fixed.length);
        Layout best = slices(cells);
        double least = relax(best, Double.POSITIVE_INFINITY);
        Layout trial = new Layout(cells, map.bounds(), best.x, best.y, best.prices);
        int[] free = IntStream.range(0, fixed.length).filter(d -> !fixed[d]).toArray();
        for (int swap = 0; swap < swaps && free.length > 0; swap++) {
            int cell = context.weighted(IntStream.range(0, cells.count())
                    .mapToDouble(c -> cells.people()[c] * best.reach(c))
                    .toArray());
            int district = free[context.random.nextInt(free.length)];
            trial.copyFrom(best);
            trial.x[district] = cells.x()[cell];
            trial.y[district] = cells.y()[cell];
            double inertia = relax(trial, least);
            if (inertia < least) {
                least = inertia;
                best.copyFrom(trial);
            }
        }
        return best;
    }

    /** Straight cuts give every part of the map its due of centers, which random places would not. */
    private Layout slices(PeopleCells cells) {
        int[][] members = Groups.of(Slices.sketch(map, context), fixed.length);
        Point[] centers = new Point[fixed.length];
        Arrays.setAll(
                centers,
                d -> Objects.requireNonNullElse(map.centers()[d], map.units().centroid(members[d])));
        return new Layout(
                cells,
                map.bounds(),
                Arrays.stream(centers).mapToDouble(Point::x).toArray(),
                Arrays.stream(centers).mapToDouble(Point::y).toArray(),
                new double[centers.length]);
    }

    /** Lloyd's rounds until they gain little, or too little to catch up. Returns the inertia. */
    private double relax(Layout layout, double toBeat) {
        layout.solve(context);
        double inertia = layout.recenter(fixed, SearchTuning.LLOYD_STRIDE, context);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (round % ROUNDS_PER_CANDIDATES == 0) {
                layout.chooseCandidates(context);
            }
            layout.improve(context);
            double before = inertia;
            inertia = layout.recenter(fixed, SearchTuning.LLOYD_STRIDE, context);
            double gain = before - inertia;
            if (!(gain > SearchTuning.LEAST_LLOYD_GAIN * inertia)
                    || inertia - SearchTuning.HOPED_ROUNDS * gain > toBeat) {
                break;
            }
        }
        return inertia;
    }
}
