package org.bailiwick.solver.districts.layout;

import java.util.Arrays;
import org.bailiwick.solver.districts.state.Bounds;

/**
 * A basis of the network simplex method for sending cells' people to districts. It stays feasible when centers move, so
 * a changed layout is solved in a few pivots. Districts are the first nodes, then comes the root, to which they pass
 * their people, and then the cells. A district may break its bounds, at a prohibitive price per person.
 */
final class TransportTree {
    /** The people on each node's arc to its parent, for the arcs between cells and districts. */
    final double[] flow;

    final int[] parent;
    final double[] load;
    final int root;

    /** For a district under the root: whether it is below (-1), within (0) or above (1) its bounds. */
    final int[] side;

    private final Bounds bounds;
    private final int[] visitedAt;
    private int time;

    /** Each cell starts wholly in one district. */
    TransportTree(Bounds bounds, double[] people, int[] districtOf) {
        this.bounds = bounds;
        root = bounds.min().length;
        parent = new int[root + 1 + people.length];
        flow = new double[parent.length];
        visitedAt = new int[parent.length];
        load = new double[root];
        side = new int[root];
        Arrays.fill(parent, root);
        for (int cell = 0; cell < people.length; cell++) {
            parent[root + 1 + cell] = districtOf[cell];
            flow[root + 1 + cell] = people[cell];
            load[districtOf[cell]] += people[cell];
        }
        Arrays.setAll(side, d -> load[d] < min(d) ? -1 : load[d] > max(d) ? 1 : 0);
    }

    void copyFrom(TransportTree other) {
        System.arraycopy(other.flow, 0, flow, 0, flow.length);
        System.arraycopy(other.parent, 0, parent, 0, parent.length);
        System.arraycopy(other.load, 0, load, 0, load.length);
        System.arraycopy(other.side, 0, side, 0, side.length);
    }

    private double min(int district) {
        return (double) bounds.min()[district];
    }

    private double max(int district) {
        return (double) bounds.max()[district];
    }

    /** The side on which a district that stands at one of its bounds would be if its load rose, or fell. */
    int sideAfter(int district, boolean rising) {
        if (rising) {
            return load[district] >= max(district) ? 1 : 0;
        }
        return load[district] <= min(district) ? -1 : 0;
    }

    /** The load at which a district leaves its side, going up or down. */
    private double limit(int district, boolean rising) {
        if (side[district] == 0) {
            return rising ? max(district) : min(district);
        }
        if (side[district] < 0) {
            return rising ? min(district) : Double.NEGATIVE_INFINITY;
        }
        return rising ? Double.POSITIVE_INFINITY : max(district);
    }

    /** How many people can pass between a node and its parent, upward or downward. */
    private double room(int node, boolean upward) {
        if (parent[node] == root) {
            return Math.max(0, upward ? limit(node, true) - load[node] : load[node] - limit(node, false));
        }
        return (node > root) == upward ? Double.POSITIVE_INFINITY : flow[node];
    }

    /**
     * Sends people along an arc outside the tree and back through the tree, until some arc is full or empty and leaves.
     * Tells whether the districts' prices may have changed.
     */
    boolean pivot(int from, int to) {
        int bounded = from == root ? to : to == root ? from : -1;
        double amount = Double.POSITIVE_INFINITY;
        if (bounded >= 0) {
            side[bounded] = sideAfter(bounded, to == root);
            amount = Math.abs(limit(bounded, to == root) - load[bounded]);
        }
        int top = commonAncestor(from, to);
        int leaving = -1;
        boolean upward = false;
        for (int node = from; node != top; node = parent[node]) {
            if (room(node, false) < amount) {
                amount = room(node, false);
                leaving = node;
            }
        }
        for (int node = to; node != top; node = parent[node]) {
            if (room(node, true) <= amount && room(node, true) < Double.POSITIVE_INFINITY) {
                amount = room(node, true);
                leaving = node;
                upward = true;
            }
        }
        send(from, top, -amount);
        send(to, top, amount);
        if (bounded >= 0) {
            load[bounded] = leaving < 0 ? limit(bounded, to == root) : load[bounded] + (to == root ? amount : -amount);
        }
        if (leaving < 0) {
            return false;
        }
        if (parent[leaving] == root) {
            load[leaving] = limit(leaving, upward);
        }
        // A cell that moves whole has no district below it.
        boolean whole = leaving == from && from > root && !isParent(from);
        rehang(upward ? to : from, upward ? from : to, amount, leaving);
        return !whole;
    }

    private boolean isParent(int cell) {
        for (int d = 0; d < root; d++) {
            if (parent[d] == cell) {
                return true;
            }
        }
        return false;
    }

    private int commonAncestor(int one, int other) {
        time++;
        for (int node = one; node != root; node = parent[node]) {
            visitedAt[node] = time;
        }
        int node = other;
        while (node != root && visitedAt[node] != time) {
            node = parent[node];
        }
        return node;
    }

    private void send(int start, int top, double upward) {
        for (int node = start; node != top; node = parent[node]) {
            if (parent[node] == root) {
                load[node] += upward;
            } else {
                flow[node] += node > root ? upward : -upward;
            }
        }
    }

    /** Hangs a node under a new parent, and turns round the arcs from it up to the one that leaves. */
    private void rehang(int start, int newParent, double newFlow, int leaving) {
        int above = newParent;
        double carried = newFlow;
        for (int node = start; above != leaving; ) {
            int next = parent[node];
            double nextFlow = flow[node];
            parent[node] = above;
            flow[node] = carried;
            above = node;
            carried = nextFlow;
            node = next;
        }
    }
}
