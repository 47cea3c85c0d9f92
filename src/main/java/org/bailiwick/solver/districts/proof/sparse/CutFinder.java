package org.bailiwick.solver.districts.proof.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.proof.data.Indices;
import org.bailiwick.solver.districts.proof.data.Points;
import org.bailiwick.solver.districts.proof.data.WorkMeter;

/** Looks for {@link RoundingCut}s that a fractional plan violates, among the discs around its centers. */
final class CutFinder {
    /** A region holds at most so many districts. */
    private static final double MOST_DISTRICTS = 7;

    /** A cut must be at least this deep, as a share of a district. */
    private static final double LEAST_DEPTH = 0.02;

    /** It must be violated by this share of its depth. */
    private static final double LEAST_VIOLATION = 0.15;

    /** It must promise this share of the bound. */
    private static final double LEAST_PROMISE = 0.001;

    /** Two regions or districts are alike if they have this share of their people in common. */
    private static final double ALIKE = 0.7;

    /** Many new cuts at once overlap, and overshoot together. */
    private static final int MOST_NEW_CUTS = 12;

    /** A district of the fractional plan, with the people that it takes from each of its units. */
    record District(Center center, double use, double population, int[] units, double[] people) {}

    /** A violated cut, with guesses at the price that it needs and at what it adds to the bound. */
    private record Find(RoundingCut cut, int[] region, double price, double promise) {}

    /** Units by ascending km² from a center, and the people up to and including each. */
    private record Disc(int[] units, double[] squared, double[] within) {
        double squaredRadius(double people) {
            int found = Arrays.binarySearch(within, people);
            return squared[Math.min(within.length - 1, found >= 0 ? found : -found - 1)];
        }
    }

    private record Part(int district, double people) {}

    private final Points points;
    private final PricedUnits unpriced;
    private final List<District> plan;
    private final DistrictSizes sizes;
    private final WorkMeter meter;
    private final List<List<Part>> partsByUnit = new ArrayList<>();
    private final boolean[] tried;
    private final double[] inside;
    private final IntList entered = new IntList();
    private final List<Find> finds = new ArrayList<>();

    /** All the points must be inhabited. */
    CutFinder(Points points, List<District> plan, DistrictSizes sizes, WorkMeter meter) {
        this.points = points;
        this.plan = plan.stream()
                .sorted(Comparator.comparingDouble(district -> -district.use))
                .toList();
        this.sizes = sizes;
        this.meter = meter;
        unpriced = new PricedUnits(points, meter);
        for (int unit = 0; unit < points.size(); unit++) {
            partsByUnit.add(new ArrayList<>());
        }
        for (int index = 0; index < plan.size(); index++) {
            District district = this.plan.get(index);
            for (int i = 0; i < district.units.length; i++) {
                partsByUnit.get(district.units[i]).add(new Part(index, district.people[i]));
            }
            meter.spend(6L * district.units.length);
        }
        tried = new boolean[plan.size()];
        inside = new double[plan.size()];
    }

    /** Tries the discs around the center with this rank in use, unless its district is like one that was tried. */
    void searchAround(int rank) {
        if (tried[rank]) {
            return;
        }
        Disc disc = disc(plan.get(rank).center);
        Map<Long, Find> bestByKind = new TreeMap<>();
        for (int i = 0; i < disc.units.length - 1 && disc.within[i] < MOST_DISTRICTS * sizes.max(); i++) {
            double population = disc.within[i];
            enter(disc.units[i], population <= sizes.max());
            if (population > sizes.max()) {
                long kind = (long) (population / sizes.max());
                consider(RoundingCut.fromMaximum(population, sizes.max()), disc, i, kind, bestByKind);
            }
            if (population > sizes.min() && sizes.min() > sizes.max() / 2) {
                long kind = -(long) (population / sizes.min());
                consider(RoundingCut.fromMinimum(population, sizes.min()), disc, i, kind, bestByKind);
            }
        }
        finds.addAll(bestByKind.values());
        while (!entered.isEmpty()) {
            inside[entered.removeLast()] = 0;
        }
    }

