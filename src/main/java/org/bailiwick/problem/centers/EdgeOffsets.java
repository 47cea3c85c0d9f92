package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;

/** Results give offsets along edges in the dataset's own lengths, even where the solver counted hops. */
final class EdgeOffsets {
    private EdgeOffsets() {}

    static Result toDataset(Result result, Distances distances, Dataset dataset) {
        return differ(distances, dataset) ? moved(result, dataset, (offset, length) -> offset * length) : result;
    }

    static Result fromDataset(Result result, Distances distances, Dataset dataset) {
        return differ(distances, dataset) ? moved(result, dataset, (offset, length) -> offset / length) : result;
    }

    private static boolean differ(Distances distances, Dataset dataset) {
        return distances instanceof Distances.AlongEdges edges
                && !Arrays.equals(edges.lengths(), dataset.edges().lengths());
    }

    private static Result moved(Result result, Dataset dataset, DoubleBinaryOperator move) {
        double[] lengths = Arrays.stream(dataset.edges().lengths())
                .map(length -> length > 0 ? length : 1)
                .toArray();
        return result.toBuilder()
                .sites(result.sites().stream()
                        .map(site -> site instanceof Site.OnEdge on
                                ? new Site.OnEdge(on.edge(), move.applyAsDouble(on.offset(), lengths[on.edge()]))
                                : site)
                        .toList())
                .spans(result.spans().stream()
                        .map(span -> new Span(
                                span.edge(),
                                move.applyAsDouble(span.start(), lengths[span.edge()]),
                                move.applyAsDouble(span.end(), lengths[span.edge()]),
                                span.piece()))
                        .toList())
                .build();
    }
}
