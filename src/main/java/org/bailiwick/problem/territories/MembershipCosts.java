package org.bailiwick.problem.territories;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.graph.ShortestPaths;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.ServiceCost;
import org.bailiwick.model.Words;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.territories.TerritoriesParameters.Distance;

/** What a membership costs: the center's weight × the place's weight × their distance, or their row of the table. */
final class MembershipCosts {
    /** Bytes per membership, and per pair of centers in the solver, with room for a second copy. */
    private static final double BYTES_PER_MEMBERSHIP = 20;

    private static final double BYTES_PER_PAIR = 200;

    private final Dataset dataset;
    private final int[] centers;
    private final double[] centerWeights;
    private final double[] placeWeights;
    private final List<Map<Integer, Double>> table = new ArrayList<>();
    private final boolean straight;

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
        straight = parameters.distance() == null
                ? dataset.graph().edgeCount() == 0 && dataset.footprints().hasPositions()
                : parameters.distance() == Distance.STRAIGHT;
        if (!parameters.costs().isEmpty()) {
            readTable(parameters.costs());
        } else if (straight) {
            dataset.positions();
        } else {
            dataset.lengths();
        }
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

    private void readTable(List<ServiceCost> rows) {
        Map<String, Integer> centerById = new HashMap<>();
        for (int i = 0; i < centers.length; i++) {

            centerById.put(dataset.id(centers[i]), i);
            table.add(new HashMap<>());
        }
        for (ServiceCost row : rows) {
            Integer center = centerById.get(row.center());
            if (center == null) {
                throw new BadInputException("The table of costs names the center \"" + row.center()
                        + "\", which is not among the centers. Add it to them, or remove its rows.");
            }
            if (table.get(center).put(dataset.require(row.vertex(), "vertex"), row.cost()) != null) {
                throw new BadInputException("The table of costs has two rows for \"" + row.vertex()
                        + "\" with the center \"" + row.center() + "\". Remove one.");
            }
        }
    }

    boolean followsGraph() {
        return table.isEmpty() && !straight;
    }

    String label() {
        boolean weighted = DoubleStream.concat(DoubleStream.of(centerWeights), DoubleStream.of(placeWeights))
                .anyMatch(weight -> weight != 1);
        return "Total " + (weighted ? "weighted " : "") + (table.isEmpty() ? "distance" : "cost");
    }

    /** One center's cost for every place; infinite where there is no route or no row. */
    double[] of(int center) {
        double[] costs = unweighted(center);
        for (int v = 0; v < costs.length; v++) {
            if (Double.isFinite(costs[v])) {
                costs[v] *= centerWeights[center] * placeWeights[v];
            }
        }
        return costs;
    }

    /** The costs of all centers, on all cores, or none if {@code stopped} comes true first. */
    Optional<double[][]> ofAll(BooleanSupplier stopped) {
        double[][] costs = IntStream.range(0, centers.length)
                .parallel()
                .mapToObj(center -> stopped.getAsBoolean() ? new double[0] : of(center))
                .toArray(double[][]::new);
        return stopped.getAsBoolean() ? Optional.empty() : Optional.of(costs);
    }

    private double[] unweighted(int center) {
        if (followsGraph()) {
            return ShortestPaths.from(dataset.graph(), dataset.edges().lengths(), centers[center])
                    .distance();
        }
        double[] costs = new double[dataset.size()];
        if (table.isEmpty()) {
            Arrays.setAll(costs, v -> dataset.footprints().distance(centers[center], v));
        } else {
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
            costs[centers[center]] = 0;
            table.get(center).forEach((place, cost) -> costs[place] = cost);
        }
        return costs;
    }
}
