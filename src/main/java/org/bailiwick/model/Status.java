package org.bailiwick.model;

import java.util.Locale;

/** How much is proven about a result. */
public enum Status {
    /** Proven best. */
    OPTIMAL,
    /** Valid, not proven best. */
    FEASIBLE,
    /** Proven impossible. */
    INFEASIBLE,
    /** No plan found within the budget. */
    UNKNOWN;

    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
