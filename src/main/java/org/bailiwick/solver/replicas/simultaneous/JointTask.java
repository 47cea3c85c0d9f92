package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;

/**
 * What all computers must get at once, beside what each must get alone.
 *
 * @param alone its flows from several replicas add up, and it has no limit on distance
 * @param draws what each computer draws in the intact network; no more than it needs alone
 * @param degradedDraws the same after a failure
 */
public record JointTask(CoverTask alone, long[] draws, long[] degradedDraws) {
    public long[] drawsAfter(int failure) {
        return failure == Failure.INTACT ? draws : degradedDraws;
    }

    /** Then whoever is served with all the others is served alone too. */
    boolean drawsInFull() {
        return Arrays.equals(draws, alone.demands()) && Arrays.equals(degradedDraws, alone.degraded());
    }
}
