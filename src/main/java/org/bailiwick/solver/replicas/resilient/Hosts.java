package org.bailiwick.solver.replicas.resilient;

import java.util.BitSet;

/**
 * A valid placement.
 *
 * @param chosen the existing hosts too
 * @param cost of the new ones
 * @param bound no placement costs less
 * @param steps the steps that repeat it; 0 when the clock stopped one
 */
public record Hosts(BitSet chosen, double cost, double bound, long steps) {
    public boolean isOptimal() {
        return cost - bound <= 1e-9 * cost;
    }
}
