package org.bailiwick.solver.centers.trees;

import java.util.Arrays;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.RootedForest;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;

/**
 * A rooted forest whose nodes are numbered breadth first, so that a pass from the last node to the first meets children
 * before parents and reads its arrays in order.
 *
 * @param lengths of the graph's edges
 * @param vertex each node's vertex
 * @param parent each node's parent node, -1 at a root
 * @param edge the edge to the parent
 * @param length of that edge; infinite at a root
 */
public record Forest(Graph graph, double[] lengths, int[] vertex, int[] parent, int[] edge, double[] length) {
    public static Forest of(Graph graph, double[] lengths, RootedForest rooted) {
        int[] vertex = rooted.order();
        int[] nodeOf = new int[vertex.length];
        int[] parent = new int[vertex.length];
        int[] edge = new int[vertex.length];
        double[] length = new double[vertex.length];
        for (int node = 0; node < vertex.length; node++) {
            nodeOf[vertex[node]] = node;
            edge[node] = rooted.parentEdge()[vertex[node]];
            parent[node] = edge[node] < 0 ? -1 : nodeOf[rooted.parent()[vertex[node]]];
            length[node] = edge[node] < 0 ? Double.POSITIVE_INFINITY : lengths[edge[node]];
        }
        return new Forest(graph, lengths, vertex, parent, edge, length);
    }

    public int size() {
        return vertex.length;
    }

    /** Values given by vertex, in the order of the nodes. */
    public double[] byNode(double[] byVertex) {
        return Arrays.stream(vertex).mapToDouble(v -> byVertex[v]).toArray();
    }

    /** The point at {@code distance} from the end {@code vertex} of an edge; a vertex if it is at either end. */
    public Site along(int edge, int vertex, double distance) {
        if (distance <= 0 || distance >= lengths[edge]) {
            return new Site.AtVertex(distance <= 0 ? vertex : graph.opposite(edge, vertex));
        }
        return new Site.OnEdge(edge, offset(edge, vertex, distance));
    }

    /** Turns a distance from either end of an edge into one from its {@code from} end. */
    public double offset(int edge, int vertex, double distance) {
        return vertex == graph.from(edge) ? distance : lengths[edge] - distance;
    }

    /** The point at a height above a node, on the edge to its parent. */
    public Site above(int node, double height) {
        return parent[node] < 0 ? new Site.AtVertex(vertex[node]) : along(edge[node], vertex[node], height);
    }

    /** The stretch between two heights above a node. */
    public Span stretch(int node, double low, double high, int piece) {
        double one = offset(edge[node], vertex[node], low);
        double other = offset(edge[node], vertex[node], high);
        return new Span(edge[node], Math.min(one, other), Math.max(one, other), piece);
    }
}
