package org.bailiwick.solver.districts.cost;

import java.util.Arrays;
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
 * Connected districts that keep their locks, with their prices. Only the population bounds may be broken.
 *
 * @param labels each unit's district
 * @param members each district's units
 */
public record Plan(int[] labels, int[][] members, long[] people, double[] costs) {
    public static Plan of(Region region, int[] labels) {
        MutablePartition partition = new MutablePartition(region, labels);
        CostTerm[] terms = CostTerm.allOf(partition);
        double[] costs = new double[region.districtCount()];
        for (CostTerm term : terms) {
            term.settle(CostTerm.THOROUGH);
            Arrays.setAll(costs, d -> costs[d] + term.cost(d));
        }
        return new Plan(labels, Groups.of(labels, costs.length), partition.people, costs);
    }

    public double cost() {
        return Arrays.stream(costs).sum();
    }

    public long excess(Bounds bounds) {
        long excess = 0;
        for (int d = 0; d < people.length; d++) {
            excess += bounds.excess(d, people[d]);
        }
        return excess;
    }

    public long spread() {
        LongSummaryStatistics sizes = Arrays.stream(people).summaryStatistics();
        return sizes.getMax() - sizes.getMin();
    }

    public Fitness fitness(Bounds bounds) {
        return new Fitness(excess(bounds), cost());
    }

    /** The fitness of some of the districts. */
    public Fitness fitness(Bounds bounds, int[] districts) {
        return new Fitness(
                IntStream.of(districts)
                        .mapToLong(d -> bounds.excess(d, people[d]))
                        .sum(),
                IntStream.of(districts).mapToDouble(d -> costs[d]).sum());
    }

    /** Some of the districts as a problem of their own. */
    public Subregion part(Region outer, int[] districts) {
        IntList units = new IntList();
        for (int d : districts) {
            for (int v : members[d]) {
                units.add(v);
            }
        }
        return Subregion.of(outer, districts, units.toArray());
    }

    /** This plan with the districts of a subregion redrawn. */
    public Plan with(Subregion part, Plan redrawn) {
        Plan changed = copy();
        part.writeOutward(redrawn.labels, changed.labels);
        for (int inner = 0; inner < redrawn.costs.length; inner++) {
            int d = part.districts()[inner];
            changed.members[d] = IntStream.of(redrawn.members[inner])
                    .map(v -> part.units()[v])
                    .sorted()
                    .toArray();
            changed.people[d] = redrawn.people[inner];
            changed.costs[d] = redrawn.costs[inner];
        }
        return changed;
    }

    /** Wherever the same districts cover the same units in both plans, the better of the two drawings. */
    public Plan crossedWith(Plan other, Bounds bounds) {
        UnionFind entangled = new UnionFind(costs.length);
        for (int v = 0; v < labels.length; v++) {
            if (labels[v] != other.labels[v]) {
                entangled.union(labels[v], other.labels[v]);
            }
        }
        Plan child = copy();
        for (int[] districts :
                Groups.of(IntStream.range(0, costs.length).map(entangled::find).toArray(), costs.length)) {
            if (districts.length > 1 && !fitness(bounds, districts).beats(other.fitness(bounds, districts))) {
                for (int d : districts) {
                    IntStream.of(other.members[d]).forEach(v -> child.labels[v] = d);
                    child.members[d] = other.members[d];
                    child.people[d] = other.people[d];
                    child.costs[d] = other.costs[d];
                }
            }
        }
        return child;
    }

    private Plan copy() {
        return new Plan(labels.clone(), members.clone(), people.clone(), costs.clone());
    }
}
