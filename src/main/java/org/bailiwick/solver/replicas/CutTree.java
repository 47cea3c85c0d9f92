package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Budget;

/**
 * All maximum flows of a network in one tree. The flow between two computers is the least weight on the path between
 * them, and removing that edge splits the computers along a minimum cut.
 */
final class CutTree {
    /** Arc scans per link, and in any case, that may go into bandwidths above every demand. */
    private static final long WORK_PER_LINK = 400;

    private static final long FREE_WORK = 30_000_000;

    private final FlowNetwork network;
    private final Graph tree;
    private final long[] weights;
    private final boolean exact;
    private final int[] strongestFirst;
    // Uniting the edges' ends, strongest first and by size, gives a forest of logarithmic height.
    private final int[] unitedInto;
    private final int[] unitedAt;
    private final int[] lineup;

    /** Weights below {@code enough} are exact. So are the others, unless that would take long. */
    static CutTree of(FlowNetwork network, long enough, Budget budget) {
        long affordable = FREE_WORK + WORK_PER_LINK * network.graph().edgeCount();
        return new CutTreeBuilder(network, budget).build(network, enough, affordable);
    }

    CutTree(FlowNetwork network, Graph tree, long[] weights, boolean exact) {
        this.network = network;
        this.tree = tree;
        this.weights = weights;
        this.exact = exact;
        int n = network.size();
        strongestFirst = Orders.descending(weights);
        unitedInto = new int[n];
        unitedAt = new int[n];
        Arrays.fill(unitedAt, n);
        UnionFind classes = new UnionFind(n);
        int[] next = new int[n];
        int[] last = IntStream.range(0, n).toArray();
        for (int time = 0; time < n - 1; time++) {
            int a = classes.find(tree.from(strongestFirst[time]));
            int b = classes.find(tree.to(strongestFirst[time]));
            classes.union(a, b);
            int larger = classes.find(a);
            int smaller = larger == a ? b : a;
            unitedInto[smaller] = larger;
            unitedAt[smaller] = time;
            next[last[larger]] = smaller;
            last[larger] = last[smaller];
        }
        lineup = IntStream.iterate(classes.find(0), v -> next[v]).limit(n).toArray();
    }

    boolean isExact() {
        return exact;
    }

    Graph edges() {
        return tree;
    }

    long weight(int edge) {
        return weights[edge];
    }

    int[] strongestFirst() {
        return strongestFirst;
    }

    /** The computers in a line along which bandwidth never rises with distance, to either side of any of them. */
    int[] lineup() {
        return lineup;
    }

    /** The maximum flow; {@link Long#MAX_VALUE} from a computer to itself. O(log n). */
    long bandwidth(int a, int b) {
        return a == b ? Long.MAX_VALUE : weights[weakestBetween(a, b)];
    }

    /** An edge of least weight on the path between two different computers. */
    int weakestBetween(int first, int second) {
        int a = first;
        int b = second;
        int time = 0;
        while (a != b) {
            time = Math.min(unitedAt[a], unitedAt[b]);
            if (time == unitedAt[a]) {
                a = unitedInto[a];
            } else {
                b = unitedInto[b];
            }
        }
        return strongestFirst[time];
    }

    /** For each computer, the index of a host that gives it most and is near it in the tree; -1 without hosts. */
    int[] strongestOf(int[] hosts) {
        UnionFind groups = new UnionFind(network.size());
        int[] hostOfGroup = new int[network.size()];
        Arrays.fill(hostOfGroup, -1);
        for (int i = 0; i < hosts.length; i++) {
            hostOfGroup[hosts[i]] = i;
        }
        for (int edge : strongestFirst) {
            int first = hostOfGroup[groups.find(tree.from(edge))];
            int second = hostOfGroup[groups.find(tree.to(edge))];
            if (first < 0 || second < 0) {
                groups.union(tree.from(edge), tree.to(edge));
                hostOfGroup[groups.find(tree.from(edge))] = Math.max(first, second);
            }
        }
        return IntStream.range(0, network.size())
                .map(v -> hostOfGroup[groups.find(v)])
                .toArray();
    }

    /** The links in the cuts of the wanted edges, by edge, in time linear in the network and the answer. */
    int[][] links(BitSet wanted) {
        RootedForest rooted = RootedForest.of(tree, 0);
        int[] top = new int[network.size()];
        int[] depth = new int[network.size()];
        for (int v : rooted.order()) {
            if (v != 0) {
                boolean cut = wanted.get(rooted.parentEdge()[v]);
                top[v] = cut ? v : top[rooted.parent()[v]];
                depth[v] = depth[rooted.parent()[v]] + (cut ? 1 : 0);
            }
        }
        IntList edges = new IntList();
        IntList crossing = new IntList();
        Graph graph = network.graph();
        for (int link = 0; link < graph.edgeCount(); link++) {
            int a = top[graph.from(link)];
            int b = top[graph.to(link)];
            while (a != b && network.capacities()[link] > 0) {
                int lower = depth[a] > depth[b] ? a : b;
                edges.add(rooted.parentEdge()[lower]);
                crossing.add(link);
                b = lower == a ? b : a;
                a = top[rooted.parent()[lower]];
            }
        }
        int[][] links = Groups.of(edges.toArray(), weights.length);
        for (int[] cut : links) {
            Arrays.setAll(cut, i -> crossing.get(cut[i]));
        }
        return links;
    }
}
