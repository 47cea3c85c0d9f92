package org.bailiwick.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.replicas.PluralCoverProblem;
import org.bailiwick.problem.replicas.SingleCoverProblem;
import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Replica placement against JGraphT's Gomory-Hu tree, and on large networks of several shapes. The parts are
 * {@code peer} and {@code scale}; after {@code scale}, name the shapes: random, mesh and tree by default,
 * or the slower ring and ladder.
 */
public final class ReplicasBenchmark {
    private static final long SEED = 1;
    private static final int PEER_SIZE = 3_000;
    private static final int LARGE = 100_000;
    private static final int DEMAND = 150;

    private ReplicasBenchmark() {}

    public static void main(String[] args) {
        List<String> parts = args.length == 0 ? List.of("peer", "scale") : List.of(args);
        if (parts.contains("peer")) {
            againstJGraphT();
        }
        if (parts.contains("scale")) {
            List<String> all = List.of("random", "mesh", "tree", "ring", "ladder");
            List<String> chosen = all.stream().filter(parts::contains).toList();
            atScale(chosen.isEmpty() ? all.subList(0, 3) : chosen);
        }
    }

    private static void againstJGraphT() {
        System.out.println(
                "\nSingle cover for a demand of 150, capacities 1 to 100, seed " + SEED
                        + ". Bailiwick's time is the median of 9 runs, with explanations. The peer checks nothing, so the check is shown apart.\n");
        System.out.println(
                "| Network | Computers | Replicas | Bailiwick | JGraphT's replicas | JGraphT | Ratio | Check | Ratio with it |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (String shape : List.of("random", "mesh")) {
            Dataset network = network(shape, PEER_SIZE);
            SingleCoverProblem problem = new SingleCoverProblem();
            var request = request(
                    problem, network, JsonNodeFactory.instance.objectNode().put("demand", DEMAND));
            double[] seconds = new double[9];
            double[] checking = new double[9];
            double replicas = 0;
            for (int run = 0; run < seconds.length; run++) {
                Budget clock = Budget.ofSeconds(600, SEED);
                Result result = problem.solve(request, clock);
                seconds[run] = clock.secondsSpent();
                assertThat(problem.check(request, result)).isEmpty();
                checking[run] = clock.secondsSpent() - seconds[run];
                replicas = result.objective().orElseThrow();
            }
            Arrays.sort(seconds);
            Arrays.sort(checking);
            Budget clock = Budget.ofSeconds(600, SEED);
            long peerReplicas = replicasByJGraphT(network);
            double peer = clock.secondsSpent();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.0f | %.3f s | %d | %.1f s | %.0f× | %.3f s | %.0f× |%n",
                    shape,
                    network.size(),
                    replicas,
                    seconds[4],
                    peerReplicas,
                    peer,
                    peer / seconds[4],
                    checking[4],
                    peer / (seconds[4] + checking[4]));
        }
    }

    /** With one demand for all, every edge of the cut tree below it calls for one more replica. */
    private static long replicasByJGraphT(Dataset network) {
        SimpleWeightedGraph<Integer, DefaultWeightedEdge> peer = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Graph graph = network.graph();
        IntStream.range(0, network.size()).forEach(peer::addVertex);
        for (int link = 0; link < graph.edgeCount(); link++) {
            DefaultWeightedEdge parallel = peer.getEdge(graph.from(link), graph.to(link));
            double earlier = parallel == null ? 0 : peer.getEdgeWeight(parallel);
            peer.setEdgeWeight(
                    parallel == null ? peer.addEdge(graph.from(link), graph.to(link)) : parallel,
                    earlier + (double) network.edges().capacities()[link]);
        }
        SimpleWeightedGraph<Integer, DefaultWeightedEdge> tree = new GusfieldGomoryHuCutTree<>(peer).getGomoryHuTree();
        return 1
                + tree.edgeSet().stream()
                        .filter(edge -> tree.getEdgeWeight(edge) < DEMAND)
                        .count();
    }

    private static void atScale(List<String> shapes) {
        System.out.println("\nDemands of 20, 80 or 150, capacities 1 to 100, seed " + SEED + ".\n");
        System.out.println(
                "| Network | Computers | Problem | Replicas | Status | Solve and explain | Check | Measure |");
        System.out.println("|---|--:|---|--:|---|--:|--:|---|");
        for (String shape : shapes) {
            Dataset network = network(shape, LARGE);
            ObjectNode plain = JsonNodeFactory.instance.objectNode();
            row(shape, "single cover", new SingleCoverProblem(), network, plain);
            row(
                    shape,
                    "at most 50 each",
                    new SingleCoverProblem(),
                    network,
                    plain.deepCopy().put("maxSize", 50));
            row(shape, "plural cover", new PluralCoverProblem(), network, plain);
        }
    }

    private static <P extends Record> Request<P> request(Problem<P> problem, Dataset network, ObjectNode parameters) {
        return new Request<>(network, ParameterBinder.bind(problem.parameterType(), parameters), List.of());
    }

    private static <P extends Record> void row(
            String shape, String variant, Problem<P> problem, Dataset network, ObjectNode parameters) {
        Request<P> request = request(problem, network, parameters);
        Budget clock = Budget.ofSeconds(600, SEED);
        Result result = problem.solve(request, clock);
        double solved = clock.secondsSpent();
        List<String> faults = problem.check(request, result);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %s | %,d | %s | %.2f s | %.2f s | %s |%n",
                shape,
                network.size(),
                variant,
                result.territories().size(),
                faults.isEmpty() ? result.status() : faults,
                solved,
                clock.secondsSpent() - solved,
                result.measures().get(0).label());
    }

    private static Dataset network(String shape, int size) {
        return Networks.of(shape, size, 20, 80, DEMAND);
    }
}
