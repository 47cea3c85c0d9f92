package org.bailiwick.solver.territories;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/** Grows connected territories, whatever their sizes, until every place is in as many as it needs. */
final class CoverRepair {
    private final Memberships memberships;
    private final TerritoryModel model;
    private final Graph graph;
    private final double[] prices;
    private final Queue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::cost));

    private record Offer(int center, int place, double cost) {}

    CoverRepair(Memberships memberships, Graph graph, double[] prices) {
        this.memberships = memberships;
        this.graph = graph;
        this.prices = prices;
        model = memberships.model();
    }

    /** Whether it succeeded. */
    boolean run(Budget budget) {
        for (int center = 0; center < model.centerCount(); center++) {
            for (int member : memberships.members(center)) {
                offerNeighbors(center, member);
            }
        }
        acceptOffers();
        for (int place = 0; place < model.placeCount(); place++) {
            while (isLacking(place)) {
                if (budget.interrupted() || !extendTo(place)) {
                    return false;
                }
                acceptOffers();
            }
        }
        return true;
    }

    private boolean isLacking(int place) {
        return memberships.cover(place) < model.minCover()[place];
    }

    private void offerNeighbors(int center, int member) {
        for (int arc = graph.firstArc(member); arc < graph.endArc(member); arc++) {
            int place = graph.head(arc);
            if (isLacking(place)) {
                offers.add(new Offer(center, place, model.costs()[center][place] + prices[center]));
            }
        }
    }

    private void acceptOffers() {
        while (!offers.isEmpty()) {
            Offer offer = offers.remove();
            if (isLacking(offer.place()) && memberships.canMove(memberships.pool(), offer.center(), offer.place())) {
                join(offer.center(), offer.place());
            }
        }
    }

    private void join(int center, int place) {
        memberships.move(memberships.pool(), center, place);
        offerNeighbors(center, place);
    }

    /** No further territory touches the place, so the cheapest that can reaches it through places with room. */
    private boolean extendTo(int place) {
        return IntStream.range(0, model.centerCount())
                .filter(center -> memberships.canMove(memberships.pool(), center, place))
                .boxed()
                .sorted(Comparator.comparingDouble(center -> model.costs()[center][place] + prices[center]))
                .anyMatch(center -> extend(center, place));
    }

    private boolean extend(int center, int goal) {
        Map<Integer, Integer> towardsGoal = new HashMap<>(Map.of(goal, -1));
        IntList reached = new IntList();
        reached.add(goal);
        for (int i = 0; i < reached.size(); i++) {
            int place = reached.get(i);
            for (int arc = graph.firstArc(place); arc < graph.endArc(place); arc++) {
                int next = graph.head(arc);
                if (memberships.holds(center, next)) {
                    for (int step = place; step >= 0; step = towardsGoal.getOrDefault(step, -1)) {
                        join(center, step);
                    }
                    return true;
                }
                if (memberships.canMove(memberships.pool(), center, next)
                        && towardsGoal.putIfAbsent(next, place) == null) {
                    reached.add(next);
                }
            }
        }
        return false;
    }
}
