package org.bailiwick.solver.mip;

import org.bailiwick.model.Status;

/**
 * What a solve of a {@link MipModel} found and proved. Rows hold up to the engine's tolerance (about 1e-7, relative).
 *
 * @param objective infinite without a solution
 * @param bound no solution costs less; negative infinity when nothing is proven
 * @param values one per variable; empty without a solution
 * @param steps the steps that repeat this solve; 0 when the clock stopped it, so that none do
 */
public record MipSolution(Status status, double objective, double bound, double[] values, long steps) {
    /** A solution that counted no steps. */
    public MipSolution(Status status, double objective, double bound, double[] values) {
        this(status, objective, bound, values, 0);
    }

    /** Whether a binary variable is 1. */
    public boolean isSet(int variable) {
        return values[variable] > 0.5;
    }
}
