package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.replicas.FlowNetwork;

/**
 * Tells whether links form a cut, and how many hosts lie on a computer's side of it, in time that grows with those
 * links alone. Links that carry nothing count as absent.
 *
 * <p>Links form a cut exactly when every cycle crosses them an even number of times. Each link outside a spanning
 * forest marks its cycle with 64 random bits, so the marks of a cut cancel, and those of other sets almost never do
 * (Pritchard and Thurimella, "Fast computation of small cuts via cycle space sampling").
 */
final class LinkCuts {
    private final Graph graph;
    private final long[] marks;
    /** The link by which the search reached each computer, or -1. */
    private final int[] reachedAlong;

    private final int[] root;
    /** A computer's subtree is the computers with a place from its own to before its end. */
    private final int[] place;

    private final int[] end;
    private final int[] hostsBefore;

    LinkCuts(FlowNetwork network, BitSet hosts) {
        graph = network.graph();
        int size = graph.vertexCount();
        marks = new long[graph.edgeCount()];
        reachedAlong = new int[size];
        root = new int[size];
        place = new int[size];
        end = new int[size];
        hostsBefore = new int[size + 1];
        int[] order = search(network.capacities());
        for (int i = 0; i < size; i++) {
            hostsBefore[i + 1] = hostsBefore[i] + (hosts.get(order[i]) ? 1 : 0);
        }
        markCycles(network.capacities(), order);
    }

    /** The hosts that a computer has a route to. */
    int hostsInReach(int computer) {
        return hostsBefore[end[root[computer]]] - hostsBefore[place[root[computer]]];
    }

    boolean isCut(int[] links) {
        return IntStream.of(links).distinct().mapToLong(link -> marks[link]).reduce(0, (a, b) -> a ^ b) == 0;
    }

    /** Whether a cut leaves two computers connected by no route. */
    boolean separates(int[] cut, int a, int b) {
        int[] borders = borders(cut, a);
        return root[a] != root[b] || side(borders, a) != side(borders, b);
    }

    /** Of the hosts in a computer's reach, those on the other side of a cut. */
    int hostsBeyond(int[] cut, int computer) {
        int[] borders = borders(cut, computer);
        int odd = 0;
        for (int i = 0; i < borders.length; i += 2) {
            odd += hostsBefore[borders[i + 1]] - hostsBefore[borders[i]];
        }
        return side(borders, computer) == 0 ? odd : hostsInReach(computer) - odd;
    }

    /** The places in the computer's tree at which the side changes, ascending. */
    private int[] borders(int[] cut, int computer) {
        return IntStream.of(cut)
                .distinct()
                .flatMap(link -> IntStream.of(graph.from(link), graph.to(link)).filter(v -> reachedAlong[v] == link))
                .filter(v -> root[v] == root[computer])
                .flatMap(v -> IntStream.of(place[v], end[v]))
                .sorted()
                .toArray();
    }

    private long side(int[] borders, int computer) {
        return IntStream.of(borders).filter(border -> border <= place[computer]).count() % 2;
    }

    /** Depth first. Returns the computers in the order of their places. */
    private int[] search(long[] capacities) {
        Arrays.fill(place, -1);
        Arrays.fill(reachedAlong, -1);
        IntList order = new IntList();
        IntList stack = new IntList();
        for (int first = 0; first < place.length; first++) {
            stack.add(first);
            while (!stack.isEmpty()) {
                int v = stack.removeLast();
                if (place[v] < 0) {
                    place[v] = order.size();
                    end[v] = place[v] + 1;
                    root[v] = first;
                    order.add(v);
                    pushNeighbors(v, capacities, stack);
                }
            }
        }
        return order.toArray();
    }

    private void pushNeighbors(int v, long[] capacities, IntList stack) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
            if (place[graph.head(arc)] < 0 && capacities[graph.edge(arc)] > 0) {
                reachedAlong[graph.head(arc)] = graph.edge(arc);
                stack.add(graph.head(arc));
            }
        }
    }

    private void markCycles(long[] capacities, int[] order) {
        SplittableRandom random = new SplittableRandom(marks.length);
        long[] leaving = new long[order.length];
        for (int link = 0; link < marks.length; link++) {
            if (capacities[link] > 0
                    && reachedAlong[graph.from(link)] != link
                    && reachedAlong[graph.to(link)] != link) {
                marks[link] = random.nextLong();
                leaving[graph.from(link)] ^= marks[link];
                leaving[graph.to(link)] ^= marks[link];
            }
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            if (reachedAlong[v] >= 0) {
                int parent = graph.opposite(reachedAlong[v], v);
                marks[reachedAlong[v]] = leaving[v];
                leaving[parent] ^= leaving[v];
                end[parent] = Math.max(end[parent], end[v]);
            }
        }
    }
}
