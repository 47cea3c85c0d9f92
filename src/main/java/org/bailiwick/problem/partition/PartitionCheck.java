package org.bailiwick.problem.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Checks;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.PartitionInput;
import org.bailiwick.solver.partition.ServiceCosts;

/** Checks a legal partition from the request alone. */
final class PartitionCheck {
    private record Visit(int vertex, double distance) {}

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
        CostModel model = CostModel.of(request);
        double[] populations = LegalPartitionProblem.limitedPopulations(request);
        double[] lengths = dataset.edges().lengths();
        double total = 0;
        for (int part = 0; part < centers.length; part++) {
            Territory territory = result.territories().get(part);
            double cost = model.alongEdges()
                    ? costAlongEdges(territory, dataset.graph(), lengths, model)
                    : directCost(territory, part, model.costs());
            double load = request.parameters().boundOn() == PartitionInput.BoundOn.COST
                    ? cost
                    : Arrays.stream(territory.members())
                            .mapToDouble(member -> populations[member])
                            .sum();
            double slack = 1e-10 * Math.abs(load);
            checks.require(Double.isFinite(cost), territory.name() + " has a member that its center may not serve")
                    .require(
                            load + slack >= LegalPartitionProblem.min(wanted.get(part)),
                            territory.name() + " is below its min")
                    .require(
                            load - slack <= LegalPartitionProblem.max(wanted.get(part)),
                            territory.name() + " is above its max");
            total += cost;
        }
        return checks.minimizes(total).faults();
    }

    private static double directCost(Territory territory, int part, ServiceCosts costs) {
        return Arrays.stream(territory.members())
                .filter(member -> member != territory.center())
                .mapToDouble(member -> costs.of(member, part))
                .sum();
    }

    /** Walks outward from the center until it has met every member. */
    private static double costAlongEdges(Territory territory, Graph graph, double[] lengths, CostModel model) {
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
        queue.add(new Visit(territory.center(), 0));
        BitSet visited = new BitSet();
        int unmet = territory.members().length;
        double cost = 0;
        while (unmet > 0 && !queue.isEmpty()) {
            Visit visit = queue.remove();
            if (!visited.get(visit.vertex)) {
                visited.set(visit.vertex);
                if (territory.contains(visit.vertex)) {
                    cost += model.atDistance(visit.vertex, visit.distance);
                    unmet--;
                }
                for (int arc = graph.firstArc(visit.vertex); arc < graph.endArc(visit.vertex); arc++) {
                    queue.add(new Visit(graph.head(arc), visit.distance + lengths[graph.edge(arc)]));
                }
            }
        }
        return unmet == 0 ? cost : Double.POSITIVE_INFINITY;
    }
}
