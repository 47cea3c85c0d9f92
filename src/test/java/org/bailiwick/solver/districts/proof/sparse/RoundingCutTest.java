package org.bailiwick.solver.districts.proof.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingCutTest {
    @ParameterizedTest(name = "of the minimum: {0}")
    @ValueSource(booleans = {true, false})
    void noPlanExceedsTheAllowanceAndSomeUseItUp(boolean ofMinimum) {
        int tight = 0;
        for (long seed = 0; seed < 5000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int min = random.nextInt(1, 6);
            int max = min + random.nextInt(3);
            int[] people = random.ints(random.nextInt(1, 6), min, max + 1).toArray();
            int[] inside = Arrays.stream(people)
                    .map(all -> random.nextBoolean() ? all : random.nextInt(all + 1))
                    .toArray();
            int region = Arrays.stream(inside).sum();
            RoundingCut cut = ofMinimum ? RoundingCut.fromMinimum(region, min) : RoundingCut.fromMaximum(region, max);
            double excess = IntStream.range(0, people.length)
                    .mapToDouble(d -> Math.max(0, cut.excess(inside[d], people[d])))
                    .sum();
            assertThat(excess).as("seed %d", seed).isLessThanOrEqualTo(cut.allowance());
            tight += excess > 0 && excess == cut.allowance() ? 1 : 0;
        }
        assertThat(tight).isPositive();
    }
}
