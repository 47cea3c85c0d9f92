package org.bailiwick.solver.districts.splits;

import java.util.Arrays;
import org.bailiwick.solver.districts.state.Bounds;

/** How many districts a population can fill, when each has from {@code min} to {@code max} people. */
record Seats(long min, long max) {

    /** The widest bounds that any district has. */
    static Seats of(Bounds bounds) {
        return new Seats(
                Math.max(0, Arrays.stream(bounds.min()).min().orElseThrow()),
                Math.max(1, Arrays.stream(bounds.max()).max().orElseThrow()));
    }

    long least(long people) {
        return Math.max(1, (people + max - 1) / max);
    }

    long most(long people) {
        return min == 0 ? Integer.MAX_VALUE : people / min;
    }

    boolean fit(long people) {
        return least(people) * min <= people;
    }

    /** How many people each of so many districts could gain or lose, whichever is less. Negative when they do not fit. */
    double room(long people, int districts) {
        double mean = (double) people / districts;
        return Math.min(mean - (double) min, (double) max - mean);
    }
}
