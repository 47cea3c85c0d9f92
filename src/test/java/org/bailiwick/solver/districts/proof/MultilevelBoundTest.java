package org.bailiwick.solver.districts.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;

class MultilevelBoundTest {
    private static final int SEEDS = Integer.getInteger("seeds", 200);

    private static double bound(ProofInput input) {
        BoundingMethod method = new MultilevelBound(input, input.points(), new WorkMeter());
        while (!method.finished()) {
            method.step();
        }
        return method.bound();
    }

    /** Units of one person who all touch, so that nothing but whole districts parts the bound from the optimum. */
    private static ProofInput people(double[] x, double[] y, int count, long min, long max) {
        int n = x.length;
        Graph all = Datasets.graph(
                n,
                IntStream.range(0, n)
                        .flatMap(a -> IntStream.range(0, a).flatMap(b -> IntStream.of(a, b)))
                        .toArray());
        return new ProofInput(
                all,
                LongStream.generate(() -> 1).limit(n).toArray(),
                x,
                y,
                0,
                LongStream.generate(() -> min).limit(count).toArray(),
                LongStream.generate(() -> max).limit(count).toArray(),
                IntStream.generate(() -> ProofInput.FREE).limit(count).toArray(),
                ProofInput.Goal.INERTIA);
    }

    @Test
    void staysBelowTheOptimumAmongRemoteTowns() {
        for (long seed = 0; seed < SEEDS / 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] town = random.ints(10, 0, 3).toArray();
            ProofInput input = people(
                    Datasets.values(10, v -> 40_000.0 * town[v] + random.nextInt(15_000)),
                    Datasets.values(10, v -> 30_000.0 * (town[v] % 2) + random.nextInt(15_000)),
                    3,
                    random.nextInt(2, 4),
                    4);
            assertThat(bound(input))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(RandomMaps.extremes(input).optimum());
        }
    }

    /** Without cuts, each town would have one and a half districts of its own, and the bound would be under a third of this plan's inertia. */
    @Test
    void townsOfADistrictAndAHalfMustShareOne() {
        double[] x = Datasets.values(60, v -> (v < 30 ? 0 : 30_000) + v % 6 * 2000.0);
        double[] y = Datasets.values(60, v -> Math.floorDiv(v % 30, 6) * 2000.0);
        ProofInput input = people(x, y, 3, 20, 20);
        double shared = RandomMaps.value(
                input, IntStream.range(0, 60).map(v -> (v / 30 * 6 + v % 6) / 4).toArray());
        assertThat(bound(input)).isBetween(0.8 * shared, shared);
    }

    @Test
    void aSmallMapOfManyDistrictsIsStillProven() {
        ProofInput input = new ProofInput(
                Datasets.gridGraph(28, 1),
                LongStream.generate(() -> 1).limit(28).toArray(),
                Datasets.values(28, v -> 1000.0 * v * v),
                new double[28],
                0,
                LongStream.generate(() -> 2).limit(14).toArray(),
                LongStream.generate(() -> 2).limit(14).toArray(),
                IntStream.generate(() -> ProofInput.FREE).limit(14).toArray(),
                ProofInput.Goal.INERTIA);
        int[] pairs = new int[28];
        Arrays.setAll(pairs, v -> v / 2);
        Proof proof = new DistrictProver(input).advance(Long.MAX_VALUE, Budget.ofSteps(1, 1));
        assertThat(proof.provesOptimal(RandomMaps.value(input, pairs))).isTrue();
    }
}
