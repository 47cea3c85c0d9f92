package org.bailiwick.solver.territories;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.ConnectedProgram;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.solver.territories.TerritoryOutcome.Plan;

/**
 * Makes territories connected, which is NP-hard. The best plan without that rule is the bound and the start: its stray
 * pieces are cut off, the gaps grow shut, and borders shift until the sizes fit. Small inputs then go to an integer
 * program.
 */
final class ConnectedSearch {
    /** Variables up to which the integer program is tried: to improve a plan, and as the last hope of one. */
    private static final long SMALL = 12_000;

    private static final long LAST_HOPE = 150_000;

    private final TerritoryModel model;
    private final Graph graph;
    private final Plan free;
    private final Budget budget;
    private final BitSet splitCenters = new BitSet();
    private final BitSet strays = new BitSet();
    /** The repair and the integer program may each take all the steps, so the greater count repeats both. */
    private long repairSteps;

    ConnectedSearch(TerritoryModel model, Graph graph, Plan free, Budget budget) {
        this.model = model;
        this.graph = graph;
        this.free = free;
        this.budget = budget;
    }

    TerritoryOutcome run() {
        Memberships memberships = mainPieces();
        if (strays.isEmpty()) {
            return free;
        }
        budget.report("connecting territories", Double.NaN, free.bound());
        Optional<Plan> repaired = repair(memberships);
        long variables = model.centerCount() * (model.placeCount() + 2L * graph.edgeCount());
        if (repaired.isPresent() && (repaired.get().isOptimal() || variables > SMALL)) {
            return repaired.get();
        }
        return variables > LAST_HOPE ? new TerritoryOutcome.NotFound(free.bound()) : solveExactly(repaired);
    }

    /** Of each territory, the piece that holds its center. */
    private Memberships mainPieces() {
        Memberships kept = new Memberships(model);
        for (int center = 0; center < model.centerCount(); center++) {
            BitSet unreached = new BitSet();
            IntStream.of(free.members()[center]).forEach(unreached::set);
            IntList stack = new IntList();
            stack.add(model.centers()[center]);
            while (!stack.isEmpty()) {
                int place = stack.removeLast();
                if (unreached.get(place)) {
                    unreached.clear(place);
                    kept.move(kept.pool(), center, place);
                    for (int arc = graph.firstArc(place); arc < graph.endArc(place); arc++) {
                        stack.add(graph.head(arc));
                    }
                }
            }
            splitCenters.set(center, !unreached.isEmpty());
            strays.or(unreached);
        }
        return kept;
    }

    private Optional<Plan> repair(Memberships memberships) {
        SizeRepair sizes = new SizeRepair(memberships, graph, free.prices(), budget);
        boolean repaired = new CoverRepair(memberships, graph, free.prices()).run(budget) && sizes.run();
        repairSteps = sizes.rounds();
        if (!repaired) {
            return Optional.empty();
        }
        String method = "the flow optimum, with its borders shifted until every territory is connected";
        return Optional.of(plan(memberships, free.bound(), method, repairSteps));
    }

    private TerritoryOutcome solveExactly(Optional<Plan> known) {
        budget.report("proving connected territories", known.map(Plan::cost).orElse(Double.NaN), free.bound());
        List<ConnectedProgram.Part> parts =
                IntStream.range(0, model.centerCount()).mapToObj(this::part).toList();
        ConnectedProgram program =
                new ConnectedProgram(graph, parts, place -> model.minCover()[place], place -> model.maxCover()[place]);
        known.ifPresent(plan -> program.startFrom(plan.members()));
        MipSolution solution = program.solve(known.map(Plan::cost).orElse(Double.POSITIVE_INFINITY), 0, budget);
        double bound = Math.max(free.bound(), solution.bound());
        if (solution.status() == Status.INFEASIBLE) {
            return new TerritoryOutcome.NeverConnected(
                    splitCenters.stream().toArray(), strays.stream().toArray());
        }
        long steps = solution.steps() == 0 ? 0 : Math.max(repairSteps, solution.steps());
        if (solution.status().hasPlan()) {
            Memberships found = membershipsIn(solution, program);
            boolean proven = solution.status() == Status.OPTIMAL;
            if (proven || known.isEmpty() || found.totalCost() < known.get().cost()) {
                return plan(
                        found,
                        proven ? found.totalCost() : bound,
                        "an integer program with a flow in each territory",
                        steps);
            }
        }
        return known.<TerritoryOutcome>map(plan -> new Plan(
                        plan.members(), plan.cost(), Math.min(bound, plan.cost()), plan.prices(), plan.method(), steps))
                .orElse(new TerritoryOutcome.NotFound(bound));
    }

    private ConnectedProgram.Part part(int center) {
        double[] costs = model.costs()[center];
        BitSet allowed = new BitSet();
        IntStream.range(0, costs.length)
                .filter(place -> Double.isFinite(costs[place]))
                .forEach(allowed::set);
        int most = model.maxSize()[center];
        return new ConnectedProgram.Part(
                model.centers()[center],
                allowed,
                place -> costs[place],
                place -> 1,
                model.minSize()[center],
                most,
                most);
    }

    private Memberships membershipsIn(MipSolution solution, ConnectedProgram program) {
        Memberships memberships = new Memberships(model);
        for (int center = 0; center < model.centerCount(); center++) {
            for (int place : program.members(solution, center)) {
                memberships.move(memberships.pool(), center, place);
            }
        }
        return memberships;
    }

    private Plan plan(Memberships memberships, double bound, String method, long steps) {
        double cost = memberships.totalCost();
        return new Plan(memberships.territories(), cost, Math.min(bound, cost), free.prices(), method, steps);
    }
}
