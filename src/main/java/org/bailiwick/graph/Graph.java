package org.bailiwick.graph;

import java.util.Arrays;

/**
 * An immutable undirected multigraph on the vertices {@code 0..n-1}, in compact adjacency arrays.
 *
 * <p>Every edge is two arcs, one leaving each end. The arcs that leave {@code v} are {@code firstArc(v)} up to, but
 * not including, {@code endArc(v)}.
 */
public final class Graph {
    private final int[] from;
    private final int[] to;
    private final int[] firstArc;
    private final int[] heads;
    private final int[] edges;

    /** Edge {@code e} joins {@code from[e]} and {@code to[e]}. The graph keeps both arrays. */
    public Graph(int vertexCount, int[] from, int[] to) {
        if (from.length != to.length) {
            throw new IllegalArgumentException("Every edge needs two ends");
        }
        this.from = from;
        this.to = to;
        firstArc = new int[vertexCount + 1];
        for (int e = 0; e < from.length; e++) {
            if (from[e] == to[e]) {
                throw new IllegalArgumentException("Edge " + e + " is a loop");
            }
            firstArc[from[e] + 1]++;
            firstArc[to[e] + 1]++;
        }
        Arrays.parallelPrefix(firstArc, Integer::sum);
        heads = new int[2 * from.length];
        edges = new int[2 * from.length];
        int[] next = Arrays.copyOf(firstArc, vertexCount);
        for (int e = 0; e < from.length; e++) {
            heads[next[from[e]]] = to[e];
            edges[next[from[e]]++] = e;
            heads[next[to[e]]] = from[e];
            edges[next[to[e]]++] = e;
        }
    }

    public int vertexCount() {
        return firstArc.length - 1;
    }

    public int edgeCount() {
        return from.length;
    }

    public int from(int edge) {
        return from[edge];
    }

    public int to(int edge) {
        return to[edge];
    }

    /** The end of {@code edge} that is not {@code vertex}. */
    public int opposite(int edge, int vertex) {
        return from[edge] ^ to[edge] ^ vertex;
    }

    public int degree(int vertex) {
        return firstArc[vertex + 1] - firstArc[vertex];
    }

    public int firstArc(int vertex) {
        return firstArc[vertex];
    }

    public int endArc(int vertex) {
        return firstArc[vertex + 1];
    }

    /** The vertex that {@code arc} leads to. */
    public int head(int arc) {
        return heads[arc];
    }

    /** The edge that {@code arc} runs along. */
    public int edge(int arc) {
        return edges[arc];
    }

    /** This graph with more edges, numbered after its own. */
    public Graph withEdges(int[] moreFrom, int[] moreTo) {
        return new Graph(vertexCount(), joined(from, moreFrom), joined(to, moreTo));
    }

    private static int[] joined(int[] first, int[] second) {
        int[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        return all;
    }
}
