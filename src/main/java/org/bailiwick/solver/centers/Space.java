package org.bailiwick.solver.centers;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.graph.Components;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Site;

/** Vertices with distances between them. A space keeps scratch arrays, so it serves one thread. */
public sealed interface Space permits Network, Plane {
    /**
     * @param distance for each vertex; infinite where no site reaches
     * @param site for each vertex, an index into the sites, or -1. A vertex with a site on it takes that one.
     */
    record Nearest(double[] distance, int[] site) {
        static Nearest none(int vertexCount) {
            Nearest nearest = new Nearest(new double[vertexCount], new int[vertexCount]);
            Arrays.fill(nearest.distance, Double.POSITIVE_INFINITY);
            Arrays.fill(nearest.site, -1);
            return nearest;
        }
    }

    /** The vertices within {@code radius} of a point, each with its distance. */
    record Ball(double radius, int[] vertices, double[] distances) {}

    /** The siting methods rely on distances that are the same both ways, between all vertices. */
    static Space of(Distances distances) {
        if (distances instanceof Distances.AlongEdges edges) {
            return new Network(edges.graph(), edges.lengths());
        }
        if (distances instanceof Distances.Straight straight) {
            return new Plane(straight.points());
        }
        throw new IllegalArgumentException("Sites are placed by straight distances or along edges");
    }

    int size();

    /** The parts between which there is no way. */
    Components parts();

    Nearest nearest(List<Site> sites);

    /** Lowers the distances that one more site shortens, as far as the radius. The site numbers become meaningless. */
    void approach(Site site, double radius, Nearest nearest);

    /** Takes time for the vertices around the point, not for the whole space. */
    Ball ball(Site center, double radius);
}
