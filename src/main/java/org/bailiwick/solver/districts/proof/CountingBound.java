package org.bailiwick.solver.districts.proof;

import java.util.Arrays;
import org.bailiwick.graph.Components;

/** What counting alone says about cut edges and deviation, on a map of any size. */
final class CountingBound {
    private CountingBound() {}

    static long of(ProofInput input) {
        return switch (input.goal()) {
            case CUT_EDGES ->
                Math.max(0, input.districtCount() - Components.of(input.graph()).count());
            case DEVIATION -> deviation(input);
            case INERTIA, ANY_PLAN -> 0;
        };
    }

    /** Some district is at least as large as the mean, the largest unit and every minimum; the others share the rest. */
    private static long deviation(ProofInput input) {
        int count = input.districtCount();
        if (count == 1) {
            return 0;
        }
        long total = input.totalPopulation();
        long largest = Math.max(
                (total + count - 1) / count,
                Math.max(
                        Arrays.stream(input.populations()).max().orElse(0),
                        Arrays.stream(input.min()).max().orElse(0)));
        long smallest = Math.min(
                (total - largest) / (count - 1),
                Arrays.stream(input.max()).min().orElse(0));
        return Math.max(0, largest - smallest);
    }
}
