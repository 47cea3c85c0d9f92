package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/** Computers and links. Link {@code e} carries {@code capacities[e]} bits per second in either direction. */
public record FlowNetwork(Graph graph, long[] capacities) {
    public int size() {
        return graph.vertexCount();
    }

    /** The same network with these links down. Links keep their numbers. */
    public FlowNetwork without(int... links) {
        long[] remaining = capacities.clone();
        for (int link : links) {
            remaining[link] = 0;
        }
        return new FlowNetwork(graph, remaining);
    }

    public int[] linksAt(int computer) {
        return IntStream.range(graph.firstArc(computer), graph.endArc(computer))
                .map(graph::edge)
                .toArray();
    }

    /** What each computer's own links carry together, which no source can exceed. */
    public long[] totals() {
        long[] totals = new long[size()];
        for (int link = 0; link < capacities.length; link++) {
            totals[graph.from(link)] += capacities[link];
            totals[graph.to(link)] += capacities[link];
        }
        return totals;
    }

    /** Only the chosen links that carry something, renumbered. */
    FlowNetwork keeping(IntPredicate chosen) {
        return rewired(chosen, computer -> computer);
    }

    /** The network in which the first of these computers has taken over the links of the others. */
    FlowNetwork merging(int[] computers) {
        int[] standIn = IntStream.range(0, size()).toArray();
        for (int computer : computers) {
            standIn[computer] = computers[0];
        }
        return rewired(link -> standIn[graph.from(link)] != standIn[graph.to(link)], computer -> standIn[computer]);
    }

    private FlowNetwork rewired(IntPredicate chosen, IntUnaryOperator end) {
        IntList from = new IntList();
        IntList to = new IntList();
        long[] kept = new long[capacities.length];
        for (int link = 0; link < capacities.length; link++) {
            if (capacities[link] > 0 && chosen.test(link)) {
                kept[from.size()] = capacities[link];
                from.add(end.applyAsInt(graph.from(link)));
                to.add(end.applyAsInt(graph.to(link)));
            }
        }
        return new FlowNetwork(new Graph(size(), from.toArray(), to.toArray()), Arrays.copyOf(kept, from.size()));
    }
}
