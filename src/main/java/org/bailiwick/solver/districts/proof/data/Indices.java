package org.bailiwick.solver.districts.proof.data;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds positions in arrays of numbers. Ties go to the lower position. */
public final class Indices {
    private Indices() {}

    public static int ofLeast(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[best]) {
                best = i;
            }
        }
        return best;
    }

    public static int ofGreatest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** All positions, by ascending value. */
    public static int[] ascending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
