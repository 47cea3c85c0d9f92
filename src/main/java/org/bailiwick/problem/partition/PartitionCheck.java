package org.bailiwick.problem.partition;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PlainDijkstra;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.PartitionInput;

/** Checks a legal partition from the request alone. */
final class PartitionCheck {
    private PartitionCheck() {}

    static List<String> faults(Request<LegalPartitionParameters> request, Result result) {
        Dataset dataset = request.dataset();
        List<Center> wanted = request.parameters().centers();
        int[] centers = GivenCenters.in(dataset, wanted).vertices();
        Checks checks = new Checks(dataset, result).partition().centersInside().connected();
        if (!Arrays.equals(
                centers,
                result.territories().stream().mapToInt(Territory::center).toArray())) {
            return checks.require(false, "the centers are not those given").faults();
        }
        ToDoubleFunction<Territory> costs = costs(CostModel.of(request));
        double[] populations = LegalPartitionProblem.limitedPopulations(request);
        double total = 0;
        for (int part = 0; part < centers.length; part++) {
            Territory territory = result.territories().get(part);
            double cost = costs.applyAsDouble(territory);
            double load = request.parameters().boundOn() == PartitionInput.BoundOn.COST
                    ? cost
                    : Arrays.stream(territory.members())
                            .mapToDouble(member -> populations[member])
                            .sum();
            String side = load < LegalPartitionProblem.min(wanted.get(part)) ? "below its min" : "above its max";
            checks.require(Double.isFinite(cost), territory.name() + " has a member that its center may not serve")
                    .require(fits(load, wanted.get(part)), territory.name() + " is " + side);
            total += cost;
        }
        return checks.minimizes(total).faults();
    }

    static boolean fits(double load, Center center) {
        double slack = Double.isFinite(load) ? 1e-10 * Math.abs(load) : 0;
        return load + slack >= LegalPartitionProblem.min(center) && load - slack <= LegalPartitionProblem.max(center);
    }

    static ToDoubleFunction<Territory> costs(CostModel model) {
        if (model.distances() instanceof Distances.AlongEdges edges) {
            PlainDijkstra paths = new PlainDijkstra(edges.graph(), edges.lengths());
            double[] toNearest = PlainDijkstra.distances(edges.graph(), edges.lengths(), model.centers());
            return territory -> costOfCell(territory, paths, toNearest, model)
                    .orElseGet(() -> costAlongEdges(territory, paths, model));
        }
        return territory -> {
            IntToDoubleFunction distance = model.distances().lookupFrom(territory.center());
            return Arrays.stream(territory.members())
                    .mapToDouble(member -> model.atDistance(member, distance.applyAsDouble(member)))
                    .sum();
        };
    }

    /**
     * If a way within the territory is as short for each member as any from any center, those are its shortest ways. That
     * takes time only for the territory, however many other places are nearer.
     */
    private static OptionalDouble costOfCell(
            Territory territory, PlainDijkstra paths, double[] toNearest, CostModel model) {
        if (toNearest[territory.center()] > 0) {
            return OptionalDouble.empty();
        }
        DoubleSummaryStatistics met = new DoubleSummaryStatistics();
        paths.explore(territory.center(), (vertex, distance) -> {
            boolean inCell = distance <= toNearest[vertex] && territory.contains(vertex);
            if (inCell) {
                met.accept(model.atDistance(vertex, distance));
            }
            return inCell;
        });
        return met.getCount() == territory.members().length ? OptionalDouble.of(met.getSum()) : OptionalDouble.empty();
    }

    /** Walks outward from the center until it has met every member. */
    private static double costAlongEdges(Territory territory, PlainDijkstra paths, CostModel model) {
        DoubleSummaryStatistics met = new DoubleSummaryStatistics();
        paths.walk(new int[] {territory.center()}, (vertex, distance) -> {
            if (territory.contains(vertex)) {
                met.accept(model.atDistance(vertex, distance));
            }
            return met.getCount() < territory.members().length;
        });
        return met.getCount() == territory.members().length ? met.getSum() : Double.POSITIVE_INFINITY;
    }
}
