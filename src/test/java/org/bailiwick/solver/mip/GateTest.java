package org.bailiwick.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Budget budget = Budget.ofSteps(1000, 1);

    /** Asks for one of two items, at 3 and at 5, of an engine that gives this answer. */
    private MipSolution believing(double inHand, Status status, double bound, double... values) {
        MipModel model = new MipModel();
        model.atLeast(1).add(model.binary(3), 1).add(model.binary(5), 1);
        Gate.Engine engine = (proto, nodes, limit) -> new NativeSolve.Answer(status, bound, values, 1, false);
        return new Gate(model.toProto(), engine, inHand, 1, budget).solve();
    }

    @Test
    void anAnswerThatFitsThePlanInHandIsAProof() {
        assertThat(believing(5, Status.OPTIMAL, 3, 1, 0).status()).isEqualTo(Status.OPTIMAL);
        assertThat(believing(5, Status.FEASIBLE, 2, 0, 1).bound()).isEqualTo(2);
        assertThat(believing(NONE, Status.INFEASIBLE, NONE).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(budget.caveats()).isEmpty();
    }

    @Test
    void anAnswerThatContradictsThePlanInHandProvesNothing() {
        MipSolution refusal = believing(3, Status.INFEASIBLE, NONE);
        MipSolution dearer = believing(3, Status.OPTIMAL, 5, 0, 1);
        MipSolution highBound = believing(3, Status.FEASIBLE, 4, 0, 1);
        assertThat(refusal.status()).isEqualTo(Status.UNKNOWN);
        assertThat(dearer.status()).isEqualTo(Status.FEASIBLE);
        assertThat(new double[] {refusal.bound(), dearer.bound(), highBound.bound()})
                .containsOnly(-NONE);
        assertThat(budget.caveats()).containsExactly(Gate.CONTRADICTION);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-11, 1e-3, 1, 1e11, 1e25})
    void theOptimumIsFoundAtEveryScaleAndBesideHugePenalties(double unit) {
        for (long seed = 0; seed < 12; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] costs = random.doubles(12, unit, 2 * unit).toArray();
            costs[0] *= seed % 2 == 0 ? 1e18 : 1;
            int[] rows = random.ints(15, 0, 1 << costs.length)
                    .map(row -> (row & random.nextInt()) | (2 << random.nextInt(11)))
                    .toArray();
            MipModel model = new MipModel();
            Arrays.stream(costs).forEach(model::binary);
            for (int row : rows) {
                MipModel.Row some = model.atLeast(1);
                members(row).forEach(item -> some.add(item, 1));
            }
            double optimum = IntStream.range(0, 1 << costs.length)
                    .filter(set -> IntStream.of(rows).allMatch(row -> (row & set) != 0))
                    .mapToDouble(
                            set -> members(set).mapToDouble(item -> costs[item]).sum())
                    .min()
                    .orElseThrow();
            MipSolution solution = model.solve(budget);
            assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(1e-7));
        }
    }

    private static IntStream members(int set) {
        return IntStream.range(0, Integer.SIZE).filter(item -> (set >> item & 1) == 1);
    }

    @Test
    void costsThatDrownTheOthersAndCannotBeRuledOutGiveNoProof() {
        MipModel model = new MipModel();
        model.exactly(0).add(model.binary(1e18), 1).add(model.binary(-1e18), -1);
        model.atLeast(1).add(model.binary(2), 1).add(model.binary(1), 1);
        MipSolution solution = model.solve(budget);
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThat(solution.bound()).isLessThan(1);
        assertThat(budget.caveats()).containsExactly(Gate.IMPRECISE);
    }

    private static MipModel marketSplit(int rows, int itemCount) {
        Random random = new Random(1);
        MipModel model = new MipModel();
        int[] items = IntStream.range(0, itemCount).map(i -> model.binary(0)).toArray();
        for (int r = 0; r < rows; r++) {
            MipModel.Row row = model.exactly(25 * itemCount).add(model.integer(0, 25 * itemCount, 1), 1);
            Arrays.stream(items).forEach(item -> row.add(item, random.nextInt(100)));
        }
        return model;
    }

    /** A market split of this size takes any engine hours. */
    @Test
    void stepsEndAHopelessSolveAndRepeatIt() {
        MipSolution first = marketSplit(8, 70).solve(Budget.ofSteps(3, 1));
        MipSolution again = marketSplit(8, 70).solve(new Budget(1, 3600, first.steps(), progress -> {}));
        assertThat(first.status()).isEqualTo(Status.FEASIBLE);
        assertThat(first.steps()).isEqualTo(3);
        assertThat(again).usingRecursiveComparison().isEqualTo(first);
    }

    @Test
    void aFinishedSolveReportsStepsThatFinishItAgain() {
        MipSolution first = marketSplit(3, 18).solve(Budget.ofSeconds(3600, 1));
        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(first.steps()).isGreaterThan(1);
        assertThat(marketSplit(3, 18).solve(Budget.ofSteps(first.steps(), 1)))
                .usingRecursiveComparison()
                .isEqualTo(first);
    }

    @Test
    void aSolveThatTheClockStoppedReportsNoSteps() {
        Budget brief = Budget.ofSeconds(0.5, 1);
        assertThat(marketSplit(8, 70).solve(brief.share(0.5)).steps()).isZero();
        assertThat(brief.wasCutShort()).isTrue();
    }
}
