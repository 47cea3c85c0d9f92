package org.bailiwick.solver.districts.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.Subregion;

/**
 * Connected districts that keep their locks, with their prices. Only the population bounds and the goals may be broken.
 *
 * @param labels each unit's district
 * @param members each district's units
 * @param shortfall how far the plan is from the goals of its region; 0 when it meets them
 */
public record Plan(int[] labels, int[][] members, long[] people, double[] costs, Tallies[] tallies, double shortfall) {

    public static Plan of(Region region, int[] labels) {
        MutablePartition partition = new MutablePartition(region, labels);
        CostTerm[] terms = CostTerm.allOf(partition);
        double[] costs = new double[region.districtCount()];
        for (CostTerm term : terms) {
            term.settle(CostTerm.THOROUGH);
            Arrays.setAll(costs, d -> costs[d] + term.cost(d));
        }
        int[][] members = Groups.of(labels, costs.length);
        Tallies[] tallies =
                Arrays.stream(members).map(some -> Tallies.of(region, some)).toArray(Tallies[]::new);
        return new Plan(labels, members, partition.people, costs, tallies, 0).judgedIn(region);
    }

    private Plan judgedIn(Region region) {
        if (region.goals().isEmpty()) {
            return this;
        }
        double others = region.goals().others().stream()
                .mapToDouble(limit -> limit.shortfall(labels))
                .sum();
        return new Plan(labels, members, people, costs, tallies, Tallies.shortfall(region.goals(), tallies) + others);
    }

    public double cost() {
        return Arrays.stream(costs).sum();
    }

    /** The parts of first-level groups, where splits are capped or minimized. */
    public int parts() {
        return Tallies.parts(tallies);
    }

    public long excess(Bounds bounds) {
        long excess = 0;
        for (int d = 0; d < people.length; d++) {
            excess += bounds.excess(d, people[d]);
        }
        return excess;
    }

    public boolean isValid(Bounds bounds) {
        return shortfall == 0 && excess(bounds) == 0;
    }

    public long spread() {
        LongSummaryStatistics sizes = Arrays.stream(people).summaryStatistics();
        return sizes.getMax() - sizes.getMin();
    }

    public Fitness fitness(Region region) {
        return fitness(region, IntStream.range(0, costs.length).toArray());
    }

    /** The fitness of some of the districts, with the shortfall of all. */
    public Fitness fitness(Region region, int[] districts) {
        return new Fitness(
                IntStream.of(districts)
                        .mapToLong(d -> region.bounds().excess(d, people[d]))
                        .sum(),
                shortfall,
                IntStream.of(districts)
                        .mapToDouble(d -> costs[d] + region.criteria().partPrice() * tallies[d].parts())
                        .sum());
    }

    /** Some of the districts as a problem of their own, with what the others leave of the goals. */
    public Subregion part(Region outer, int[] districts) {
        IntList units = new IntList();
        BitSet outside = new BitSet();
        outside.set(0, costs.length);
        for (int d : districts) {
            outside.clear(d);
            for (int v : members[d]) {
                units.add(v);
            }
        }
        Tallies[] others = outside.stream().mapToObj(d -> tallies[d]).toArray(Tallies[]::new);
        return Subregion.of(outer.withGoals(Tallies.remainder(outer.goals(), others)), districts, units.toArray());
    }

    /** This plan with the districts of a subregion redrawn. */
    public Plan with(Region outer, Subregion part, Plan redrawn) {
        Plan changed = copy();
        for (int inner = 0; inner < redrawn.costs.length; inner++) {
            int[] units = IntStream.of(redrawn.members[inner])
                    .map(v -> part.units()[v])
                    .sorted()
                    .toArray();
            changed.put(part.districts()[inner], units, redrawn, inner);
        }
        return changed.judgedIn(outer);
    }

    /** Wherever the same districts cover the same units in both plans, the better of the two drawings. */
    public Plan crossedWith(Plan other, Region region) {
        UnionFind entangled = new UnionFind(costs.length);
        for (int v = 0; v < labels.length; v++) {
            if (labels[v] != other.labels[v]) {
                entangled.union(labels[v], other.labels[v]);
            }
        }
        Plan child = this;
        for (int[] districts :
                Groups.of(IntStream.range(0, costs.length).map(entangled::find).toArray(), costs.length)) {
            if (districts.length > 1) {
                Plan crossed = child.copy();
                IntStream.of(districts).forEach(d -> crossed.put(d, other.members[d], other, d));
                Plan judged = crossed.judgedIn(region);
                child = child.fitness(region, districts).beats(judged.fitness(region, districts)) ? child : judged;
            }
        }
        return child;
    }

    private void put(int district, int[] units, Plan source, int inSource) {
        IntStream.of(units).forEach(v -> labels[v] = district);
        members[district] = units;
        people[district] = source.people[inSource];
        costs[district] = source.costs[inSource];
        tallies[district] = source.tallies[inSource];
    }

    private Plan copy() {
        return new Plan(labels.clone(), members.clone(), people.clone(), costs.clone(), tallies.clone(), shortfall);
    }
}
