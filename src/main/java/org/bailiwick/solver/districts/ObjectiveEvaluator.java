package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Grouping;
import org.bailiwick.solver.districts.cost.CostTerm;
import org.bailiwick.solver.districts.cost.InertiaTerm;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Region;

/** Gives a plan its centers and its objective as the user sees them, and knows the bounds that need no search. */
final class ObjectiveEvaluator {
    /** Distances measured in all when centers are chosen by rounded distances. */
    private static final int CENTER_EFFORT = 4_000_000;

    private final DistrictTask task;
    private final Region map;

    ObjectiveEvaluator(DistrictTask task, Region map) {
        this.task = task;
        this.map = map;
    }

    /** What an objective is divided by to undo the scaling of populations. */
    double scale() {
        return switch (task.objective()) {
            case INERTIA, DEVIATION, LEAST_CHANGE -> (double) task.scale();
            case CUT_EDGES, POLSBY_POPPER, SPLITS -> 1;
        };
    }

    DistrictOutcome.Districts of(Plan found) {
        Plan plan = task.objective() == Objective.LEAST_CHANGE
                        && !map.criteria().pricesSplits()
                        && !map.criteria().countsParts()
                        && task.goals().isEmpty()
                        && !task.weighsShapeOrBalance()
                ? Plan.of(map, IdleMoves.undone(map, found.labels()))
                : found;
        int count = task.districtCount();
        int candidates = Math.max(CostTerm.THOROUGH, Math.min(256, CENTER_EFFORT / task.unitCount()));
        double roundTo = map.criteria().roundTo();
        int[] centers = new int[count];
        Arrays.setAll(
                centers,
                d -> task.rules().get(d).center() != NONE
                        ? task.rules().get(d).center()
                        : InertiaTerm.bestCenter(map.units(), plan.members()[d], roundTo, candidates));
        double objective = switch (task.objective()) {
            case INERTIA ->
                IntStream.range(0, count)
                        .mapToDouble(d -> InertiaTerm.about(
                                map.units(), plan.members()[d], map.units().position(centers[d]), roundTo))
                        .sum();
            case DEVIATION -> (double) plan.spread();
            case CUT_EDGES -> cutEdges(plan.labels());
            case LEAST_CHANGE -> peopleMoved(plan);
            case SPLITS ->
                (double) Grouping.splits(task.groups(), plan.members()).values().stream()
                        .mapToInt(m -> m.size() - 1)
                        .sum();
            case POLSBY_POPPER -> firstTerm(plan) / count;
        };
        return new DistrictOutcome.Districts(plan.labels(), centers, objective / scale(), ranking(plan, objective));
    }

    /** A price does not depend on the seed, so this compares the plans of different searches. */
    private List<Double> ranking(Plan plan, double objective) {
        boolean weighs = map.criteria().pricesSplits() || task.weighsShapeOrBalance();
        return weighs && task.objective() != Objective.DEVIATION && task.objective() != Objective.SPLITS
                ? List.of(plan.cost())
                : List.of(objective, plan.cost());
    }

    private double cutEdges(int[] labels) {
        Graph graph = task.graph();
        return (double) IntStream.range(0, graph.edgeCount())
                .filter(e -> labels[graph.from(e)] != labels[graph.to(e)])
                .count();
    }

    private double peopleMoved(Plan plan) {
        return (double) IntStream.range(0, task.unitCount())
                .filter(v -> task.start()[v] != DistrictTask.NONE && task.start()[v] != plan.labels()[v])
                .mapToLong(v -> task.people()[v])
                .sum();
    }

    private double firstTerm(Plan plan) {
        return CostTerm.allOf(new MutablePartition(map, plan.labels()))[0].total(task.districtCount());
    }

    /** Whether splits play no part in how the plan is judged, so that the best objective makes the best plan. */
    boolean isFreeOfSplits(Plan plan) {
        double[] prices = map.criteria().splitPrices();
        return IntStream.range(0, prices.length)
                .allMatch(level -> prices[level] == 0
                        || Grouping.splits(map.units().groups()[level], plan.members())
                                .isEmpty());
    }

    /** A bound from counting people, in scaled people. */
    long countingBound() {
        return switch (task.objective()) {
            case DEVIATION -> task.totalPeople() % task.districtCount() == 0 ? 0 : 1;
            case LEAST_CHANGE -> peopleWhoMustMove();
            default -> 0;
        };
    }

    /** Surpluses must leave, and so must enough people to fill the shortfalls that unassigned ones cannot. */
    private long peopleWhoMustMove() {
        long[] held = new long[task.districtCount()];
        long leaving = 0;
        long arriving = 0;
        for (int v = 0; v < task.unitCount(); v++) {
            switch (task.start()[v]) {
                case NONE -> arriving -= task.people()[v];
                case DistrictTask.DISSOLVED -> leaving += task.people()[v];
                default -> held[task.start()[v]] += task.people()[v];
            }
        }
        for (int d = 0; d < held.length; d++) {
            leaving += Math.max(0, held[d] - map.bounds().max()[d]);
            arriving += Math.max(0, map.bounds().min()[d] - held[d]);
        }
        return Math.max(leaving, arriving);
    }
}
