package org.bailiwick.solver.centers.trees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.jspecify.annotations.Nullable;

/**
 * Constrained covering on a forest by dynamic programming. A choice of facilities below a vertex matters to the rest
 * only through what it needs, what it offers and what it costs, so each vertex keeps the choices that no other beats in
 * all three. With k vertices within a radius there are O(k²) of them at worst, and usually a handful.
 */
public final class ConstrainedTreeCover {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    /** Beyond this many pairs of choices at one vertex, set cover is the quicker way. */
    private static final long MOST_PAIRS = 500_000;

    private final Forest forest;
    private final double[] radii;
    private final double[] costs;
    private final double[] mostReach;

    /**
     * @param need the reach that must come from outside: the distance to the farthest uncovered vertex
     * @param offer the most reach that the chosen facilities have left
     */
    private record Choice(
            double need,
            double offer,
            double cost,
            @Nullable Opened opened) {}

    /** A facility, or two sets of them. Choices share these, so that combining two takes constant time. */
    private sealed interface Opened {
        record One(int vertex) implements Opened {}

        record Both(Opened left, Opened right) implements Opened {}
    }

    public ConstrainedTreeCover(Forest forest, double[] radii, double[] costs, double[] mostReach) {
        this.forest = forest;
        this.radii = radii;
        this.costs = costs;
        this.mostReach = mostReach;
    }

    /** The cheapest facilities; empty when the choices grow too many or the time runs out. */
    public Optional<List<Site>> solve(Budget budget) {
        Map<Integer, List<Choice>> waiting = new HashMap<>();
        List<Site> sites = new ArrayList<>();
        for (int node = forest.size() - 1; node >= 0; node--) {
            List<Choice> choices = take(waiting, node);
            int parent = forest.parent()[node];
            if (parent < 0) {
                Optional<Choice> cheapest =
                        choices.stream().filter(choice -> choice.need() == NONE).findFirst();
                if (cheapest.isEmpty()) {
                    return Optional.empty();
                }
                collect(cheapest.get().opened(), sites);
                continue;
            }
            List<Choice> raised = raised(choices, forest.length()[node], mostReach[forest.vertex()[parent]]);
            List<Choice> others = take(waiting, parent);
            if ((long) raised.size() * others.size() > MOST_PAIRS || budget.interrupted()) {
                return Optional.empty();
            }
            waiting.put(parent, combined(others, raised));
        }
        return Optional.of(sites);
    }

    private List<Choice> take(Map<Integer, List<Choice>> waiting, int node) {
        List<Choice> choices = waiting.remove(node);
        int v = forest.vertex()[node];
        return choices != null
                ? choices
                : List.of(new Choice(0, NONE, 0, null), new Choice(0, radii[v], costs[v], new Opened.One(v)));
    }

    /** The choices as seen from the parent, without those whose need nothing can meet. */
    private static List<Choice> raised(List<Choice> choices, double length, double mostReach) {
        List<Choice> raised = new ArrayList<>();
        for (Choice choice : choices) {
            if (choice.need() + length <= mostReach) {
                double offer = choice.offer() >= length ? choice.offer() - length : NONE;
                raised.add(new Choice(choice.need() + length, offer, choice.cost(), choice.opened()));
            }
        }
        return raised;
    }

    private static List<Choice> combined(List<Choice> some, List<Choice> others) {
        List<Choice> all = new ArrayList<>();
        for (Choice one : some) {
            for (Choice other : others) {
                double need = Math.max(unmet(one, other), unmet(other, one));
                double offer = Math.max(one.offer(), other.offer());
                all.add(new Choice(need, offer, one.cost() + other.cost(), both(one.opened(), other.opened())));
            }
        }
        return unbeaten(all);
    }

    private static double unmet(Choice needing, Choice offering) {
        return offering.offer() >= needing.need() ? NONE : needing.need();
    }

    private static @Nullable Opened both(@Nullable Opened left, @Nullable Opened right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        return new Opened.Both(left, right);
    }

    /** Goes through the choices by rising cost, keeping the best offer for each need as a staircase. */
    private static List<Choice> unbeaten(List<Choice> choices) {
        choices.sort(Comparator.comparingDouble(Choice::cost)
                .thenComparingDouble(Choice::need)
                .thenComparingDouble(choice -> -choice.offer()));
        NavigableMap<Double, Double> offerByNeed = new TreeMap<>();
        List<Choice> kept = new ArrayList<>();
        for (Choice choice : choices) {
            Map.Entry<Double, Double> rival = offerByNeed.floorEntry(choice.need());
            if (rival == null || rival.getValue() < choice.offer()) {
                Iterator<Double> needier =
                        offerByNeed.tailMap(choice.need(), true).values().iterator();
                while (needier.hasNext() && needier.next() <= choice.offer()) {
                    needier.remove();
                }
                offerByNeed.put(choice.need(), choice.offer());
                kept.add(choice);
            }
        }
        return kept;
    }

    private static void collect(@Nullable Opened opened, List<Site> sites) {
        Deque<Opened> left = new ArrayDeque<>();
        if (opened != null) {
            left.push(opened);
        }
        while (!left.isEmpty()) {
            Opened next = left.pop();
            if (next instanceof Opened.Both both) {
                left.push(both.left());
                left.push(both.right());
            } else if (next instanceof Opened.One one) {
                sites.add(new Site.AtVertex(one.vertex()));
            }
        }
    }
}
