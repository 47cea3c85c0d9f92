package org.bailiwick.solver.territories;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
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
        if (!new CoverRepair(memberships, graph, free.prices()).run(budget) || !sizes.run()) {
            return Optional.empty();
        }
        String method = "the flow optimum, with its borders shifted until every territory is connected";
        return Optional.of(plan(memberships, free.bound(), method, sizes.rounds()));
    }

    private TerritoryOutcome solveExactly(Optional<Plan> known) {
        budget.report("proving connected territories", known.map(Plan::cost).orElse(Double.NaN), free.bound());
        ConnectedProgram program = new ConnectedProgram(model, graph);
        known.ifPresent(plan -> program.startFrom(plan.members()));
        MipSolution solution = program.solve(budget);
        double bound = Math.max(free.bound(), solution.bound());
        if (solution.status() == Status.INFEASIBLE) {
            return new TerritoryOutcome.NeverConnected(
                    splitCenters.stream().toArray(), strays.stream().toArray());
        }
        long steps = known.map(Plan::steps).orElse(0L);
        if (solution.status().hasPlan()) {
            Memberships found = program.memberships(solution);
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

    private Plan plan(Memberships memberships, double bound, String method, long steps) {
        double cost = memberships.totalCost();
        return new Plan(memberships.territories(), cost, Math.min(bound, cost), free.prices(), method, steps);
    }
}
