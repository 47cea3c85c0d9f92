package org.bailiwick.solver.districts.proof;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link DistrictProver} has established so far.
 *
 * @param bound no plan has a lower objective
 * @param plan each unit's district in the best plan known to the prover, offered or found; null when there is none
 * @param value the objective of that plan, or infinity
 * @param impossibility present once it is proven that no plan exists
 * @param finished whether more work would change nothing: all is proven, or the prover has no stronger method
 * @param method how the bound was proven, in a phrase
 */
public record Proof(
        double bound,
        int @Nullable [] plan,
        double value,
        @Nullable Impossibility impossibility,
        boolean finished,
        String method) {
    /** Objectives this close, relative to their size, count as equal. It is far above any rounding error. */
    static final double TOLERANCE = 1e-9;

    /** Whether a valid plan with this objective is optimal. */
    public boolean provesOptimal(double objective) {
        return Double.isFinite(objective) && objective - bound <= 2 * TOLERANCE * Math.abs(objective);
    }
}
