package org.bailiwick.problem.replicas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bailiwick.problem.replicas.ReplicaCases.dataset;
import static org.bailiwick.problem.replicas.ReplicaCases.numbers;
import static org.bailiwick.problem.replicas.ReplicaCases.twoTriangles;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.PlainFlows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementCheckTest {
    private static final int[] SPLIT = {0, 0, 0, 1, 1, 1};

    private static List<String> faults(
            boolean combined, Dataset dataset, int cap, double stated, int[] hosts, int[] replicaOf) {
        int[][] members = Groups.of(replicaOf, hosts.length);
        Result result = Result.feasible(stated, "Replicas")
                .territories(IntStream.range(0, hosts.length)
                        .mapToObj(i -> new Territory("r" + i, hosts[i], members[i]))
                        .toList())
                .sites(IntStream.of(hosts).mapToObj(Site.AtVertex::new).toList())
                .build();
        Request<ReplicaParameters> request =
                new Request<>(dataset, new ReplicaParameters(null, cap, null, null, null), List.of());
        return new PlacementCheck(ReplicaInput.of(request), result, combined).faults();
    }

    @ParameterizedTest(name = "combined {0}, seed {1}")
    @CsvSource({"false,1", "false,2", "true,1", "true,2"})
    void itAcceptsExactlyThePlacementsThatDeliver(boolean combined, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 150; round++) {
            int n = 4 + random.nextInt(9);
            FlowNetwork network = PlainFlows.random(n, random);
            PlainFlows flows = new PlainFlows(network);
            int[] hosts =
                    random.ints(0, n).distinct().limit(2 + random.nextInt(2)).toArray();
            int[] replicaOf = random.ints(n, 0, hosts.length).toArray();
            IntStream.range(0, hosts.length).forEach(i -> replicaOf[hosts[i]] = i);
            List<Integer> all = IntStream.of(hosts).boxed().toList();
            long[] demands = IntStream.range(0, n)
                    .mapToLong(v -> all.contains(v) ? 7 : flows.from(combined ? all : List.of(hosts[replicaOf[v]]), v))
                    .toArray();
            int cap = n - random.nextInt(2);
            assertThat(faults(
                            combined,
                            dataset(network, numbers("demand", demands)),
                            cap,
                            hosts.length,
                            hosts,
                            replicaOf))
                    .isEmpty();
            int greedy =
                    random.ints(0, n).filter(v -> !all.contains(v)).findFirst().orElseThrow();
            demands[greedy]++;
            assertThat(faults(
                            combined,
                            dataset(network, numbers("demand", demands)),
                            cap,
                            hosts.length,
                            hosts,
                            replicaOf))
                    .containsExactly("short of bandwidth: v" + greedy);
        }
    }

    @Test
    void itCatchesEveryBrokenRule() {
        Column demand = numbers("demand", 5, 5, 5, 5, 5, 5);
        int[] hosts = {0, 3};
        assertThat(faults(false, twoTriangles(demand), 3, 2, hosts, SPLIT)).isEmpty();
        assertThat(faults(false, twoTriangles(demand), 2, 2, hosts, SPLIT))
                .containsExactly("a replica has too many computers");
        assertThat(faults(false, twoTriangles(demand), 3, 1, hosts, SPLIT))
                .containsExactly("the objective is 2.0, not 1.0");
        assertThat(faults(false, twoTriangles(demand), 3, 2, hosts, new int[] {0, 0, -1, 1, 1, 1}))
                .containsExactly("not in exactly one territory: v2");
        assertThat(faults(false, twoTriangles(demand, numbers("forbidden", 1, 0, 0, 0, 0, 0)), 3, 2, hosts, SPLIT))
                .contains("a replica is on a forbidden computer");
        assertThat(faults(false, twoTriangles(demand, numbers("existing", 0, 1, 0, 0, 0, 0)), 3, 2, hosts, SPLIT))
                .containsExactly("an existing replica is gone");
    }
}
