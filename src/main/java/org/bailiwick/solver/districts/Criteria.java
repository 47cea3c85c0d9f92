package org.bailiwick.solver.districts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;

/**
 * How a search prices a district. Every price is a sum over districts, so parts of a plan can be improved alone.
 *
 * @param objective any but deviation, which is pursued through the bounds
 * @param roundTo metres, or 0 for exact distances
 * @param tieBreak the price of a cut edge when the objective does not care for shape
 * @param splitPrice the price of splitting a group; 0 without groups
 * @param groupSizes the units in each group
 */
record Criteria(Objective objective, double roundTo, double tieBreak, double splitPrice, int[] groupSizes) {
    static Criteria of(DistrictTask task) {
        Objective compactness = task.footprints().hasPositions() ? Objective.INERTIA : Objective.CUT_EDGES;
        int groupCount = IntStream.of(task.groups()).max().orElse(DistrictTask.NONE) + 1;
        return new Criteria(
                task.objective() == Objective.DEVIATION ? compactness : task.objective(),
                task.roundDistanceTo(),
                1.0 / (task.graph().edgeCount() + 1),
                0,
                Arrays.stream(Groups.of(task.groups(), groupCount))
                        .mapToInt(units -> units.length)
                        .toArray());
    }

    Criteria withSplitPrice(double price) {
        return new Criteria(objective, roundTo, tieBreak, price, groupSizes);
    }

    /** The terms of the price, which follow the partition from now on. The objective comes first. */
    CostTerm[] terms(Partition partition) {
        List<CostTerm> terms = new ArrayList<>();
        switch (objective) {
            case INERTIA, DEVIATION -> terms.add(new InertiaTerm(partition));
            case CUT_EDGES -> terms.add(new CutTerm(partition, 1));
            case POLSBY_POPPER -> terms.add(new PolsbyPopperTerm(partition));
            case LEAST_CHANGE -> terms.addAll(List.of(new ChangeTerm(partition), new CutTerm(partition, tieBreak)));
        }
        if (splitPrice > 0) {
            terms.add(new SplitTerm(partition));
        }
        return terms.toArray(CostTerm[]::new);
    }
}
