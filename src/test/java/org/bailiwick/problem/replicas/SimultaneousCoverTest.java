package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.LinkLoad;
import org.bailiwick.model.Result;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class SimultaneousCoverTest {
    private final SimultaneousCoverProblem problem = new SimultaneousCoverProblem();

    private Request<SimultaneousParameters> request(Dataset network, long demand) {
        return new Request<>(
                network,
                ParameterBinder.bind(
                        SimultaneousParameters.class, ReplicaCases.parameters().put("demand", demand)),
                List.of());
    }

    private Result solve(Dataset network, long demand) {
        return new Instance<>(problem, request(network, demand)).solve(ReplicaCases.ample());
    }

    private static Dataset network(Graph graph, long... capacities) {
        return ReplicaCases.dataset(
                new FlowNetwork(graph, capacities),
                ReplicaCases.numbers(
                        "existing",
                        LongStream.range(0, graph.vertexCount())
                                .map(v -> v == 0 ? 1 : 0)
                                .toArray()));
    }

    @Test
    void theLoadsSpreadSoThatTheFullestLinkIsLeastFull() {
        Result result = solve(network(Datasets.graph(2, 0, 1, 0, 1), 30_000, 10_000), 20_000);

        assertThat(result.linkLoads())
                .hasSize(2)
                .allSatisfy(load -> assertThat(load.utilization()).isBetween(0.499, 0.501));
        assertThat(result.linkLoads().stream()
                        .mapToLong(LinkLoad::bitsPerSecond)
                        .sum())
                .isEqualTo(20_000);
    }

    @Test
    void theNamedUpgradeSavesTheReplicaAndLessDoesNot() {
        Graph path = Datasets.graph(3, 0, 1, 1, 2);
        Result result = solve(network(path, 15, 10), 10);

        assertThat(result.objective()).hasValue(1);
        assertThat(result.findings())
                .filteredOn(finding -> finding.kind().equals("upgrade"))
                .extracting(Finding::text)
                .singleElement()
                .asString()
                .contains("from 15 bit/s to 20 bit/s");
        assertThat(solve(network(path, 20, 10), 10).objective()).hasValue(0);
        assertThat(solve(network(path, 19, 10), 10).objective()).hasValue(1);
    }

    @Test
    void theCheckerRefusesLoadsThatDoNotAddUp() {
        Dataset path = network(Datasets.graph(3, 0, 1, 1, 2), 20, 10);
        Result result = solve(path, 10);
        List<UnaryOperator<LinkLoad>> damages = List.of(
                load -> new LinkLoad(
                        load.link(), load.edge(), load.from(), load.to(), load.bitsPerSecond() - 1, load.capacity()),
                load -> new LinkLoad(
                        load.link(), load.edge(), load.from(), load.to(), load.bitsPerSecond() + 1, load.capacity()),
                load -> new LinkLoad(
                        load.link(), load.edge(), load.to(), load.from(), load.bitsPerSecond(), load.capacity()));

        assertThat(problem.check(request(path, 10), result)).isEmpty();
        for (UnaryOperator<LinkLoad> damage : damages) {
            for (int link = 0; link < 2; link++) {
                List<LinkLoad> loads = new ArrayList<>(result.linkLoads());
                loads.set(link, damage.apply(loads.get(link)));
                assertThat(problem.check(
                                request(path, 10),
                                result.toBuilder().linkLoads(loads).build()))
                        .containsExactly("the loads do not add up");
            }
        }
    }

    @Test
    void aNumberOfStepsRepeatsThePlacement() {
        Graph mesh = Datasets.gridGraph(9, 9);
        Dataset network = network(
                mesh, new SplittableRandom(1).longs(mesh.edgeCount(), 1, 100).toArray());
        Instance<?> instance = new Instance<>(problem, request(network, 45));

        assertThat(instance.solve(Budget.ofSteps(1, 7)).sites())
                .isNotEmpty()
                .isEqualTo(instance.solve(Budget.ofSteps(1, 7)).sites());
    }
}
