package org.bailiwick.solver.replicas;

import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/**
 * Capped maximum flows from one node to a set of sinks, by Dinitz's algorithm with a search from both ends. A flow
 * costs what it explores, never the size of the network, so it is cheap wherever sinks are near.
 */
final class FlowSearch {
    private final ResidualNetwork network;
    private final Budget budget;
    private final long[] strength;
    private final int[] mark;
    /** Steps from the source, or minus the steps to a sink. */
    private final int[] level;

    private final int[] nextArc;
    private final Ball ahead = new Ball();
    private final Ball behind = new Ball();
    private final IntList path = new IntList();
    private final IntList usedArcs = new IntList();
    private Ball exhausted = ahead;
    private int stamp;
    private long threshold;
    private long weakestSink;
    private long work;

    /** The nodes that may be sinks, for the search from their end. */
    interface Sinks {
        /** Searches from the source alone. */
        Sinks UNLISTED = new Sinks() {
            @Override
            public long arcCount() {
                return Long.MAX_VALUE;
            }

            @Override
            public IntList nodes() {
                return new IntList();
            }
        };

        long arcCount();

        IntList nodes();
    }

    /** The nodes that one end's breadth-first search has reached. */
    private static final class Ball {
        final IntList nodes = new IntList();
        int expanded;
        int depth;
        /** The arcs of all its nodes. */
        long arcCount;

        void reset(long arcs) {
            nodes.clear();
            expanded = 0;
            depth = 0;
            arcCount = arcs;
        }
    }

    /** The caller owns {@code strength}: a node is a sink for the flows whose threshold its strength reaches. */
    FlowSearch(ResidualNetwork network, long[] strength, Budget budget) {
        this.network = network;
        this.strength = strength;
        this.budget = budget;
        mark = new int[network.mostNodes()];
        level = new int[network.mostNodes()];
        nextArc = new int[network.mostNodes()];
    }

    /** The maximum flow, or {@code limit} if that is less. The source must be no sink, and the threshold positive. */
    long flow(int source, long limit, long sinkThreshold, Sinks sinks) {
        threshold = sinkThreshold;
        weakestSink = Long.MAX_VALUE;
        long sent = 0;
        while (sent < limit && findLevels(source, sinks)) {
            sent += blockingFlow(source, limit - sent);
        }
        while (!usedArcs.isEmpty()) {
            network.clearFlow(usedArcs.removeLast());
        }
        return sent;
    }

    /** One side of a minimum cut, after a flow that fell short: the side whose search ended first. */
    int[] cutSide() {
        return exhausted.nodes.toArray();
    }

    boolean cutSideHoldsSource() {
        return exhausted == ahead;
    }

    /** The least strength among the sinks that the last flow ended in. */
    long weakestSink() {
        return weakestSink;
    }

    /** Arcs scanned so far: a measure of time that is the same on every machine. */
    long work() {
        return work;
    }

    /** Grows the smaller ball, level by level, and tells whether the two meet. */
    private boolean findLevels(int source, Sinks sinks) {
        if (++stamp % 64 == 0) {
            Cover.OutOfTime.check(budget);
        }
        ahead.reset(0);
        behind.reset(sinks.arcCount());
        reach(ahead, source, 0);
        while (true) {
            Ball ball = ahead.arcCount <= behind.arcCount ? ahead : behind;
            if (ball.nodes.isEmpty()) {
                startBehind(sinks.nodes());
            }
            int known = ball.nodes.size();
            if (expand(ball)) {
                for (int i = known; i < ball.nodes.size(); i++) {
                    mark[ball.nodes.get(i)] = 0;
                }
                return true;
            }
            if (ball.nodes.size() == known) {
                exhausted = ball;
                return false;
            }
            ball.expanded = known;
            ball.depth++;
        }
    }

    private void startBehind(IntList candidates) {
        for (int i = 0; i < candidates.size(); i++) {
            if (isSink(candidates.get(i))) {
                behind.nodes.add(candidates.get(i));
            }
        }
    }

    /** Adds one level to the ball, unless it touches the other end first. */
    private boolean expand(Ball ball) {
        boolean forward = ball == ahead;
        int nextLevel = forward ? ball.depth + 1 : -ball.depth - 1;
        for (int i = ball.expanded, known = ball.nodes.size(); i < known; i++) {
            int node = ball.nodes.get(i);
            work += network.degree(node);
            for (int arc = network.firstArc[node], end = network.firstArc[node + 1]; arc < end; arc++) {
                // An arc and its twin always have twice the capacity between them.
                if (network.residual[arc] == (forward ? 0 : 2 * network.capacity[arc])) {
                    continue;
                }
                int next = network.head[arc];
                if (mark[next] == stamp) {
                    if (forward == (level[next] < 0)) {
                        return true;
                    }
                } else if (!isSink(next)) {
                    reach(ball, next, nextLevel);
                } else if (forward) {
                    return true;
                }
            }
        }
        return false;
    }

    private void reach(Ball ball, int node, int nodeLevel) {
        mark[node] = stamp;
        level[node] = nodeLevel;
        nextArc[node] = network.firstArc[node];
        ball.nodes.add(node);
        ball.arcCount += network.degree(node);
    }

    private boolean isSink(int node) {
        return strength[node] >= threshold;
    }

    /** Fills the shortest paths, depth first. */
    private long blockingFlow(int source, long limit) {
        int length = ahead.depth + behind.depth + 1;
        long sent = 0;
        path.clear();
        while (sent < limit) {
            int node = path.isEmpty() ? source : network.head[path.get(path.size() - 1)];
            if (path.size() == length) {
                weakestSink = Math.min(weakestSink, strength[node]);
                sent += augment(limit - sent);
            } else if (!advance(node, length)) {
                if (path.isEmpty()) {
                    break;
                }
                mark[node] = 0;
                path.removeLast();
            }
        }
        return sent;
    }

    private boolean advance(int node, int length) {
        int step = path.size() + 1;
        int wanted = step <= ahead.depth ? step : step - length;
        int end = network.firstArc[node + 1];
        for (int arc = nextArc[node]; arc < end; arc++) {
            int next = network.head[arc];
            if (network.residual[arc] > 0
                    && (step == length ? isSink(next) : mark[next] == stamp && level[next] == wanted)) {
                nextArc[node] = arc;
                path.add(arc);
                return true;
            }
        }
        return false;
    }

    /** Sends what the path can carry, and shortens the path to before its first full arc. */
    private long augment(long limit) {
        long amount = limit;
        for (int i = 0; i < path.size(); i++) {
            amount = Math.min(amount, network.residual[path.get(i)]);
        }
        for (int i = path.size() - 1; i >= 0; i--) {
            int arc = path.get(i);
            if (network.residual[arc] == network.capacity[arc]) {
                usedArcs.add(arc);
            }
            network.residual[arc] -= amount;
            network.residual[network.twin[arc]] += amount;
            while (network.residual[arc] == 0 && path.size() > i) {
                path.removeLast();
            }
        }
        return amount;
    }
}
