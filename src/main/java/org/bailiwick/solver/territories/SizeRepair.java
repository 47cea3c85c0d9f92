package org.bailiwick.solver.territories;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.model.Budget;

/**
 * Brings connected territories within their sizes. Places pass along chains of neighboring territories, chosen as the
 * flow would choose them. Where a round gets nowhere, later ones may move larger branches than needed, and take
 * detours at random.
 */
final class SizeRepair {
    private static final int MOST_IDLE_ROUNDS = 300;
    private static final int CHAINS_PER_CENTER = 12;

    private final Memberships memberships;
    private final TerritoryModel model;
    private final Borders borders;
    private final double[] prices;
    private final Budget budget;
    private final SplittableRandom random;
    private final int pool;
    /** The reduced cost of a move between two nodes in this round: NaN until asked for, infinite if blocked. */
    private final double[][] arcCosts;

    private int rounds;
    private int idleRounds;

    SizeRepair(Memberships memberships, Graph graph, double[] prices, Budget budget) {
        this.memberships = memberships;
        this.budget = budget;
        model = memberships.model();
        pool = memberships.pool();
        this.prices = Arrays.copyOf(prices, pool + 1);
        borders = new Borders(memberships, graph);
        random = new SplittableRandom(budget.seed());
        arcCosts = new double[pool + 1][pool + 1];
    }

    int rounds() {
        return rounds;
    }

    /** Whether it succeeded. */
    boolean run() {
        long least = Long.MAX_VALUE;
        for (long left = totalFault(); left > 0; left = totalFault()) {
            idleRounds = left < least ? 0 : idleRounds + 1;
            least = Math.min(least, left);
            if (idleRounds > MOST_IDLE_ROUNDS || !budget.allowsStep(rounds)) {
                return false;
            }
            Arrays.stream(arcCosts).forEach(row -> Arrays.fill(row, Double.NaN));
            for (int center = 0; center < pool; center++) {
                fix(center);
            }
            rounds++;
        }
        return true;
    }

    private long totalFault() {
        return IntStream.range(0, pool)
                .mapToLong(center -> Math.abs(fault(center)))
                .sum();
    }

    /** Places above the maximum, or minus those below the minimum. */
    private int fault(int center) {
        return Math.max(0, -room(center, true)) - Math.max(0, -room(center, false));
    }

    /** How many places a center can take, or else give, within its limits. */
    private int room(int center, boolean toTake) {
        int size = memberships.size(center);
        return toTake ? model.maxSize()[center] - size : size - model.minSize()[center];
    }

    private void fix(int center) {
        for (int tries = 0; tries < CHAINS_PER_CENTER && fault(center) != 0 && !budget.interrupted(); tries++) {
            boolean outward = fault(center) > 0;
            int[] chain = cheapestChain(center, outward);
            if (chain.length == 0) {
                return;
            }
            int last = chain[chain.length - 1];
            int amount = Math.min(Math.abs(fault(center)), last == pool ? Integer.MAX_VALUE : room(last, outward));
            for (int i = 1; i < chain.length && amount > 0; i++) {
                amount = outward ? pass(chain[i - 1], chain[i], amount) : pass(chain[i], chain[i - 1], amount);
            }
        }
    }

    private int pass(int from, int to, int amount) {
        int moved = borders.shift(from, to, amount, 0);
        if (moved == 0 && idleRounds > 0) {
            moved = borders.shift(from, to, amount, random.nextInt(1 + idleRounds * idleRounds));
        }
        if (moved < amount) {
            arcCosts[from][to] = Double.POSITIVE_INFINITY;
        }
        return moved;
    }

    /** The nodes from {@code start} to the pool or to a center with room; empty if there is no way. */
    private int[] cheapestChain(int start, boolean outward) {
        double[] distance = new double[pool + 1];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] previous = new int[pool + 1];
        IndexedHeap queue = new IndexedHeap(pool + 1);
        distance[start] = 0;
        queue.put(start, 0);
        int end = -1;
        double best = Double.POSITIVE_INFINITY;
        while (!queue.isEmpty() && queue.peekKey() < best) {
            int node = queue.poll();
            double ending = distance[node] + Math.max(0, outward ? -prices[node] : prices[node]);
            if ((node == pool || room(node, outward) > 0) && ending < best) {
                end = node;
                best = ending;
            }
            for (int next = 0; next <= pool && distance[node] < best; next++) {
                double through = distance[next] <= distance[node]
                        ? distance[next]
                        : distance[node] + (outward ? arcCost(node, next) : arcCost(next, node));
                if (through < distance[next]) {
                    distance[next] = through;
                    previous[next] = node;
                    queue.put(next, through);
                }
            }
        }
        Deque<Integer> chain = new ArrayDeque<>();
        for (int node = end; node >= 0; node = node == start ? -1 : previous[node]) {
            chain.addFirst(node);
        }
        return chain.stream().mapToInt(Integer::intValue).toArray();
    }

    private double arcCost(int from, int to) {
        if (Double.isNaN(arcCosts[from][to])) {
            MoveHeap border = borders.between(from, to);
            boolean detour = idleRounds > 1 && random.nextInt(4) == 0;
            arcCosts[from][to] = border.isEmpty() || detour
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, border.topCost() + prices[to] - prices[from]);
        }
        return arcCosts[from][to];
    }
}
