package org.bailiwick.server.datasets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bailiwick.geo.Routes;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A revision of a dataset, in memory.
 *
 * @param edgeNumbers for each of the dataset's edges, its number in the table edges; ascending unless it has a topology
 * @param addedEdges the edges that later revisions added to the file's
 * @param topology the id of its {@link TopologyEntity}, if it has one
 */
public record Revision(
        long datasetId,
        int number,
        String hash,
        Dataset dataset,
        Anchors anchors,
        int[] edgeNumbers,
        int[] addedEdges,
        @Nullable Long topology) {
    /** A point inside each vertex. */
    public record Anchors(double[] lon, double[] lat) {
        static Anchors of(Shapes shapes) {
            List<Coordinate> points =
                    shapes.vertices().stream().map(Routes::anchor).toList();
            return new Anchors(
                    points.stream().mapToDouble(Coordinate::getX).toArray(),
                    points.stream().mapToDouble(Coordinate::getY).toArray());
        }
    }

    /** The index here of another revision's vertex; negative when this revision does not have it. */
    public int vertexOf(Revision other, int vertex) {
        return Objects.equals(topology, other.topology)
                ? vertex
                : dataset.find(other.dataset.id(vertex)).orElse(-1);
    }

    /**
     * The index here of another revision's edge; negative when this revision does not have it. In an edited network it
     * must have kept its ends and its length, so that places along it stay where they were.
     */
    public int edgeOf(Revision other, int edge) {
        if (topology == null && other.topology == null) {
            return Arrays.binarySearch(edgeNumbers, other.edgeNumbers[edge]);
        }
        int from = vertexOf(other, other.dataset.graph().from(edge));
        int to = vertexOf(other, other.dataset.graph().to(edge));
        if (from < 0 || to < 0) {
            return -1;
        }
        Graph graph = dataset.graph();
        double length = other.dataset.edges().lengths()[edge];
        return IntStream.range(graph.firstArc(from), graph.endArc(from))
                .map(graph::edge)
                .filter(e -> graph.from(e) == from
                        && graph.to(e) == to
                        && Double.compare(dataset.edges().lengths()[e], length) == 0)
                .findFirst()
                .orElse(-1);
    }

    long bytes() {
        return dataset.size() * (300L + 12L * dataset.vertices().columns().size())
                + (dataset.edges().listed() == null ? 56L : 160L) * edgeNumbers.length;
    }
}
