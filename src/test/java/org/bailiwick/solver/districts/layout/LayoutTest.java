package org.bailiwick.solver.districts.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.solver.districts.state.Bounds;
import org.bailiwick.solver.districts.state.SearchContext;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final int CELLS = 5;
    private static final int DISTRICTS = 3;

    /** The same tree is used again after the centers have jumped, as in a search. */
    @Test
    void sharesOutPeopleAsWellAsAnyAssignmentDoes() {
        boolean[] fixed = {true, true, true};
        for (long seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] people = random.ints(CELLS, 1, 3).asDoubleStream().toArray();
            PeopleCells cells = new PeopleCells(places(CELLS, random), places(CELLS, random), people, 0);
            long share = (long) Arrays.stream(people).sum() / DISTRICTS;
            Bounds bounds = new Bounds(
                    random.longs(DISTRICTS, 0, share + 1).toArray(),
                    random.longs(DISTRICTS, share + 1, share + 3).toArray());
            Layout layout = new Layout(
                    cells, bounds, places(DISTRICTS, random), places(DISTRICTS, random), new double[DISTRICTS]);
            for (int jump = 0; jump < DISTRICTS; jump++) {
                layout.x[jump] = random.nextInt(6);
                layout.solve(SearchContext.steady());
                assertThat(layout.recenter(fixed, 1, SearchContext.steady()))
                        .as("seed %d", seed)
                        .isCloseTo(least(cells, bounds, layout, persons(people), 0, new long[DISTRICTS]), within(1e-6));
            }
        }
    }

    /** Few places, so that there are many ties. */
    private static double[] places(int count, SplittableRandom random) {
        return random.ints(count, 0, 6).asDoubleStream().toArray();
    }

    private static int[] persons(double[] people) {
        return IntStream.range(0, CELLS)
                .flatMap(cell -> IntStream.generate(() -> cell).limit((long) people[cell]))
                .toArray();
    }

    private static double least(
            PeopleCells cells, Bounds bounds, Layout layout, int[] persons, int next, long[] loads) {
        if (next == persons.length) {
            return IntStream.range(0, DISTRICTS).allMatch(d -> loads[d] >= bounds.min()[d])
                    ? 0
                    : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int d = 0; d < DISTRICTS; d++) {
            if (++loads[d] <= bounds.max()[d]) {
                double east = cells.x()[persons[next]] - layout.x[d];
                double north = cells.y()[persons[next]] - layout.y[d];
                least = Math.min(
                        least, east * east + north * north + least(cells, bounds, layout, persons, next + 1, loads));
            }
            loads[d]--;
        }
        return least;
    }
}
