package org.bailiwick.problem.territories;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.CostTable;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Words;
import org.bailiwick.problem.DistanceKind;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Request;

/** What a membership costs: the center's weight × the place's weight × their distance, or their row of the table. */
final class MembershipCosts {
    /** Bytes per membership, and per pair of centers in the solver, with room for a second copy. */
    private static final double BYTES_PER_MEMBERSHIP = 20;

    private static final double BYTES_PER_PAIR = 200;

    private final Dataset dataset;
    private final int[] centers;
    private final double[] centerWeights;
    private final double[] placeWeights;
    private final Distances distances;

    /** Refuses what cannot be priced, and computes nothing yet. */
    static MembershipCosts read(Request<TerritoriesParameters> request, GivenCenters given) {
        return new MembershipCosts(request, given);
    }

    private MembershipCosts(Request<TerritoriesParameters> request, GivenCenters given) {
        TerritoriesParameters parameters = request.parameters();
        dataset = request.dataset();
        centers = given.vertices();
        centerWeights = parameters.centers().stream()
                .mapToDouble(center -> Objects.requireNonNullElse(center.weight(), 1.0))
                .toArray();
        placeWeights = PerVertex.values(parameters.weight(), "weight", dataset, 1);
        refuseNegative(IntStream.range(0, centers.length)
                .filter(i -> centerWeights[i] < 0)
                .map(i -> centers[i]));
        refuseNegative(IntStream.range(0, dataset.size()).filter(v -> placeWeights[v] < 0));
        requireMemory();
        distances = parameters.costs().isEmpty()
                ? parameters.distanceOr(DistanceKind.usualFor(dataset)).on(dataset)
                : CostTable.ofRows(parameters.costs(), dataset, centers);
    }

    private void refuseNegative(IntStream faulty) {
        int[] places = faulty.toArray();
        if (places.length > 0) {
            throw new BadInputException("The weight is negative for " + dataset.labels(places) + ". Give 0 or more.");
        }
    }

    private void requireMemory() {
        double bytes = centers.length * (BYTES_PER_MEMBERSHIP * dataset.size() + BYTES_PER_PAIR * centers.length);
        if (bytes > (double) Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(Words.count(centers.length, "center") + " and "
                    + Words.count(dataset.size(), "place") + " need about " + Words.number(Math.ceil(bytes / 1e9))
                    + " GB of memory. Give Java more (-Xmx), or use fewer centers.");
        }
    }

    Distances distances() {
        return distances;
    }

    double[] centerWeights() {
        return centerWeights;
    }

    double[] placeWeights() {
        return placeWeights;
    }

    boolean followsGraph() {
        return distances instanceof Distances.AlongEdges;
    }

    String label() {
        boolean weighted = DoubleStream.concat(DoubleStream.of(centerWeights), DoubleStream.of(placeWeights))
                .anyMatch(weight -> weight != 1);
        String measure = distances.unit() == LengthUnit.HOPS ? "hops" : "distance";
        return "Total " + (weighted ? "weighted " : "") + (distances instanceof CostTable ? "cost" : measure);
    }

    /** The costs by center and place, infinite where there is no route or no row; none if {@code stopped} comes first. */
    Optional<double[][]> ofAll(BooleanSupplier stopped) {
        double[][] costs = IntStream.range(0, centers.length)
                .parallel()
                .mapToObj(i -> stopped.getAsBoolean() ? new double[0] : weighted(i, distances.from(centers[i])))
                .toArray(double[][]::new);
        return stopped.getAsBoolean() ? Optional.empty() : Optional.of(costs);
    }

    /** Turns one center's distances into its costs, in place. */
    double[] weighted(int center, double[] costs) {
        for (int v = 0; v < costs.length; v++) {
            if (Double.isFinite(costs[v])) {
                costs[v] *= centerWeights[center] * placeWeights[v];
            }
        }
        return costs;
    }
}
