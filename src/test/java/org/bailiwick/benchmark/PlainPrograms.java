package org.bailiwick.benchmark;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.replicas.FlowNetwork;

/** The textbook integer programs for replicas, as peers. Their first variables are the hosts. */
final class PlainPrograms {
    private PlainPrograms() {}

    /** One flow for all. */
    static MipModel simultaneous(Dataset network, double[] costs) {
        MipModel model = hosts(costs);
        double[] demands = network.numbers("demand", "demand");
        long[] totals = new FlowNetwork(network.graph(), network.capacities()).totals();
        MipModel.Row[] balances = flows(model, network, demands, link -> true);
        IntStream.range(0, demands.length).forEach(v -> balances[v].add(v, demands[v] + (double) totals[v]));
        return model;
    }

    static long resilientVariables(Dataset network) {
        long parts = (long) network.size() + network.graph().edgeCount();
        return network.size() * parts * parts;
    }

    /** One flow for each reader and each failure of a link or a host, from one replica of its choice. */
    static MipModel resilient(Dataset network, double[] costs) {
        MipModel model = hosts(costs);
        Graph graph = network.graph();
        for (int reader = 0; reader < network.size(); reader++) {
            for (int part = 0; part < network.size() + graph.edgeCount(); part++) {
                int failed = part;
                double[] demands = new double[network.size()];
                demands[reader] = network.numbers("demand", "demand")[reader];
                if (failed != reader) {
                    MipModel.Row[] balances = flows(
                            model,
                            network,
                            demands,
                            link -> link != failed - network.size()
                                    && graph.from(link) != failed
                                    && graph.to(link) != failed);
                    MipModel.Row one = model.exactly(1);
                    for (int host = 0; host < network.size(); host++) {
                        int serves = model.binary(0);
                        one.add(serves, 1);
                        balances[host].add(serves, demands[reader]);
                        model.atMost(0).add(serves, 1).add(host, -1);
                    }
                }
            }
        }
        return model;
    }

    private static MipModel hosts(double[] costs) {
        MipModel model = new MipModel();
        Arrays.stream(costs).forEach(model::binary);
        return model;
    }

    private static MipModel.Row[] flows(MipModel model, Dataset network, double[] demands, IntPredicate alive) {
        MipModel.Row[] balances =
                Arrays.stream(demands).mapToObj(model::atLeast).toArray(MipModel.Row[]::new);
        long[] capacities = network.edges().capacities();
        IntStream.range(0, capacities.length).filter(alive).forEach(link -> {
            int flow = model.continuous((double) -capacities[link], (double) capacities[link], 0);
            balances[network.graph().to(link)].add(flow, 1);
            balances[network.graph().from(link)].add(flow, -1);
        });
        return balances;
    }
}
