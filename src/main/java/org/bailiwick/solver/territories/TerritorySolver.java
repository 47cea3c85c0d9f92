package org.bailiwick.solver.territories;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.territories.TerritoryOutcome.Collision;

/** Finds the overlapping territories of least total cost. Every center's place must allow one membership at least. */
public final class TerritorySolver {
    private TerritorySolver() {}

    /** The exact optimum, where territories need not be connected. */
    public static TerritoryOutcome solve(TerritoryModel model, Budget budget) {
        Optional<Collision> outOfReach = outOfReach(model);
        if (outOfReach.isPresent()) {
            return outOfReach.get();
        }
        PricedFlow flow = new PricedFlow(model, budget);
        BitSet confined = flow.balance();
        if (budget.interrupted()) {
            return new TerritoryOutcome.NotFound(Double.NaN);
        }
        if (!confined.isEmpty()) {
            return collision(flow.memberships(), confined);
        }
        double cost = flow.memberships().totalCost();
        return new TerritoryOutcome.Plan(
                flow.memberships().territories(),
                cost,
                cost,
                flow.marginalPrices(),
                "shortest paths in the graph of centers, proven by their prices",
                0);
    }

    /** Territories that are each connected in {@code graph}: exact on small inputs, and with a bound on large ones. */
    public static TerritoryOutcome solveConnected(TerritoryModel model, Graph graph, Budget budget) {
        TerritoryOutcome free = solve(model, budget);
        return free instanceof TerritoryOutcome.Plan plan
                ? new ConnectedSearch(model, graph, plan, budget).run()
                : free;
    }

    private static Optional<Collision> outOfReach(TerritoryModel model) {
        IntList places = new IntList();
        BitSet centers = new BitSet();
        IntList reached = new IntList();
        long needed = 0;
        long possible = 0;
        for (int place = 0; place < model.placeCount(); place++) {
            int required = model.minCover()[place];
            reached.clear();
            for (int center = 0; center < model.centerCount() && reached.size() < required; center++) {
                if (model.costs()[center][place] < Double.POSITIVE_INFINITY) {
                    reached.add(center);
                }
            }
            if (reached.size() < required) {
                places.add(place);
                IntStream.of(reached.toArray()).forEach(centers::set);
                needed += required;
                possible += reached.size();
            }
        }
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(new Collision(
                        Collision.Kind.OUT_OF_REACH, centers.stream().toArray(), places.toArray(), needed, possible));
    }

    /**
     * No move leaves the confined nodes. Without the pool among them, they hold only the members that they must.
     * With it, the other centers hold all that they can.
     */
    private static Collision collision(Memberships memberships, BitSet confined) {
        TerritoryModel model = memberships.model();
        boolean starved = confined.get(memberships.pool());
        int[] centers = IntStream.range(0, model.centerCount())
                .filter(center -> confined.get(center) != starved)
                .toArray();
        BitSet places = new BitSet();
        long held = 0;
        long limit = 0;
        for (int center : centers) {
            IntStream.of(memberships.members(center)).forEach(places::set);
            held += memberships.size(center);
            limit += starved ? model.minSize()[center] : model.maxSize()[center];
        }
        return starved
                ? new Collision(
                        Collision.Kind.CENTERS_STARVED, centers, places.stream().toArray(), limit, held)
                : new Collision(
                        Collision.Kind.CENTERS_FULL, centers, places.stream().toArray(), held, limit);
    }
}
