package org.bailiwick.solver.centers;

/**
 * The best plan that a search found.
 *
 * @param bound the proven limit on the best possible value; the value itself when the plan is proven best
 * @param method how it was found and proven, in a phrase
 */
public record Solution<T>(T plan, double value, double bound, String method, long steps) {
    public boolean isProven() {
        return bound == value;
    }
}
