package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.Orders;
import org.bailiwick.graph.UnionFind;

/**
 * For every computer, the set of hosts that could give it its demand. Any two such sets are nested or disjoint, so
 * they form a forest, whose leaves are the self-reliant sets of Tamura et al. A set comes before those that hold it.
 *
 * @param setOf each computer's set
 * @param innermost the smallest set that each computer lies in
 * @param parent the next larger set, or -1
 */
record HostSets(int[] setOf, int[] innermost, int[] parent) {
    /** Sweeps the tree's edges and the demands together, from the largest down. O(n log n). */
    static HostSets of(CutTree tree, long[] demands) {
        int n = demands.length;
        // Items are the computers, and after them the sets. Each class lists, in a ring, its items without a parent.
        int[] parent = new int[2 * n];
        Arrays.fill(parent, -1);
        int[] next = IntStream.range(0, 2 * n).toArray();
        int[] entry = IntStream.range(0, n).toArray();
        int[] setOf = new int[n];
        UnionFind classes = new UnionFind(n);
        int[] edges = tree.strongestFirst();
        int united = 0;
        int count = 0;
        for (int v : Orders.descending(demands)) {
            for (; united < edges.length && tree.weight(edges[united]) >= demands[v]; united++) {
                int a = classes.find(tree.edges().from(edges[united]));
                int b = classes.find(tree.edges().to(edges[united]));
                classes.union(a, b);
                int afterA = next[entry[a]];
                next[entry[a]] = next[entry[b]];
                next[entry[b]] = afterA;
            }
            int own = classes.find(v);
            if (entry[own] < n || next[entry[own]] != entry[own]) {
                for (int item = entry[own]; parent[item] < 0; item = next[item]) {
                    parent[item] = count;
                }
                entry[own] = n + count++;
            }
            setOf[v] = entry[own] - n;
        }
        return new HostSets(setOf, Arrays.copyOf(parent, n), Arrays.copyOfRange(parent, n, n + count));
    }

    int count() {
        return parent.length;
    }

    /** The sets that hold no other. They are disjoint. */
    List<int[]> leaves() {
        BitSet outer = new BitSet();
        IntStream.of(parent).filter(set -> set >= 0).forEach(outer::set);
        int[][] residents = Groups.of(innermost, count());
        return IntStream.range(0, count())
                .filter(set -> !outer.get(set))
                .mapToObj(set -> residents[set])
                .toList();
    }

    /** The shortage of the computers that depend on this set. */
    Cover.Shortage shortage(int set, long unserved) {
        boolean[] inside = new boolean[count()];
        for (int s = set; s >= 0; s--) {
            inside[s] = s == set || (parent[s] >= 0 && inside[parent[s]]);
        }
        return new Cover.Shortage(
                IntStream.range(0, setOf.length).filter(v -> inside[setOf[v]]).toArray(),
                IntStream.range(0, setOf.length)
                        .filter(v -> inside[innermost[v]])
                        .toArray(),
                unserved);
    }
}
