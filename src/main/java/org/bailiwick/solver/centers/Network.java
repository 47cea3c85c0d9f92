package org.bailiwick.solver.centers;

import java.util.List;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IndexedHeap;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Site;

/** Shortest-path distances, between vertices and points on edges. */
public final class Network implements Space {
    private final Graph graph;
    private final double[] lengths;
    private final IndexedHeap heap;
    private final Nearest scratch;

    public Network(Graph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        heap = new IndexedHeap(graph.vertexCount());
        scratch = Nearest.none(graph.vertexCount());
    }

    public Graph graph() {
        return graph;
    }

    public double[] lengths() {
        return lengths;
    }

    @Override
    public int size() {
        return graph.vertexCount();
    }

    @Override
    public Components parts() {
        return Components.of(graph);
    }

    @Override
    public Nearest nearest(List<Site> sites) {
        Nearest nearest = Nearest.none(size());
        spread(sites, Double.POSITIVE_INFINITY, nearest);
        return nearest;
    }

    @Override
    public void approach(Site site, double radius, Nearest nearest) {
        spread(List.of(site), radius, nearest);
    }

    @Override
    public Ball ball(Site center, double radius) {
        int[] vertices = spread(List.of(center), radius, scratch).toArray();
        double[] distances = new double[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            distances[i] = scratch.distance()[vertices[i]];
            scratch.distance()[vertices[i]] = Double.POSITIVE_INFINITY;
        }
        return new Ball(radius, vertices, distances);
    }

    /** The point at {@code distance} from the end {@code vertex} of an edge; a vertex if it is at either end. */
    Site along(int edge, int vertex, double distance) {
        if (distance <= 0 || distance >= lengths[edge]) {
            return new Site.AtVertex(distance <= 0 ? vertex : graph.opposite(edge, vertex));
        }
        return new Site.OnEdge(edge, offset(edge, vertex, distance));
    }

    /** Turns a distance from either end of an edge into one from its {@code from} end. */
    double offset(int edge, int vertex, double distance) {
        return vertex == graph.from(edge) ? distance : lengths[edge] - distance;
    }

    /** Dijkstra's algorithm from all the sites at once. Returns the vertices reached. */
    private IntList spread(List<Site> sites, double radius, Nearest nearest) {
        for (int i = 0; i < sites.size(); i++) {
            if (sites.get(i) instanceof Site.AtVertex at) {
                reach(at.vertex(), 0, i, radius, nearest);
            } else if (sites.get(i) instanceof Site.OnEdge on) {
                reach(graph.from(on.edge()), on.offset(), i, radius, nearest);
                reach(graph.to(on.edge()), lengths[on.edge()] - on.offset(), i, radius, nearest);
            }
        }
        IntList reached = new IntList();
        while (!heap.isEmpty()) {
            int v = heap.poll();
            reached.add(v);
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                double through = nearest.distance()[v] + lengths[graph.edge(arc)];
                reach(graph.head(arc), through, nearest.site()[v], radius, nearest);
            }
        }
        return reached;
    }

    private void reach(int vertex, double distance, int site, double radius, Nearest nearest) {
        if (distance <= radius && distance < nearest.distance()[vertex]) {
            nearest.distance()[vertex] = distance;
            nearest.site()[vertex] = site;
            heap.put(vertex, distance);
        }
    }
}
