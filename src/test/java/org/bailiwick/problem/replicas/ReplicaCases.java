package org.bailiwick.problem.replicas;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Instance;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.testing.Datasets;

/** Requests for the tests of replicas. */
final class ReplicaCases {
    private ReplicaCases() {}

    static Budget ample() {
        return Budget.ofSteps(1_000_000, 1);
    }

    static ObjectNode parameters() {
        return JsonNodeFactory.instance.objectNode();
    }

    static Dataset dataset(FlowNetwork network, Column... columns) {
        return Datasets.network(Edges.of(network.graph()).withCapacities(network.capacities()), columns);
    }

    static Column numbers(String name, long... values) {
        return new Column.Numbers(name, LongStream.of(values).asDoubleStream().toArray());
    }

    /** Two triangles of links of 10, v0 to v2 and v3 to v5, joined by a link of 3 from v2 to v3. */
    static Dataset twoTriangles(Column... columns) {
        Graph graph = Datasets.graph(6, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3);
        return dataset(new FlowNetwork(graph, new long[] {10, 10, 10, 3, 10, 10, 10}), columns);
    }

    static Instance<ReplicaParameters> instance(
            boolean combined, Dataset dataset, ObjectNode parameters, Territory... plan) {
        return Instance.of(
                combined ? new PluralCoverProblem() : new SingleCoverProblem(), dataset, parameters, List.of(plan));
    }
}
