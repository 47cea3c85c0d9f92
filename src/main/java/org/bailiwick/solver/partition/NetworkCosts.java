package org.bailiwick.solver.partition;

import org.bailiwick.graph.Graph;
import org.bailiwick.graph.ShortestPaths;

/** Costs that grow with the shortest-path distance to the center. Distances are found per center, on first need. */
public final class NetworkCosts implements ServiceCosts {
    /** A vertex's cost at some distance from its center. It must not fall as the distance grows. */
    @FunctionalInterface
    public interface Tariff {
        double at(int vertex, double distance);
    }

    private final Graph graph;
    private final double[] lengths;
    private final int[] centers;
    private final Tariff tariff;
    private final ShortestPaths voronoi;
    private final double[][] distances;

    public NetworkCosts(Graph graph, double[] lengths, int[] centers, Tariff tariff) {
        this.graph = graph;
        this.lengths = lengths;
        this.centers = centers;
        this.tariff = tariff;
        voronoi = ShortestPaths.from(graph, lengths, centers);
        distances = new double[centers.length][0];
    }

    @Override
    public double of(int vertex, int part) {
        double distance = voronoi.nearest()[vertex] == part ? voronoi.distance()[vertex] : from(part)[vertex];
        return Double.isFinite(distance) ? tariff.at(vertex, distance) : distance;
    }

    /** The distances from one center. */
    double[] from(int part) {
        if (distances[part].length == 0) {
            distances[part] = ShortestPaths.from(graph, lengths, centers[part]).distance();
        }
        return distances[part];
    }

    /** Each vertex's nearest center. These parts are connected, and no partition costs less. */
    int[] nearest() {
        return voronoi.nearest();
    }
}
