package org.bailiwick.solver.districts.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Footprints;
import org.bailiwick.solver.districts.proof.data.SmallMap;
import org.bailiwick.solver.districts.proof.data.WorkMeter;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistrictProverTest {
    private static final int SEEDS = Integer.getInteger("seeds", 200);
    private static final long SLICE = DistrictProver.WORK_PER_MILLISECOND / 10;

    private static Budget ample() {
        return Budget.ofSteps(1, 1);
    }

    /** Runs to the end, checking the bound all the way. */
    private static Proof prove(ProofInput input, int[] start, double optimum, long seed) {
        DistrictProver prover = new DistrictProver(input);
        prover.offer(start);
        Proof proof = prover.proof();
        for (int slice = 0; !proof.finished(); slice++) {
            proof = prover.advance(SLICE, ample());
            assertThat(proof.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-12));
            assertThat(slice).as("seed %d ends", seed).isLessThan(100_000);
        }
        return proof;
    }

    private static void assertSettled(ProofInput input, Proof proof, double optimum, long seed) {
        assertThat(proof.impossibility() != null).as("seed %d", seed).isEqualTo(Double.isInfinite(optimum));
        if (Double.isFinite(optimum)) {
            assertThat(RandomMaps.value(input, Objects.requireNonNull(proof.plan())))
                    .as("seed %d", seed)
                    .isCloseTo(optimum, withinPercentage(1e-6));
            assertThat(proof.provesOptimal(optimum)).as("seed %d", seed).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(ProofInput.Goal.class)
    void smallMapsEndWithTheOptimumOrARefutation(ProofInput.Goal goal) {
        for (long seed = 0; seed < SEEDS; seed++) {
            ProofInput input = RandomMaps.input(seed, goal);
            RandomMaps.Extremes truth = RandomMaps.extremes(input);
            int[] start = seed % 2 == 0 ? truth.worst() : new int[0];
            assertSettled(input, prove(input, start, truth.optimum(), seed), truth.optimum(), seed);
        }
    }

    /** Neither exhaustive search nor, in the second case, the pricing of whole districts can cover for a fault. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theInertiaSearchSettlesMapsAlone(boolean asSmallMap) {
        for (long seed = 0; seed < SEEDS; seed++) {
            ProofInput input = RandomMaps.input(seed, ProofInput.Goal.INERTIA);
            if (Obstacles.find(input).isPresent()) {
                continue;
            }
            RandomMaps.Extremes truth = RandomMaps.extremes(input);
            Incumbent incumbent = new Incumbent(input, input.points());
            incumbent.offer(seed % 2 == 1 ? truth.worst() : new int[0]);
            SmallMap map = asSmallMap ? input.smallMap() : null;
            BoundingMethod search = new InertiaSearch(input, input.points(), map, incumbent, new WorkMeter());
            for (int step = 0; !search.finished(); step++) {
                search.step();
                if (search.bound() > truth.optimum() * (1 + 1e-12) || step > 10_000_000) {
                    throw new AssertionError("seed " + seed + ": bound " + search.bound() + " at step " + step);
                }
            }
            assertThat(search.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(truth.optimum() * (1 - 2e-9));
            assertThat(incumbent.value()).as("seed %d", seed).isLessThanOrEqualTo(truth.optimum() * (1 + 2e-9));
        }
    }

    /** On maps too large to enumerate, the trees grow deep, and the two searches check each other. */
    @Test
    void bothInertiaSearchesAgreeOnLargerMaps() {
        for (long seed = 0; seed < SEEDS / 20; seed++) {
            ProofInput input = RandomMaps.grid(seed);
            double[] optima = Stream.of(true, false)
                    .mapToDouble(asSmallMap -> {
                        Incumbent incumbent = new Incumbent(input, input.points());
                        BoundingMethod search = new InertiaSearch(
                                input,
                                input.points(),
                                asSmallMap ? input.smallMap() : null,
                                incumbent,
                                new WorkMeter());
                        while (!search.finished()) {
                            search.step();
                        }
                        return incumbent.value();
                    })
                    .toArray();
            assertThat(optima[0]).as("seed %d", seed).isFinite().isCloseTo(optima[1], withinPercentage(1e-6));
        }
    }

    @Test
    void boundsForHugeMapsStayBelowTheOptimum() {
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            ProofInput input = RandomMaps.input(seed, ProofInput.Goal.INERTIA);
            if (Obstacles.find(input).isEmpty() && input.totalPopulation() > 0) {
                BoundingMethod argument = Arrays.stream(input.centers()).allMatch(center -> center >= 0)
                        ? new GivenCentersBound(input, input.points(), new WorkMeter())
                        : new MultilevelBound(input, input.points(), new WorkMeter());
                while (!argument.finished()) {
                    argument.step();
                }
                assertThat(argument.bound())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(RandomMaps.extremes(input).optimum());
            }
        }
    }

    /** One person per square kilometre, for four districts: the quadrants are the best plan. */
    private static ProofInput square(int side) {
        Dataset grid = Datasets.grid(side, side, unit -> 1);
        long[] people = LongStream.generate(() -> 1).limit(grid.size()).toArray();
        long[] quarters = LongStream.generate(() -> grid.size() / 4).limit(4).toArray();
        int[] centers = {ProofInput.FREE, ProofInput.FREE, ProofInput.FREE, ProofInput.FREE};
        Footprints at = grid.footprints();
        return new ProofInput(
                grid.graph(), people, at.x(), at.y(), 0, quarters, quarters, centers, ProofInput.Goal.INERTIA);
    }

    @Test
    void mergedUnitsGiveAUsefulBound() {
        ProofInput input = square(102);
        DistrictProver prover = new DistrictProver(input);
        prover.offer(IntStream.range(0, 102 * 102)
                .map(unit -> unit % 102 / 51 + 2 * (unit / 102 / 51))
                .toArray());
        Proof proof = prover.advance(600 * DistrictProver.WORK_PER_MILLISECOND, ample());
        double quadrants = 102 * 102 * (51 * 51 - 1) / 6.0;
        assertThat(proof.value()).isCloseTo(quadrants, withinPercentage(1e-6));
        assertThat(prover.proof().bound()).isBetween(0.9 * quadrants, Math.nextDown(proof.value()));
    }

    @Test
    void slicingDoesNotChangeTheProof() {
        DistrictProver whole = new DistrictProver(square(14));
        DistrictProver sliced = new DistrictProver(square(14));
        for (int slice = 0; slice < 500; slice++) {
            sliced.advance(SLICE, ample());
        }
        assertThat(sliced.proof().bound())
                .isPositive()
                .isEqualTo(whole.advance(500 * SLICE, ample()).bound());
    }

    @Test
    void aCancelledBudgetStopsUnlimitedWork() {
        Budget budget = ample();
        budget.cancel();
        assertThat(new DistrictProver(square(14))
                        .advance(Long.MAX_VALUE, budget)
                        .finished())
                .isFalse();
    }

    @Test
    void invalidOffersAreIgnored() {
        DistrictProver prover = new DistrictProver(square(4));
        prover.offer(new int[16]);
        prover.offer(IntStream.range(0, 16).map(unit -> (unit + unit / 4) % 4).toArray());
        prover.offer(IntStream.range(0, 16).toArray());
        assertThat(prover.proof().plan()).isNull();
    }
}
