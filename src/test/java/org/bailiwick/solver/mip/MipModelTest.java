package org.bailiwick.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MipModelTest {
    private static Budget ample() {
        return Budget.ofSeconds(120, 1);
    }

    /** Cover the edges of a triangle with its corners: 2 in integers, 1.5 in fractions. */
    private static MipModel triangle() {
        MipModel model = new MipModel();
        int[] corners = {model.binary(1), model.binary(1), model.binary(1)};
        for (int i = 0; i < 3; i++) {
            model.atLeast(1).add(corners[i], 1).add(corners[(i + 1) % 3], 1);
            model.hint(corners[i], 1);
        }
        return model;
    }

    @ParameterizedTest
    @EnumSource(MipModel.Engine.class)
    void solvesAndThenRefutesAGrownModel(MipModel.Engine engine) {
        MipModel model = triangle();
        MipSolution solution = model.solve(engine, ample());
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.bound()).isCloseTo(2, within(1e-9));
        assertThat(IntStream.range(0, 3).filter(solution::isSet)).hasSize(2);
        model.atMost(1).add(0, 1).add(1, 1).add(2, 1);
        assertThat(model.solve(engine, ample()).status()).isEqualTo(Status.INFEASIBLE);
    }

    /** A market split of this size takes any engine hours. */
    @ParameterizedTest
    @EnumSource(MipModel.Engine.class)
    void cancellingEndsAHopelessSolve(MipModel.Engine engine) {
        triangle().solve(engine, ample());
        Random random = new Random(1);
        MipModel model = new MipModel();
        int[] items = IntStream.range(0, 70).map(i -> model.binary(0)).toArray();
        for (int r = 0; r < 8; r++) {
            MipModel.Row row = model.exactly(1750).add(model.integer(0, 1750, 1), 1);
            Arrays.stream(items).forEach(item -> row.add(item, random.nextInt(100)));
        }
        Budget budget = Budget.ofSteps(1, 1);
        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(budget::cancel);
        assertThat(model.solve(engine, budget).status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }
}
