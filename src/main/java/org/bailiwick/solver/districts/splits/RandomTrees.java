package org.bailiwick.solver.districts.splits;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.solver.districts.state.SearchContext;

/**
 * Random spanning trees of a connected set of vertices, by Kruskal's method on shuffled edges. Edges of a lower tier are
 * taken first, so what they connect, such as a county, is one subtree. Vertices are numbered by their place in the set.
 */
final class RandomTrees {
    /** The vertices, each before its parent, and so the root last. */
    final int[] order;

    final int[] parent;

    private final int[] degree;
    private final long[][] tiers;
    private final SearchContext context;

    /** @param place scratch space with an entry for each vertex of the graph */
    RandomTrees(
            Graph graph,
            int[] vertices,
            int[] place,
            int tierCount,
            IntUnaryOperator tierOfEdge,
            SearchContext context) {
        this.context = context;
        order = new int[vertices.length];
        parent = new int[vertices.length];
        degree = new int[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            place[vertices[i]] = i;
        }
        IntList[] ends = new IntList[tierCount];
        Arrays.setAll(ends, tier -> new IntList());
        for (int i = 0; i < vertices.length; i++) {
            for (int arc = graph.firstArc(vertices[i]); arc < graph.endArc(vertices[i]); arc++) {
                int j = place[graph.head(arc)];
                if (j < i && vertices[j] == graph.head(arc)) {
                    IntList tier = ends[tierOfEdge.applyAsInt(graph.edge(arc))];
                    tier.add(i);
                    tier.add(j);
                }
            }
        }
        tiers = new long[tierCount][];
        for (int tier = 0; tier < tierCount; tier++) {
            tiers[tier] = new long[ends[tier].size() / 2];
            for (int e = 0; e < tiers[tier].length; e++) {
                tiers[tier][e] = (long) ends[tier].get(2 * e) << 32 | ends[tier].get(2 * e + 1);
            }
        }
        context.spend(1 + vertices.length / 2);
    }

    /** Replaces {@link #order} and {@link #parent}. O(edges). */
    void draw() {
        Arrays.fill(degree, 0);
        Arrays.fill(parent, 0);
        UnionFind joined = new UnionFind(order.length);
        int missing = order.length - 1;
        for (long[] edges : tiers) {
            for (int e = 0; e < edges.length && missing > 0; e++) {
                int pick = e + (int) (((context.random.nextLong() >>> 32) * (edges.length - e)) >>> 32);
                long edge = edges[pick];
                edges[pick] = edges[e];
                edges[e] = edge;
                int a = (int) (edge >>> 32);
                int b = (int) edge;
                if (joined.union(a, b)) {
                    missing--;
                    degree[a]++;
                    degree[b]++;
                    parent[a] ^= b;
                    parent[b] ^= a;
                }
            }
        }
        peelLeaves(context.random.nextInt(order.length));
        context.spend(1 + order.length);
    }

    /** Each entry of {@code parent} starts as the exclusive or of all neighbors, of which a leaf has only its parent left. */
    private void peelLeaves(int root) {
        degree[root] = Integer.MAX_VALUE;
        int peeled = 0;
        for (int first = 0; first < order.length; first++) {
            for (int leaf = first; degree[leaf] == 1; leaf = parent[leaf]) {
                order[peeled++] = leaf;
                degree[leaf] = 0;
                degree[parent[leaf]]--;
                parent[parent[leaf]] ^= leaf;
            }
        }
        order[peeled] = root;
    }
}
