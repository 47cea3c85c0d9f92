package org.bailiwick.server.datasets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an editor needs to follow population and contiguity by itself, as parallel arrays.
 *
 * @param names null when every name is the id
 * @param added the edges that were added by hand
 */
record UnitGraph(
        List<String> ids,
        @Nullable List<String> names,
        double @Nullable [] populations,
        @Schema(ref = "Numbers") double[] lon,
        @Schema(ref = "Numbers") double[] lat,
        int[] from,
        int[] to,
        double @Nullable [] capacities,
        int[] added) {

    static UnitGraph of(Revision revision) {
        Dataset dataset = revision.dataset();
        Dataset.Vertices vertices = dataset.vertices();
        Graph graph = dataset.graph();
        double[] capacities = Arrays.stream(dataset.edges().capacities())
                .mapToDouble(bits -> bits == Edges.NO_CAPACITY ? Double.NaN : (double) bits)
                .toArray();
        return new UnitGraph(
                vertices.ids(),
                vertices.names().equals(vertices.ids()) ? null : vertices.names(),
                vertices.population() == null ? null : dataset.populations(null),
                rounded(revision.anchors().lon()),
                rounded(revision.anchors().lat()),
                IntStream.range(0, graph.edgeCount()).map(graph::from).toArray(),
                IntStream.range(0, graph.edgeCount()).map(graph::to).toArray(),
                Arrays.stream(capacities).allMatch(Double::isNaN) ? null : capacities,
                revision.addedEdges());
    }

    /** To about a decimetre. */
    private static double[] rounded(double[] degrees) {
        return Arrays.stream(degrees).map(value -> Math.rint(value * 1e6) / 1e6).toArray();
    }
}
