package org.bailiwick.problem.replicas;

import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;
import org.bailiwick.graph.UnionFind;

/**
 * The checker's own flows: plain augmenting paths, which share nothing with the solver.
 *
 * <p>Questions must come by descending demand. Two computers shown to exchange a demand then exchange every later one,
 * and so does any chain of such pairs. They are kept in one class, and a path may start or end anywhere in a class.
 */
final class FlowVerifier {
    private final Shortcuts shortcuts;
    private final Graph graph;
    private final long[] capacities;
    private final UnionFind proven;
    /** Along each link, positive from its first end to its second. */
    private final long[] flow;

    private final IntList usedLinks = new IntList();
    private final int[] seenBy;
    private final int[] reachedAlong;
    private final int[] widestFirst;
    private int wideLinks;
    private long demand = Long.MAX_VALUE;
    private long leastRoom;
    private int searches;
    private long work;
    private int lastCutSize;

    FlowVerifier(Graph network, long[] widths) {
        shortcuts = new Shortcuts(network, widths, (int) Math.sqrt(network.vertexCount()));
        graph = shortcuts.graph();
        capacities = shortcuts.capacities();
        proven = new UnionFind(graph.vertexCount());
        widestFirst = Orders.descending(capacities);
        flow = new long[graph.edgeCount()];
        seenBy = new int[graph.vertexCount()];
        reachedAlong = new int[graph.vertexCount()];
    }

    /** Treats two computers as one, as the replicas of a plural cover are. */
    void merge(int a, int b) {
        shortcuts.open(a);
        shortcuts.open(b);
        proven.union(a, b);
    }

    boolean isProven(int a, int b) {
        return proven.find(a) == proven.find(b);
    }

    /** Arcs scanned so far. */
    long work() {
        return work;
    }

    /** How many computers were on the sender's side of the cut that stopped the last failed flow. */
    int lastCutSize() {
        return lastCutSize;
    }

    /** Sets the demand of the next questions. A link that carries it alone is a proof for its two ends. */
    void lowerDemandTo(long next) {
        demand = next;
        for (; wideLinks < widestFirst.length && capacities[widestFirst[wideLinks]] >= demand; wideLinks++) {
            proven.union(graph.from(widestFirst[wideLinks]), graph.to(widestFirst[wideLinks]));
        }
    }

    boolean carries(int from, int to) {
        long lacking = isProven(from, to) ? 0 : demand;
        // Wide paths come first: the shortest long path usually has one narrow link, and would carry little.
        leastRoom = Math.max(1, lacking / 4);
        while (lacking > 0 && leastRoom > 0) {
            long sent = sendAlongOnePath(from, to, lacking);
            lacking -= sent;
            leastRoom = sent == 0 ? leastRoom / 2 : Math.min(leastRoom, lacking);
        }
        while (!usedLinks.isEmpty()) {
            flow[usedLinks.removeLast()] = 0;
        }
        if (lacking == 0) {
            proven.union(from, to);
        }
        return lacking == 0;
    }

    /** A breadth-first search from one end of the path: with the flow if {@code sign} is 1, against it if -1. */
    private final class Search {
        private final int id = ++searches;
        private final IntList queue = new IntList();
        private final int start;
        private final int otherEnd;
        private final int sign;
        private final int goal;
        private int done;
        private long scanned;

        Search(int start, int otherEnd, int sign) {
            this.start = start;
            this.otherEnd = otherEnd;
            this.sign = sign;
            goal = proven.find(otherEnd);
            visit(start, -1);
        }

        boolean isOver() {
            return done == queue.size();
        }

        /** What it will have scanned after its next step. */
        long effort() {
            return isOver() ? Long.MAX_VALUE : scanned + graph.degree(queue.get(done));
        }

        /** Scans the next computer. Returns a link that completes a path, or -1. */
        int step(Search other) {
            int v = queue.get(done++);
            scanned += graph.degree(v);
            work += graph.degree(v);
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int next = graph.head(arc);
                if (seenBy[next] != id
                        && room(graph.edge(arc), sign > 0 ? v : next) >= leastRoom
                        && shortcuts.allows(graph.edge(arc), next, start, otherEnd)) {
                    if (seenBy[next] == other.id) {
                        return graph.edge(arc);
                    }
                    if (proven.find(next) == goal) {
                        other.visit(next, -1);
                        return graph.edge(arc);
                    }
                    visit(next, graph.edge(arc));
                }
            }
            return -1;
        }

        private void visit(int computer, int link) {
            seenBy[computer] = id;
            reachedAlong[computer] = link;
            queue.add(computer);
        }
    }

    /** Returns 0 when no path has the least room. At a room of 1, that takes a full cut around {@code from}. */
    private long sendAlongOnePath(int from, int to, long limit) {
        Search forward = new Search(from, to, 1);
        Search backward = new Search(to, from, -1);
        while (!forward.isOver() && (leastRoom == 1 || !backward.isOver())) {
            int link = forward.effort() <= backward.effort() ? forward.step(backward) : backward.step(forward);
            if (link >= 0) {
                return send(link, seenBy[graph.from(link)] == forward.id ? graph.from(link) : graph.to(link), limit);
            }
        }
        lastCutSize = forward.queue.size();
        return 0;
    }

    /** Sends along the path that the two searches form with the link that leaves {@code middle}. */
    private long send(int joint, int middle, long limit) {
        IntList links = new IntList();
        IntList tails = new IntList();
        links.add(joint);
        tails.add(middle);
        for (int v = middle; reachedAlong[v] >= 0; v = graph.opposite(reachedAlong[v], v)) {
            links.add(reachedAlong[v]);
            tails.add(graph.opposite(reachedAlong[v], v));
        }
        for (int v = graph.opposite(joint, middle); reachedAlong[v] >= 0; v = graph.opposite(reachedAlong[v], v)) {
            links.add(reachedAlong[v]);
            tails.add(v);
        }
        long amount = limit;
        for (int i = 0; i < links.size(); i++) {
            amount = Math.min(amount, room(links.get(i), tails.get(i)));
        }
        for (int i = 0; i < links.size(); i++) {
            flow[links.get(i)] += graph.from(links.get(i)) == tails.get(i) ? amount : -amount;
            usedLinks.add(links.get(i));
        }
        return amount;
    }

    private long room(int link, int tail) {
        return capacities[link] - (graph.from(link) == tail ? flow[link] : -flow[link]);
    }
}
