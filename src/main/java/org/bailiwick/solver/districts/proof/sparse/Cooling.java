package org.bailiwick.solver.districts.proof.sparse;

/**
 * The course of a {@link SparseAscent}. The blur is the share of a district's inertia that the choice of centers may
 * overlook; it falls geometrically over the rounds.
 *
 * @param addsCuts whether violated cuts are sought on the way
 */
public record Cooling(double firstBlur, double lastBlur, int rounds, boolean addsCuts) {
    double blur(int round) {
        return firstBlur * StrictMath.pow(lastBlur / firstBlur, (double) round / rounds);
    }
}
