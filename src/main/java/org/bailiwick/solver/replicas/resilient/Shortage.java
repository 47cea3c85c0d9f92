package org.bailiwick.solver.replicas.resilient;

import java.util.List;

/**
 * A computer that does not get its need.
 *
 * @param failure an index, or {@link Failure#INTACT}
 * @param cuts together they part it from every replica that is in range
 */
public record Shortage(int computer, int failure, List<Cut> cuts) {
    /** It gets no more than this. */
    public long gets() {
        return cuts.stream().mapToLong(Cut::passes).max().orElse(0);
    }
}
