package org.bailiwick.solver.partition;

import java.util.Arrays;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;

/**
 * Branch and bound for a graph of at most 64 vertices, which often ends before a native engine has loaded. A part takes
 * or refuses one of its neighbors, and the bound gives every other vertex the cheapest part that can still reach it.
 * Sets of vertices are bits of a {@code long}.
 */
final class GrowthSearch {
    private static final int MOST_NODES = 100_000;

    private final PartitionInput input;
    private final Budget budget;
    private final long[] neighbors;
    private final double[][] costs;
    private final long[] members;
    private final long[] refused;
    private int nodesLeft = MOST_NODES;
    private double bestCost;
    private int[] best = {};

    /** Looks for partitions that cost less than {@code below}. */
    GrowthSearch(PartitionInput input, double below, Budget budget) {
        this.input = input;
        this.budget = budget;
        bestCost = below;
        Graph graph = input.graph();
        neighbors = new long[input.size()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            neighbors[graph.from(edge)] |= 1L << graph.to(edge);
            neighbors[graph.to(edge)] |= 1L << graph.from(edge);
        }
        members =
                Arrays.stream(input.centers()).mapToLong(center -> 1L << center).toArray();
        refused = new long[members.length];
        costs = new double[members.length][input.size()];
        for (int part = 0; part < members.length; part++) {
            for (int vertex = 0; vertex < input.size(); vertex++) {
                costs[part][vertex] = input.cost(vertex, part);
                refused[part] |= Double.isFinite(costs[part][vertex]) ? 0 : 1L << vertex;
            }
        }
    }

    static boolean fits(PartitionInput input) {
        return input.size() <= Long.SIZE;
    }

    /** Tells whether it has seen every partition. */
    boolean run() {
        long everyVertex = -1L >>> (Long.SIZE - input.size());
        search(everyVertex & ~Arrays.stream(members).sum(), 0);
        return nodesLeft >= 0;
    }

    /** The cheapest partition that it found, or an empty array. */
    int[] best() {
        return best;
    }

    private void search(long open, double cost) {
        if (--nodesLeft < 0 || (nodesLeft % 256 == 0 && budget.interrupted())) {
            nodesLeft = -1;
            return;
        }
        double[] cheapest = cheapestCosts(open);
        double bound = cost;
        for (long rest = open; rest != 0 && cheapest.length > 0; rest &= rest - 1) {
            bound += cheapest[Long.numberOfTrailingZeros(rest)];
        }
        if (cheapest.length == 0 || bound >= bestCost) {
            return;
        }
        if (open != 0) {
            branch(open, cost, cheapest);
            return;
        }
        bestCost = cost;
        best = new int[input.size()];
        for (int part = 0; part < members.length; part++) {
            for (long rest = members[part]; rest != 0; rest &= rest - 1) {
                best[Long.numberOfTrailingZeros(rest)] = part;
            }
        }
    }

    /** Each open vertex's least cost, infinite if no part reaches it. Empty if some part cannot meet its bounds. */
    private double[] cheapestCosts(long open) {
        double[] cheapest = new double[input.size()];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        for (int part = 0; part < members.length; part++) {
            double leastLoad = 0;
            double mostLoad = 0;
            long reached = members[part];
            for (long done = 0; done != reached; ) {
                int vertex = Long.numberOfTrailingZeros(reached & ~done);
                done |= 1L << vertex;
                reached |= neighbors[vertex] & open & ~refused[part];
                cheapest[vertex] = Math.min(cheapest[vertex], costs[part][vertex]);
                double load = input.load(vertex, part);
                boolean optional = (open & (1L << vertex)) != 0;
                leastLoad += optional ? Math.min(0, load) : load;
                mostLoad += optional ? Math.max(0, load) : load;
            }
            if (input.excess(part, Math.max(leastLoad, Math.min(mostLoad, input.min()[part]))) > 0) {
                return new double[0];
            }
        }
        return cheapest;
    }

    /** Branches on the neighbor of a part that is least dear there, compared with its cheapest part. */
    private void branch(long open, double cost, double[] cheapest) {
        int vertex = -1;
        int part = -1;
        double leastRegret = Double.POSITIVE_INFINITY;
        for (int some = 0; some < members.length; some++) {
            for (long rest = open & ~refused[some]; rest != 0; rest &= rest - 1) {
                int next = Long.numberOfTrailingZeros(rest);
                if ((neighbors[next] & members[some]) != 0 && costs[some][next] - cheapest[next] < leastRegret) {
                    leastRegret = costs[some][next] - cheapest[next];
                    vertex = next;
                    part = some;
                }
            }
        }
        long bit = 1L << vertex;
        members[part] |= bit;
        search(open & ~bit, cost + costs[part][vertex]);
        members[part] &= ~bit;
        refused[part] |= bit;
        search(open, cost);
        refused[part] &= ~bit;
    }
}
