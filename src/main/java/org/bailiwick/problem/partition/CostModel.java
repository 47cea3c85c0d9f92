package org.bailiwick.problem.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.ServiceCost;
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
    /** By center and vertex, NaN where there is no cost; empty when the costs are distances. */
    private final double[][] table;

    private final double[] people;
    private final boolean alongEdges;

    /** Refuses a request whose costs are missing or contradictory. */
    static CostModel of(Request<LegalPartitionParameters> request) {
        return new CostModel(
                request,
                GivenCenters.in(request.dataset(), request.parameters().centers())
                        .vertices());
    }

    private CostModel(Request<LegalPartitionParameters> request, int[] centers) {
        dataset = request.dataset();
        parameters = request.parameters();
        this.centers = centers;
        boolean asksForDistances = parameters.distance() != null || parameters.inertia();
        if (!parameters.costs().isEmpty() && asksForDistances) {
            throw new BadInputException("Costs come from a table or from distances. Give only one of the two.");
        }
        boolean hasColumns = dataset.vertices().columns().stream()
                .anyMatch(column -> column.name().startsWith(COLUMN_PREFIX));
        table = !parameters.costs().isEmpty()
                ? tableFromRows()
                : hasColumns && !asksForDistances ? tableFromColumns() : new double[0][];
        people = parameters.inertia() ? dataset.populations(parameters.population()) : new double[0];
        boolean onlyPositions = dataset.footprints().hasPositions()
                && Arrays.stream(dataset.edges().lengths()).anyMatch(Double::isNaN);
        alongEdges = table.length == 0
                && (parameters.distance() == null
                        ? !onlyPositions
                        : parameters.distance() == LegalPartitionParameters.Distance.GRAPH);
        if (table.length > 0) {
            requireACostForEveryVertex();
        } else if (alongEdges) {
            dataset.lengths();
        } else {
            dataset.positions();
        }
    }

    private double[] noCosts() {
        double[] costs = new double[dataset.size()];
        Arrays.fill(costs, Double.NaN);
        return costs;
    }

    private double[][] tableFromRows() {
        Map<Integer, double[]> byCenter = new LinkedHashMap<>();
        Arrays.stream(centers).forEach(center -> byCenter.put(center, noCosts()));
        for (ServiceCost row : parameters.costs()) {
            int vertex = dataset.require(row.vertex(), "cost table's place");
            double[] costs = byCenter.get(dataset.require(row.center(), "cost table's center"));
            if (costs == null) {
                continue;
            }
            if (!Double.isNaN(costs[vertex]) && costs[vertex] != row.cost()) {
                throw new BadInputException("The cost table has two costs for serving " + dataset.label(vertex)
                        + " from \"" + row.center() + "\". Remove one.");
            }
            costs[vertex] = row.cost();
        }
        return byCenter.values().toArray(double[][]::new);
    }

    private double[][] tableFromColumns() {
        return Arrays.stream(centers)
                .mapToObj(center -> COLUMN_PREFIX + dataset.id(center))
                .map(name -> dataset.column(name)
                                .filter(column -> column.name().equals(name))
                                .isPresent()
                        ? dataset.numbers(name, "costs")
                        : noCosts())
                .toArray(double[][]::new);
    }

    private void requireACostForEveryVertex() {
        BitSet covered = new BitSet();
        Arrays.stream(centers).forEach(covered::set);
        int[] lacking = IntStream.range(0, dataset.size())
                .filter(vertex ->
                        !covered.get(vertex) && Arrays.stream(table).allMatch(costs -> Double.isNaN(costs[vertex])))
                .toArray();
        if (lacking.length > 0) {
            throw new BadInputException("There is no cost for serving " + dataset.labels(lacking)
                    + " from any of the centers. Add a cost for at least one center.");
        }
    }

    /** Whether the costs come from shortest paths. */
    boolean alongEdges() {
        return alongEdges;
    }

    /** The cost of a vertex at this distance from its center. */
    double atDistance(int vertex, double distance) {
        return parameters.inertia() ? people[vertex] * distance * distance : distance;
    }

    ServiceCosts costs() {
        if (table.length > 0) {
            return (vertex, part) -> Double.isNaN(table[part][vertex]) ? Double.POSITIVE_INFINITY : table[part][vertex];
        }
        if (alongEdges) {
            return new NetworkCosts(dataset.graph(), dataset.lengths(), centers, this::atDistance);
        }
        Footprints positions = dataset.footprints();
        return (vertex, part) -> atDistance(vertex, positions.distance(vertex, centers[part]));
    }

    String label() {
        if (table.length > 0) {
            return "Total cost";
        }
        return parameters.inertia() ? "Inertia (people × distance²)" : "Total distance";
    }
}
