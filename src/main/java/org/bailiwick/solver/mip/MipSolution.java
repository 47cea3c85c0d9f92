package org.bailiwick.solver.mip;

import org.bailiwick.model.Status;

/**
 * What a solve of a {@link MipModel} found, up to the engine's tolerances (about 1e-6, relative).
 *
 * @param objective infinite without a solution
 * @param bound no solution costs less; negative infinity when nothing is proven
 * @param values one per variable; empty without a solution
 */
public record MipSolution(Status status, double objective, double bound, double[] values) {
    static MipSolution unknown() {
        return without(Status.UNKNOWN, Double.NEGATIVE_INFINITY);
    }

    static MipSolution without(Status status, double bound) {
        return new MipSolution(status, Double.POSITIVE_INFINITY, bound, new double[0]);
    }

    /** Whether a binary variable is 1. */
    public boolean isSet(int variable) {
        return values[variable] > 0.5;
    }
}
