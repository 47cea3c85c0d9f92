package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.PlainFlows;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowVerifierTest {
    private static Graph ring(int size) {
        return Datasets.gridGraph(size, 1).withEdges(new int[] {0}, new int[] {size - 1});
    }

    @ParameterizedTest(name = "combined: {0}")
    @ValueSource(booleans = {false, true})
    void onLongChainsItCarriesWhatAMaximumFlowDoes(boolean combined) {
        for (long seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(3, 60);
            Graph graph = random.nextInt(4) == 0 ? Datasets.gridGraph(size, 1) : ring(size);
            for (int chords = random.nextInt(3); chords > 0; chords--) {
                int from = random.nextInt(size);
                graph = graph.withEdges(new int[] {from}, new int[] {(from + random.nextInt(1, size)) % size});
            }
            FlowNetwork network = new FlowNetwork(
                    graph, random.longs(graph.edgeCount(), seed % 5, 12).toArray());
            List<Integer> hosts = random.ints(3, 0, size).boxed().toList();
            FlowVerifier verifier = new FlowVerifier(graph, network.capacities());
            if (combined) {
                hosts.forEach(host -> verifier.merge(hosts.get(0), host));
            }
            for (long demand = 20; demand > 0; demand -= random.nextInt(2)) {
                int reader = random.nextInt(size);
                int host = combined ? hosts.get(random.nextInt(3)) : random.nextInt(size);
                verifier.lowerDemandTo(demand);
                assertThat(verifier.carries(reader, host))
                        .as("seed %d", seed)
                        .isEqualTo(PlainFlows.maximum(network, combined ? hosts : List.of(host), reader) >= demand);
            }
        }
    }

    @Test
    void aFlowAroundARingSkipsMostOfIt() {
        int size = 40_000;
        long[] capacities = LongStream.generate(() -> 1).limit(size).toArray();
        FlowVerifier verifier = new FlowVerifier(ring(size), capacities);
        verifier.lowerDemandTo(2);
        assertThat(verifier.carries(7, 8)).isTrue();
        assertThat(verifier.work()).isLessThan(size / 10);
    }
}
