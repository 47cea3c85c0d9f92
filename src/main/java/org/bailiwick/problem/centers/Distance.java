package org.bailiwick.problem.centers;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.jspecify.annotations.Nullable;

/** How the distance between two places is measured. */
public enum Distance {
    /** Along edges, by their lengths. */
    EDGES,
    /** In a straight line. */
    STRAIGHT,
    /** Along edges, each counting 1. */
    HOPS;

    /** Plain points have only straight lines; all else goes along its edges unless the user says otherwise. */
    static Distance chosen(@Nullable Distance given, Dataset dataset) {
        if (given != null) {
            return given;
        }
        return dataset.graph().edgeCount() == 0 && dataset.footprints().hasPositions() ? STRAIGHT : EDGES;
    }

    /** For the problems that only make sense along edges. */
    static Distance alongEdges(@Nullable Distance given, Dataset dataset) {
        if (chosen(given, dataset) == STRAIGHT) {
            throw new BadInputException("This problem measures along edges, not in straight lines. Use a network or a"
                    + " map of areas, with the distance \"edges\" or \"hops\".");
        }
        return chosen(given, dataset);
    }

    /** What a radius is counted in. */
    String weightedUnit(Dataset dataset, double[] weights) {
        return (Arrays.stream(weights).allMatch(weight -> weight == 1) ? "" : "weight × ") + unit(dataset);
    }

    /** What a distance is counted in, for labels. */
    String unit(Dataset dataset) {
        if (this == HOPS) {
            return "hops";
        }
        return this == STRAIGHT || hasLengthsInMetres(dataset) ? "metres" : "units of edge length";
    }

    /** A file's lengths name no unit. Positions are in metres, so lengths that fit them are too. */
    private static boolean hasLengthsInMetres(Dataset dataset) {
        Graph graph = dataset.graph();
        double straight = IntStream.range(0, graph.edgeCount())
                .mapToDouble(e -> dataset.footprints().distance(graph.from(e), graph.to(e)))
                .sum();
        double detour = Arrays.stream(dataset.edges().lengths()).sum() / straight;
        return detour > 0.9 && detour < 2;
    }

    double[] lengths(Dataset dataset) {
        if (this == HOPS) {
            double[] ones = new double[dataset.graph().edgeCount()];
            Arrays.fill(ones, 1);
            return ones;
        }
        return dataset.lengths();
    }

    /** Results give offsets in the dataset's own lengths, whatever the solver measured by. */
    Result toDatasetOffsets(Result result, Dataset dataset) {
        return this == HOPS ? moved(result, dataset, (offset, length) -> offset * length) : result;
    }

    Result fromDatasetOffsets(Result result, Dataset dataset) {
        return this == HOPS ? moved(result, dataset, (offset, length) -> offset / length) : result;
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

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
