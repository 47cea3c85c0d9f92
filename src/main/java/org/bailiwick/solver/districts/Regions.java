package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Footprints;
import org.bailiwick.solver.districts.goals.Goals;
import org.bailiwick.solver.districts.goals.ShareGoal;
import org.bailiwick.solver.districts.goals.SplitCap;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.Criteria;
import org.bailiwick.solver.districts.state.Point;
import org.bailiwick.solver.districts.state.Quota;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.RegionGoals;
import org.bailiwick.solver.districts.state.RegionUnits;
import org.jspecify.annotations.Nullable;

/** Puts a task into the terms of the search. */
final class Regions {
    private Regions() {}

    static Region of(DistrictTask task) {
        RegionUnits units = units(task);
        List<DistrictTask.Rule> rules = task.rules();
        @Nullable Point[] centers = new Point[rules.size()];
        for (int d = 0; d < centers.length; d++) {
            int center = rules.get(d).center();
            centers[d] = center == NONE ? null : units.position(center);
        }
        Bounds bounds = new Bounds(
                rules.stream().mapToLong(DistrictTask.Rule::min).toArray(),
                rules.stream().mapToLong(DistrictTask.Rule::max).toArray());
        SplitCap cap = task.goals().splits();
        RegionGoals none = new RegionGoals(
                RegionGoals.UNCAPPED, cap == null || cap.countsEmptyParts(), List.of(), NONE, List.of());
        Region plain = new Region(units, bounds, bounds, centers, criteria(task, units), none, new BitSet[0], false);
        return plain.withCriteria(Prices.of(task, plain)).withGoals(goals(task.goals(), plain));
    }

    /** The map's units, less the edges that leave nests and closed districts. */
    private static RegionUnits units(DistrictTask task) {
        Graph whole = task.graph();
        int n = task.unitCount();
        int[] open = IntStream.range(0, whole.edgeCount()).filter(task::isOpen).toArray();
        Graph graph = open.length == whole.edgeCount()
                ? whole
                : new Graph(
                        n,
                        IntStream.of(open).map(whole::from).toArray(),
                        IntStream.of(open).map(whole::to).toArray());
        boolean measuresShapes = task.objective() == Objective.POLSBY_POPPER;
        double[] weights = measuresShapes ? task.borders() : weights(task);
        double[] outlines = new double[n];
        for (int e = 0; e < weights.length; e++) {
            outlines[whole.from(e)] += weights[e];
            outlines[whole.to(e)] += weights[e];
        }
        Footprints places = task.footprints().hasPositions() ? task.footprints() : HopLayout.of(whole);
        return new RegionUnits(
                graph,
                IntStream.of(open).mapToDouble(e -> weights[e]).toArray(),
                measuresShapes ? task.footprints().perimeter() : outlines,
                measuresShapes ? task.footprints().area() : new double[n],
                places.x(),
                places.y(),
                task.people(),
                RegionUnits.filled(n, 1),
                task.locks(),
                task.objective() == Objective.LEAST_CHANGE ? task.start() : RegionUnits.filled(n, NONE),
                oldBorders(task, weights),
                Stream.concat(Stream.of(task.groups()), task.preferences().subgroups().stream())
                        .toArray(int[][]::new),
                tallies(task));
    }

    /**
     * 1 for each neighbor pair, unless borders have a price: then their lengths, where they are known, in mean lengths. */
    private static double[] weights(DistrictTask task) {
        Graph graph = task.graph();
        double cost = task.preferences().borderCost();
        double mean = Arrays.stream(task.borders())
                .filter(metres -> metres > 0)
                .average()
                .orElse(0);
        double[] weights = new double[graph.edgeCount()];
        for (int e = 0; e < weights.length; e++) {
            double length = cost > 0 && mean > 0 && task.borders()[e] >= 0 ? task.borders()[e] / mean : 1;

            weights[e] = task.objective() == Objective.CUT_EDGES ? 1 + cost * length : length;
        }
        return weights;
    }

    private static double[] oldBorders(DistrictTask task, double[] weights) {
        Graph graph = task.graph();
        double[] borders = new double[task.unitCount()];
        if (task.objective() == Objective.LEAST_CHANGE && task.preferences().borderCost() > 0) {
            for (int e = 0; e < weights.length; e++) {
                int a = task.start()[graph.from(e)];
                int b = task.start()[graph.to(e)];
                if (a != b && a >= 0 && b >= 0) {
                    borders[graph.from(e)] += weights[e];
                    borders[graph.to(e)] += weights[e];
                }
            }
        }
        return borders;
    }

    /** The part and the whole of each share goal, and then the incumbents. */
    private static double[][] tallies(DistrictTask task) {
        List<double[]> tallies = new ArrayList<>();
        task.goals().shares().forEach(goal -> tallies.addAll(List.of(goal.part(), goal.whole())));
        if (task.goals().incumbents().length > 1) {
            double[] incumbents = new double[task.unitCount()];
            IntStream.of(task.goals().incumbents()).forEach(v -> incumbents[v]++);
            tallies.add(incumbents);
        }
        return tallies.toArray(double[][]::new);
    }

    private static RegionGoals goals(Goals goals, Region plain) {
        SplitCap cap = goals.splits();
        List<ShareGoal> shares = goals.shares();
        return new RegionGoals(
                cap == null
                        ? RegionGoals.UNCAPPED
                        : Math.min(cap.most(), plain.units().count()) + plain.countedGroups(),
                plain.goals().countsEmptyParts(),
                IntStream.range(0, shares.size())
                        .mapToObj(i ->
                                new Quota(shares.get(i), 2 * i, shares.get(i).districts()))
                        .toList(),
                goals.incumbents().length > 1 ? 2 * shares.size() : NONE,
                goals.others());
    }

    /** The objective alone, but for a price on cut edges too low to matter beside a person who is moved. */
    private static Criteria criteria(DistrictTask task, RegionUnits units) {
        Criteria.Kind kind = switch (task.objective()) {
            case INERTIA -> Criteria.Kind.INERTIA;
            case CUT_EDGES -> Criteria.Kind.CUT_EDGES;
            case POLSBY_POPPER -> Criteria.Kind.POLSBY_POPPER;
            case LEAST_CHANGE -> Criteria.Kind.LEAST_CHANGE;
            case DEVIATION, SPLITS ->
                task.footprints().hasPositions() ? Criteria.Kind.INERTIA : Criteria.Kind.CUT_EDGES;
        };
        double tieBreak =
                kind == Criteria.Kind.LEAST_CHANGE ? 1.0 / (task.graph().edgeCount() + 1) : 0;
        int[][] groupSizes = Arrays.stream(units.groups()).map(Regions::sizes).toArray(int[][]::new);
        return new Criteria(kind, task.roundDistanceTo(), tieBreak, 0, new double[groupSizes.length], 0, 0, groupSizes);
    }

    private static int[] sizes(int[] groups) {
        return Arrays.stream(Groups.of(groups, IntStream.of(groups).max().orElse(NONE) + 1))
                .mapToInt(units -> units.length)
                .toArray();
    }
}
