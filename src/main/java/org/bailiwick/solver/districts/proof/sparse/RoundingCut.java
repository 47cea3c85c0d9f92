package org.bailiwick.solver.districts.proof.sparse;

/**
 * Says that a region whose people do not fill a whole number of districts must share a district with the rest of the
 * map. Without it, a remote city of 1.2 districts is served by 1.2 districts of its own. It is a mixed-integer rounding
 * cut, of the kind known in network design as a residual capacity inequality.
 *
 * <p>In every plan, the positive {@link #excess}es of the districts add up to at most the allowance. Let the region
 * have p people, and let j districts have a positive excess.
 *
 * <ul>
 *   <li>If p = m × max + r, the excess is a district's people inside the region, less r. The sum is at most j (max − r),
 *       and at most p − j r. Whether j ≤ m or j > m, that is at most m (max − r).
 *   <li>If p = (m + 1) × min − r, the excess is r, less a district's people outside the region. The sum is at most j r,
 *       and at most j r − (j × min − p). Either way, that is at most m r.
 * </ul>
 *
 * @param ofMinimum whether it is of the second kind
 * @param residual r
 * @param rebate the excess per person of a district that lies inside the region and has the limiting population
 * @param depth by how much the cut is violated if such districts serve all of the region
 */
record RoundingCut(boolean ofMinimum, double residual, double allowance, double rebate, double depth) {
    /** The cut from the greatest population of a district, which must be positive. */
    static RoundingCut fromMaximum(double population, double max) {
        double residual = population % max;
        double whole = Math.rint((population - residual) / max);
        double rebate = (max - residual) / max;
        return new RoundingCut(false, residual, whole * (max - residual), rebate, residual * rebate);
    }

    /** The cut from the least population of a district, which must be positive. */
    static RoundingCut fromMinimum(double population, double min) {
        double rest = population % min;
        double whole = Math.rint((population - rest) / min);
        double residual = min - rest;
        return new RoundingCut(true, residual, whole * residual, residual / min, rest * residual / min);
    }

    /** For a district of this population, so many of whom live inside the region. */
    double excess(double inside, double population) {
        return ofMinimum ? residual - (population - inside) : inside - residual;
    }

    /**
     * How much such a district does to meet the cut, which asks for the {@link #depth} in all. Unlike the excess, it is
     * about 0 for districts on one side of the border, so it hardly changes when they cover their units too often.
     */
    double relief(double inside, double population) {
        return rebate * inside - Math.max(0, excess(inside, population));
    }
}
