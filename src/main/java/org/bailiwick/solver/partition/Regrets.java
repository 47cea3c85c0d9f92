package org.bailiwick.solver.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.model.Budget;

/** By how much each center is dearer for a vertex than its cheapest, when every center pays a price per person. */
final class Regrets {
    private final PartitionInput input;
    private final double[] prices;
    private final int[] centerParts;
    private final double[] least;

    /** O(np). It is of no use if the budget interrupted it. */
    Regrets(PartitionInput input, double[] prices, Budget budget) {
        this.input = input;
        this.prices = prices;
        centerParts = input.centersAlone();
        least = new double[input.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int vertex = 0; vertex < least.length && !budget.interrupted(); vertex++) {
            for (int part = 0; part < prices.length; part++) {
                least[vertex] = Math.min(least[vertex], net(vertex, part));
            }
        }
    }

    private double net(int vertex, int part) {
        if (centerParts[vertex] >= 0 && centerParts[vertex] != part) {
            return Double.POSITIVE_INFINITY;
        }
        return input.cost(vertex, part) - prices[part] * input.populations()[vertex];
    }

    /** Infinite where the center may not serve the vertex. */
    double of(int vertex, int part) {
        double net = net(vertex, part);
        return net == Double.POSITIVE_INFINITY ? net : net - least[vertex];
    }

    /**
     * Grows all parts from their centers, always by the vertex with the least regret. With metric costs, or whenever it
     * meets no regret at all, that is the cheapest partition. Empty if forbidden pairs leave a vertex out.
     */
    Optional<int[]> grow() {
        Graph graph = input.graph();
        int[] parts = centerParts.clone();
        boolean[] settled = new boolean[parts.length];
        double[] offers = new double[parts.length];
        Arrays.fill(offers, Double.POSITIVE_INFINITY);
        IndexedHeap heap = new IndexedHeap(parts.length);
        Arrays.stream(input.centers()).forEach(center -> heap.put(center, -1));
        while (!heap.isEmpty()) {
            int vertex = heap.poll();
            settled[vertex] = true;
            for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                int next = graph.head(arc);
                double regret = settled[next] ? Double.POSITIVE_INFINITY : of(next, parts[vertex]);
                if (regret < offers[next]) {
                    offers[next] = regret;
                    parts[next] = parts[vertex];
                    heap.put(next, regret);
                }
            }
        }
        return Arrays.stream(parts).allMatch(part -> part >= 0) ? Optional.of(parts) : Optional.empty();
    }

    /** The vertices that the center can reach along a path whose regrets add up to at most the allowance. */
    BitSet within(int part, double allowance) {
        Graph graph = input.graph();
        BitSet reached = new BitSet();
        IndexedHeap heap = new IndexedHeap(input.size());
        reached.set(input.centers()[part]);
        heap.put(input.centers()[part], 0);
        while (!heap.isEmpty()) {
            double spent = heap.peekKey();
            int vertex = heap.poll();
            for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                int next = graph.head(arc);
                double total = reached.get(next) ? Double.POSITIVE_INFINITY : spent + of(next, part);
                if (Double.isFinite(total) && total <= allowance) {
                    reached.set(next);
                    heap.put(next, total);
                }
            }
        }
        return reached;
    }
}