    private Disc disc(Center center) {
        double wanted = Math.min(sizes.total(), (MOST_DISTRICTS + 0.25) * sizes.max());
        double limit = 2 * MOST_DISTRICTS * center.scale;
        Reach near = unpriced.find(center.x, center.y, limit);
        while (near.count() < points.size()
                && Arrays.stream(near.people(), 0, near.count()).sum() < wanted) {
            limit *= 2;
            near = unpriced.find(center.x, center.y, limit);
        }
        int[] order = Indices.ascending(Arrays.copyOf(near.row(), near.count()));
        Disc disc = new Disc(new int[order.length], new double[order.length], new double[order.length]);
        for (int i = 0; i < order.length; i++) {
            disc.units[i] = unpriced.origin(near.units()[order[i]]);
            disc.squared[i] = near.row()[order[i]];
            disc.within[i] = (i == 0 ? 0 : disc.within[i - 1]) + near.people()[order[i]];
        }
        meter.spend(50L * order.length);
        return disc;
    }

    private void enter(int unit, boolean central) {
        for (Part part : partsByUnit.get(unit)) {
            if (inside[part.district] == 0) {
                entered.add(part.district);
            }
            inside[part.district] += part.people;
            tried[part.district] |= central && inside[part.district] > ALIKE * plan.get(part.district).population;
        }
        meter.spend(2L * partsByUnit.get(unit).size());
    }

    /** A cut needs a high price if the people that it must bring together live far apart. */
    private void consider(RoundingCut cut, Disc disc, int last, long kind, Map<Long, Find> bestByKind) {
        double violation = cut.depth();
        for (int i = 0; i < entered.size(); i++) {
            District district = plan.get(entered.get(i));
            violation -= district.use * cut.relief(inside[entered.get(i)], district.population);
        }
        meter.spend(30 + entered.size());
        if (cut.depth() > LEAST_DEPTH * sizes.ideal() && violation > LEAST_VIOLATION * cut.depth()) {
            double price = disc.squaredRadius(disc.within[last] + cut.depth())
                    - disc.squaredRadius(disc.within[last] - cut.depth());
            double promise = price * violation * violation / cut.depth();
            Find rival = bestByKind.get(kind);
            if (promise > (rival == null ? 0 : rival.promise)) {
                bestByKind.put(kind, new Find(cut, Arrays.copyOf(disc.units, last + 1), price, promise));
            }
        }
    }

    /** Drops the pool's cuts that have no price, and adds the most promising ones that are like none of the rest. */
    void renew(CutPool pool, long[] regions, double bound) {
        pool.dropUnpriced();
        Arrays.setAll(regions, unit -> regions[unit] & pool.used());
        finds.sort(Comparator.comparingDouble(find -> -find.promise));
        double[] populations = peopleBySlot(IntStream.range(0, points.size()).toArray(), regions);
        int added = 0;
        for (Find find : finds) {
            if (added == MOST_NEW_CUTS || pool.isFull() || find.promise < LEAST_PROMISE * bound) {
                return;
            }
            double population = Arrays.stream(find.region)
                    .mapToDouble(unit -> points.people()[unit])
                    .sum();
            double[] common = peopleBySlot(find.region, regions);
            boolean known = IntStream.range(0, CutPool.SLOTS)
                    .filter(slot -> pool.cut(slot).ofMinimum() == find.cut.ofMinimum())
                    .anyMatch(slot -> common[slot] >= ALIKE * (population + populations[slot] - common[slot]));
            if (!known) {
                int slot = pool.add(find.cut, find.price);
                for (int unit : find.region) {
                    regions[unit] |= 1L << slot;
                }
                populations[slot] = population;
                added++;
            }
        }
    }

    private double[] peopleBySlot(int[] units, long[] regions) {
        double[] people = new double[CutPool.SLOTS];
        for (int unit : units) {
            for (long rest = regions[unit]; rest != 0; rest &= rest - 1) {
                people[CutPool.first(rest)] += points.people()[unit];
            }
        }
        meter.spend(200 + 5L * units.length);
        return people;
    }
}
