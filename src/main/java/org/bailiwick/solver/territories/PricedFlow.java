package org.bailiwick.solver.territories;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;

/**
 * The exact solver: successive shortest paths in the graph of centers, after Moriizumi, Tsukiyama, Shinoda, Sengoku
 * and Shirakawa, "On overlapping territories satisfying cardinality constraints". The pool, which their graph lacks,
 * lets a path add or drop an optional membership.
 *
 * <p>Every center has a price, and a quota between its limits: its maximum if the price is positive, its minimum if
 * negative. Every place always holds its best choice at those prices. Each path takes one member from a node above
 * its quota to one below, in O(k² + k log n) per move, and when none is left the prices prove the plan optimal. They
 * start from those of a sample of the places, solved the same way, so few paths are needed.
 */
final class PricedFlow {
    private static final int SAMPLE_STRIDE = 6;
    private static final int LEAST_SAMPLE_PER_CENTER = 6;

    private final TerritoryModel model;
    private final Budget budget;
    private final Memberships memberships;
    private final CheapestMoves moves;
    private final int pool;
    /** By node; only differences matter, and the pool's is the zero. */
    private final double[] prices;

    private final int[] quotas;
    private final long[] excess;
    private final double[] distance;
    private final int[] previous;
    private final boolean[] settled;
    /** Whether the arc into a node changes a quota, and moves no place. */
    private final boolean[] byQuota;

    private final double[] arcCost;
    private final int[] movedInto;

    PricedFlow(TerritoryModel model, Budget budget) {
        this.model = model;
        this.budget = budget;
        pool = model.centerCount();
        prices = Arrays.copyOf(startingPrices(model, budget), pool + 1);
        memberships = BestResponse.to(model, prices);
        moves = new CheapestMoves(memberships);
        quotas = new int[pool];
        excess = new long[pool + 1];
        for (int center = 0; center < pool; center++) {
            int wanted = prices[center] == 0 ? memberships.size(center) : prices[center] > 0 ? Integer.MAX_VALUE : 0;
            quotas[center] = Math.max(model.minSize()[center], Math.min(model.maxSize()[center], wanted));
            excess[center] = (long) memberships.size(center) - quotas[center];
            excess[pool] -= excess[center];
        }
        distance = new double[pool + 1];
        previous = new int[pool + 1];
        settled = new boolean[pool + 1];
        byQuota = new boolean[pool + 1];
        arcCost = new double[pool + 1];
        movedInto = new int[pool + 1];
    }

    /** Any prices are a valid start, so a sample that has no plan does no harm. The recursion is logarithmic. */
    private static double[] startingPrices(TerritoryModel model, Budget budget) {
        if (model.placeCount() / SAMPLE_STRIDE < (long) LEAST_SAMPLE_PER_CENTER * model.centerCount()) {
            return new double[model.centerCount()];
        }
        PricedFlow sample = new PricedFlow(model.sample(SAMPLE_STRIDE), budget);
        sample.balance();
        return sample.relativePrices();
    }

    Memberships memberships() {
        return memberships;
    }

    /**
     * Sends every excess that can go anywhere, unless the budget ends first.
     *
     * @return the nodes that the remaining excess is confined to, with the pool last; none if all quotas are met
     */
    BitSet balance() {
        BitSet confined = new BitSet();
        for (int source = 0; source <= pool; source++) {
            while (excess[source] > 0 && !confined.get(source) && !budget.interrupted()) {
                int target = search(source, true);
                if (target < 0) {
                    IntStream.rangeClosed(0, pool).filter(node -> settled[node]).forEach(confined::set);
                } else {
                    raisePrices(distance[target]);
                    do {
                        augment(source, target);
                    } while (excess[source] > 0 && excess[target] < 0 && isStillShortest(source, target));
                }
            }
        }
        return confined;
    }

    /**
     * The least prices that prove a balanced plan. A positive one is then exactly what one more place of capacity
     * would save, and a negative one what one more required place would cost.
     */
    double[] marginalPrices() {
        search(pool, false);
        double beyond = 0;
        for (int node = 0; node < pool; node++) {
            // A center that can gain no place saves nothing by more capacity.
            beyond = Math.max(beyond, settled[node] ? distance[node] : prices[node] - prices[pool]);
        }
        raisePrices(beyond);
        return relativePrices();
    }

    /** Rounding must not leave a price on a limit that does not bind. */
    private double[] relativePrices() {
        double[] relative = new double[pool];
        Arrays.setAll(relative, center -> {
            double price = prices[center] - prices[pool];
            return (price > 0 ? canRaise(center) : canLower(center)) ? 0 : price;
        });
        return relative;
    }

    /** Dijkstra's algorithm on reduced costs. Returns the nearest node below its quota if asked to, or else -1. */
    private int search(int source, boolean stopAtDeficit) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(settled, false);
        distance[source] = 0;
        int node = source;
        while (node >= 0 && !(stopAtDeficit && excess[node] < 0)) {
            settled[node] = true;
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int next = 0; next <= pool; next++) {
                if (!settled[next]) {
                    relax(node, next);
                    if (distance[next] < least) {
                        least = distance[next];
                        nearest = next;
                    }
                }
            }
            node = nearest;
        }
        return node;
    }

    private void relax(int from, int to) {
        if (hasQuotaArc(from, to)) {
            improve(from, to, 0, true);
        }
        if (through(from, to, moves.atLeast(from, to)) < distance[to]) {
            improve(from, to, moves.cost(from, to), false);
        }
    }

    private void improve(int from, int to, double cost, boolean changesQuota) {
        double through = through(from, to, cost);
        if (through < distance[to]) {
            distance[to] = through;
            previous[to] = from;
            arcCost[to] = cost;
            byQuota[to] = changesQuota;
        }
    }

    /** A reduced cost is negative only by rounding. */
    private double through(int from, int to, double cost) {
        double reduced = cost + prices[to] - prices[from];
        return reduced > 0 ? distance[from] + reduced : distance[from];
    }

    private boolean hasQuotaArc(int from, int to) {
        return to == pool ? canRaise(from) : from == pool && canLower(to);
    }

    private boolean canRaise(int center) {
        return quotas[center] < model.maxSize()[center];
    }

    private boolean canLower(int center) {
        return quotas[center] > model.minSize()[center];
    }

    private void raisePrices(double reach) {
        for (int node = 0; node <= pool; node++) {
            if (settled[node]) {
                prices[node] += reach - distance[node];
            }
        }
    }

    /** Ties let one search serve many members. */
    private boolean isStillShortest(int source, int target) {
        for (int node = target; node != source; node = previous[node]) {
            int from = previous[node];
            if (byQuota[node] ? !hasQuotaArc(from, node) : moves.cost(from, node) > arcCost[node]) {
                return false;
            }
        }
        return true;
    }

    /** All places are picked before any moves, because a move changes the heaps. */
    private void augment(int source, int target) {
        for (int node = target; node != source; node = previous[node]) {
            movedInto[node] = byQuota[node] ? -1 : moves.place(previous[node], node);
        }
        for (int node = target; node != source; node = previous[node]) {
            if (!byQuota[node]) {
                moves.move(previous[node], node, movedInto[node]);
            } else if (node == pool) {
                quotas[previous[node]]++;
            } else {
                quotas[node]--;
            }
        }
        excess[source]--;
        excess[target]++;
    }
}
