package org.bailiwick.solver.replicas.resilient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class FlowTest {
    private static final int LONG_PATH = 20_000;

    @Test
    void pushRelabelServesAllExactlyWhenNoRegionLacksMoreThanItsLinksCarry() {
        Set<Boolean> outcomes = new HashSet<>();
        for (long seed = 0; seed < 1000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(2, 10);
            Graph graph = Datasets.randomGraph(size, random.nextInt(8), random);
            long[] capacities = random.longs(graph.edgeCount(), 0, 9).toArray();
            long[] given = random.longs(size, -5, 9).toArray();
            Flow flow = new Flow(new FlowNetwork(graph, capacities), Budget.unlimited());
            IntStream.range(0, size).forEach(v -> flow.give(v, given[v]));

            boolean served = new PushRelabel(graph, flow).run();

            outcomes.add(served);
            assertThat(served)
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(0, 1 << size)
                            .allMatch(region -> spare(region, graph, capacities, given) >= 0));
            long[] balances = given.clone();
            for (int link = 0; link < capacities.length; link++) {
                assertThat(Math.abs(flow.along(link))).isLessThanOrEqualTo(capacities[link]);
                balances[graph.from(link)] -= flow.along(link);
                balances[graph.to(link)] += flow.along(link);
            }
            assertThat(IntStream.range(0, size).allMatch(v -> balances[v] >= 0 && balances[v] <= Math.max(0, given[v])))
                    .as("seed %d", seed)
                    .isEqualTo(served);
        }
        assertThat(outcomes).hasSize(2);
    }

    private static long spare(int region, Graph graph, long[] capacities, long[] given) {
        return IntStream.range(0, given.length)
                        .mapToLong(v -> (region >> v & 1) * given[v])
                        .sum()
                + IntStream.range(0, capacities.length)
                        .mapToLong(link ->
                                ((region >> graph.from(link) ^ region >> graph.to(link)) & 1) * capacities[link])
                        .sum();
    }

    @Test
    void servingALongPathFromOneEndTakesLinearWork() {
        Flow flow = longPath(Budget.unlimited());
        assertThat(flow.satisfyAll()).isTrue();
        assertThat(flow.along(0)).isEqualTo(LONG_PATH - 1);
        assertThat(flow.work()).isLessThan(200L * LONG_PATH);
    }

    @Test
    void aLongRepairEndsWithItsBudget() {
        Budget budget = Budget.unlimited();
        Flow flow = longPath(budget);
        budget.cancel();
        assertThatThrownBy(() -> flow.satisfy(IntStream.range(0, LONG_PATH).toArray()))
                .isInstanceOf(Cover.OutOfTime.class);
    }

    private static Flow longPath(Budget budget) {
        long[] capacities = new long[LONG_PATH - 1];
        Arrays.fill(capacities, LONG_PATH);
        Flow flow = new Flow(new FlowNetwork(Datasets.gridGraph(LONG_PATH, 1), capacities), budget);
        IntStream.range(0, LONG_PATH).forEach(v -> flow.give(v, v == 0 ? LONG_PATH : -1));
        return flow;
    }
}
