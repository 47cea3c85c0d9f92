package org.bailiwick.solver.centers;

import java.util.Arrays;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;

/**
 * A rooted forest whose nodes are numbered breadth first, so that a pass from the last node to the first meets children
 * before parents and reads its arrays in order.
 *
 * @param vertex each node's vertex
 * @param parent each node's parent node, -1 at a root
 * @param edge the edge to the parent
 * @param length of that edge; infinite at a root
 */
record Forest(Network network, int[] vertex, int[] parent, int[] edge, double[] length) {
    static Forest of(Network network, RootedForest rooted) {
        int[] vertex = rooted.order();
        int[] nodeOf = new int[vertex.length];
        int[] parent = new int[vertex.length];
        int[] edge = new int[vertex.length];
        double[] length = new double[vertex.length];
        for (int node = 0; node < vertex.length; node++) {
            nodeOf[vertex[node]] = node;
            edge[node] = rooted.parentEdge()[vertex[node]];
            parent[node] = edge[node] < 0 ? -1 : nodeOf[rooted.parent()[vertex[node]]];
            length[node] = edge[node] < 0 ? Double.POSITIVE_INFINITY : network.lengths()[edge[node]];
        }
        return new Forest(network, vertex, parent, edge, length);
    }

    int size() {
        return vertex.length;
    }

    /** Values given by vertex, in the order of the nodes. */
    double[] byNode(double[] byVertex) {
        return Arrays.stream(vertex).mapToDouble(v -> byVertex[v]).toArray();
    }

    /** The point at a height above a node, on the edge to its parent. */
    Site above(int node, double height) {
        return parent[node] < 0 ? new Site.AtVertex(vertex[node]) : network.along(edge[node], vertex[node], height);
    }

    /** The stretch between two heights above a node. */
    Span stretch(int node, double low, double high, int piece) {
        double one = network.offset(edge[node], vertex[node], low);
        double other = network.offset(edge[node], vertex[node], high);
        return new Span(edge[node], Math.min(one, other), Math.max(one, other), piece);
    }
}
