package org.bailiwick.problem.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.CostTable;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.problem.DistanceKind;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.NetworkCosts;
import org.bailiwick.solver.partition.ServiceCosts;

/** Where a request's costs come from: its table, the dataset's {@code costs.<center id>} columns, or distances. */
final class CostModel {
    private static final String COLUMN_PREFIX = "costs.";

    private final Dataset dataset;
    private final LegalPartitionParameters parameters;
    private final int[] centers;
    private final Distances distances;
    private final double[] people;

    /** Refuses a request whose costs are missing or contradictory. */
    static CostModel of(Request<LegalPartitionParameters> request) {
        return new CostModel(request.dataset(), request.parameters());
    }

    private CostModel(Dataset dataset, LegalPartitionParameters parameters) {
        this.dataset = dataset;
        this.parameters = parameters;
        centers = GivenCenters.in(dataset, parameters.centers()).vertices();
        distances = chosenDistances();
        people = parameters.inertia() ? dataset.populations(parameters.population()) : new double[0];
        if (distances instanceof CostTable) {
            requireACostForEveryVertex();
        }
    }

    private Distances chosenDistances() {
        boolean asksForDistances = parameters.distance() != null || parameters.inertia();
        if (!parameters.costs().isEmpty()) {
            if (asksForDistances) {
                throw new BadInputException("Costs come from a table or from distances. Give only one of the two.");
            }
            return CostTable.ofRows(parameters.costs(), dataset, centers).withOwnPlacesFree();
        }
        boolean hasColumns = dataset.vertices().columns().stream()
                .anyMatch(column -> column.name().startsWith(COLUMN_PREFIX));
        if (hasColumns && !asksForDistances) {
            return CostTable.ofColumns(COLUMN_PREFIX, dataset, centers).withOwnPlacesFree();
        }
        boolean onlyPositions = dataset.footprints().hasPositions()
                && Arrays.stream(dataset.edges().lengths()).anyMatch(Double::isNaN);
        return parameters
                .distanceOr(onlyPositions ? DistanceKind.STRAIGHT : DistanceKind.EDGES)
                .on(dataset);
    }

    private void requireACostForEveryVertex() {
        List<IntToDoubleFunction> rows = rows();
        int[] lacking = IntStream.range(0, dataset.size())
                .filter(vertex -> rows.stream().allMatch(row -> row.applyAsDouble(vertex) == Double.POSITIVE_INFINITY))
                .toArray();
        if (lacking.length > 0) {
            throw new BadInputException("There is no cost for serving " + dataset.labels(lacking)
                    + " from any of the centers. Add a cost for at least one center.");
        }
    }

    private List<IntToDoubleFunction> rows() {
        return Arrays.stream(centers).mapToObj(distances::lookupFrom).toList();
    }

    int[] centers() {
        return centers;
    }

    Distances distances() {
        return distances;
    }

    /** The cost of a vertex at this distance from its center. */
    double atDistance(int vertex, double distance) {
        return parameters.inertia() && Double.isFinite(distance) ? people[vertex] * distance * distance : distance;
    }

    ServiceCosts costs() {
        if (distances instanceof Distances.AlongEdges edges) {
            return new NetworkCosts(edges.graph(), edges.lengths(), centers, this::atDistance);
        }
        List<IntToDoubleFunction> rows = rows();
        return (vertex, part) -> atDistance(vertex, rows.get(part).applyAsDouble(vertex));
    }

    String label() {
        if (distances instanceof CostTable) {
            return "Total cost";
        }
        String measure = distances.unit() == LengthUnit.HOPS ? "hops" : "distance";
        return parameters.inertia() ? "Inertia (people × " + measure + "²)" : "Total " + measure;
    }
}
