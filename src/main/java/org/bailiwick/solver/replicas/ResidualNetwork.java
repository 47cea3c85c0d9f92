package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * The arcs that flows run on. It can be cut in two in place, each half getting one new node that stands in for the
 * other half, which is the contraction of Gomory and Hu.
 */
final class ResidualNetwork {
    /** Node {@code v} owns the arcs from {@code firstArc[v]} up to {@code firstArc[v + 1]}. */
    final int[] firstArc;

    int[] head;
    int[] twin;
    long[] capacity;
    long[] residual;
    private final int[] arcToStandIn;
    private int nodeCount;

    /** The first nodes are the computers. There is room for stand-ins up to {@code mostNodes} in all. */
    ResidualNetwork(FlowNetwork network, int mostNodes) {
        Graph graph = network.graph();
        nodeCount = graph.vertexCount();
        firstArc = new int[mostNodes + 1];
        arcToStandIn = new int[mostNodes];
        int arcs = 2 * graph.edgeCount();
        head = new int[arcs];
        twin = new int[arcs];
        capacity = new long[arcs];
        for (int v = 0; v < nodeCount; v++) {
            firstArc[v + 1] = graph.endArc(v);
        }
        int[] earlierArc = new int[graph.edgeCount()];
        Arrays.fill(earlierArc, -1);
        for (int arc = 0; arc < arcs; arc++) {
            int link = graph.edge(arc);
            head[arc] = graph.head(arc);
            capacity[arc] = network.capacities()[link];
            if (earlierArc[link] < 0) {
                earlierArc[link] = arc;
            } else {
                twin[arc] = earlierArc[link];
                twin[earlierArc[link]] = arc;
            }
        }
        residual = capacity.clone();
    }

    int mostNodes() {
        return arcToStandIn.length;
    }

    int degree(int node) {
        return firstArc[node + 1] - firstArc[node];
    }

    /**
     * Cuts {@code side} off while no flow runs, in time proportional to its arcs.
     *
     * @return the new node that stands in for the rest beside {@code side}; the next node stands in for {@code side}
     */
    int detach(int[] side, IntPredicate inSide) {
        IntList leaving = new IntList();
        IntList entering = new IntList();
        IntList inner = new IntList();
        IntList outer = new IntList();
        for (int node : side) {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                if (capacity[arc] > 0 && !inSide.test(head[arc])) {
                    leaving.add(arc);
                    inner.add(node);
                    entering.add(twin[arc]);
                    outer.add(head[arc]);
                }
            }
        }
        addStandIn(leaving, inner);
        addStandIn(entering, outer);
        return nodeCount - 2;
    }

    /** Turns the arcs towards a new node. Parallel ones become one, and the rest of them go dead. */
    private void addStandIn(IntList arcs, IntList tails) {
        int node = nodeCount++;
        int end = firstArc[node];
        reserve(end + arcs.size());
        for (int i = 0; i < arcs.size(); i++) {
            int arc = arcs.get(i);
            int tail = tails.get(i);
            if (arcToStandIn[tail] >= firstArc[node]) {
                int back = arcToStandIn[tail];
                setCapacity(back, capacity[back] + capacity[arc]);
                twin[arc] = arc;
                setCapacity(arc, 0);
            } else {
                arcToStandIn[tail] = end;
                head[arc] = node;
                head[end] = tail;
                twin[arc] = end;
                twin[end] = arc;
                setCapacity(end++, capacity[arc]);
            }
        }
        firstArc[node + 1] = end;
    }

    private void setCapacity(int arc, long value) {
        capacity[arc] = value;
        capacity[twin[arc]] = value;
        clearFlow(arc);
    }

    void clearFlow(int arc) {
        residual[arc] = capacity[arc];
        residual[twin[arc]] = capacity[arc];
    }

    private void reserve(int arcs) {
        if (arcs > head.length) {
            int room = arcs + arcs / 4;
            head = Arrays.copyOf(head, room);
            twin = Arrays.copyOf(twin, room);
            capacity = Arrays.copyOf(capacity, room);
            residual = Arrays.copyOf(residual, room);
        }
    }
}
