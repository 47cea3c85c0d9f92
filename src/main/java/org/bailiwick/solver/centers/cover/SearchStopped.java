package org.bailiwick.solver.centers.cover;

import org.bailiwick.model.Budget;

/** Unwinds a step that must be dropped, because the budget is spent or the instance would outgrow memory. */
public final class SearchStopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The most matrix entries that one search holds; each takes about 30 bytes in all. */
    private static final long MOST_ENTRIES = 25_000_000;

    SearchStopped() {
        super(null, null, false, false);
    }

    public static void ifInterrupted(Budget budget) {
        if (budget.interrupted()) {
            throw new SearchStopped();
        }
    }

    public static void ifTooMany(long entries) {
        if (entries > MOST_ENTRIES) {
            throw new SearchStopped();
        }
    }
}
