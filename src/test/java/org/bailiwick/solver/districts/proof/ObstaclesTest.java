package org.bailiwick.solver.districts.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class ObstaclesTest {
    private static Impossibility obstacle(Graph graph, int count, long min, long max, long... people) {
        int[] centers =
                IntStream.range(0, count).map(district -> ProofInput.FREE).toArray();
        double[] nowhere = new double[people.length];
        ProofInput input = new ProofInput(
                graph,
                people,
                nowhere,
                nowhere,
                0,
                LongStream.generate(() -> min).limit(count).toArray(),
                LongStream.generate(() -> max).limit(count).toArray(),
                centers,
                ProofInput.Goal.ANY_PLAN);
        return Obstacles.find(input).orElseThrow();
    }

    private static void assertCause(Impossibility found, String kind, int... units) {
        assertThat(found.kind()).isEqualTo(kind);
        assertThat(found.units()).containsExactly(units);
    }

    @Test
    void countsThatCannotAddUp() {
        Graph path = Datasets.gridGraph(3, 1);
        assertCause(obstacle(path, 4, 0, 9, 1, 1, 1), "too-few-units");
        assertCause(obstacle(path, 2, 2, 9, 1, 1, 1), "total-population");
        assertCause(obstacle(path, 2, 0, 1, 1, 1, 1), "total-population");
    }

    @Test
    void anOversizedUnitIsNamed() {
        Impossibility found = obstacle(Datasets.gridGraph(3, 1), 2, 4, 6, 1, 8, 1);
        assertCause(found, "oversized-unit", 1);
        assertThat(found.reason(Datasets.grid(3, 1, unit -> 0)))
                .startsWith("No district may have more than 6 people, but v1 has 8 people.");
    }

    @Test
    void anIslandTooSmallForADistrict() {
        assertCause(obstacle(Datasets.graph(4, 0, 1, 1, 2), 2, 4, 6, 3, 3, 3, 1), "islands", 3);
    }

    @Test
    void aUnitThatCutsOffTooFewPeople() {
        assertCause(obstacle(Datasets.gridGraph(4, 1), 2, 9, 11, 4, 8, 4, 4), "bottleneck", 1);
    }

    @Test
    void aUnitBetweenNeighborsThatAreAllTooLarge() {
        Graph ring = Datasets.graph(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0);
        assertCause(obstacle(ring, 3, 9, 11, 7, 7, 4, 5, 7), "stranded-unit", 0);
    }
}
