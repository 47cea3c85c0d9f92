package org.bailiwick.server.datasets;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.geo.Routes;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.locationtech.jts.geom.Coordinate;

/**
 * A revision of a dataset, in memory.
 *
 * @param edgeNumbers for each of the dataset's edges, its number in the table edges; ascending
 * @param addedEdges the edges that later revisions added to the file's
 */
public record Revision(
        long datasetId,
        int number,
        String hash,
        Dataset dataset,
        Anchors anchors,
        int[] edgeNumbers,
        int[] addedEdges) {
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

    /** The index here of another revision's edge; negative when this revision does not have it. */
    public int edgeOf(Revision other, int edge) {
        return Arrays.binarySearch(edgeNumbers, other.edgeNumbers[edge]);
    }

    long bytes() {
        return dataset.size() * (300L + 12L * dataset.vertices().columns().size()) + 56L * edgeNumbers.length;
    }
}
