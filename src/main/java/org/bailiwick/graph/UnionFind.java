package org.bailiwick.graph;

import java.util.Arrays;

/** Disjoint sets of {@code 0..n-1}, with union by size and path halving. */
public final class UnionFind {
    /** A root holds minus the size of its set. */
    private final int[] parent;

    public UnionFind(int count) {
        parent = new int[count];
        Arrays.fill(parent, -1);
    }

    public int find(int element) {
        int at = element;
        while (parent[at] >= 0) {
            if (parent[parent[at]] >= 0) {
                parent[at] = parent[parent[at]];
            }
            at = parent[at];
        }
        return at;
    }

    /** Unites the sets of both elements, and tells whether they were apart. */
    public boolean union(int a, int b) {
        int rootA = find(a);
        int rootB = find(b);
        if (rootA == rootB) {
            return false;
        }
        int larger = parent[rootA] <= parent[rootB] ? rootA : rootB;
        int smaller = larger == rootA ? rootB : rootA;
        parent[larger] += parent[smaller];
        parent[smaller] = larger;
        return true;
    }
}
