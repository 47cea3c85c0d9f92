package org.bailiwick.solver.centers;

import java.util.List;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Dijkstra;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Site;

/** Shortest-path distances, between vertices and points on edges. */
public final class Network implements Space {
    private final Graph graph;
    private final double[] lengths;
    private final Dijkstra dijkstra;
    private final Nearest scratch;

    public Network(Graph graph, double[] lengths) {
        this.graph = graph;
        this.lengths = lengths;
        dijkstra = new Dijkstra(graph, lengths);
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
        spread(List.of(center), radius, scratch);
        int[] vertices = dijkstra.settled();
        double[] distances = new double[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            distances[i] = scratch.distance()[vertices[i]];
            scratch.distance()[vertices[i]] = Double.POSITIVE_INFINITY;
        }
        return new Ball(radius, vertices, distances);
    }

    private void spread(List<Site> sites, double radius, Nearest nearest) {
        Dijkstra.Search search = dijkstra.search(radius, nearest.distance(), nearest.site());
        for (int i = 0; i < sites.size(); i++) {
            if (sites.get(i) instanceof Site.AtVertex at) {
                search.reach(at.vertex(), 0, i);
            } else if (sites.get(i) instanceof Site.OnEdge on) {
                search.reach(graph.from(on.edge()), on.offset(), i);
                search.reach(graph.to(on.edge()), lengths[on.edge()] - on.offset(), i);
            }
        }
        search.run();
    }
}
