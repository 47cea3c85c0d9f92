package org.bailiwick.server.plans;

import org.bailiwick.Internal;

/**
 * The revision of each problem's search. A seed and a number of steps repeat a plan only under the revision that found
 * it, so each run records it, and "Run again" warns when it is another by now.
 *
 * <p>Raise a problem's number when the same request, seed and steps may give another plan than in the last release:
 * once between two releases is enough. {@code RepeatablePlansTest} fails on most such changes.
 */
@Internal
public final class SearchRevisions {
    /** That of every problem in release 0.1.0, whose runs record none. */
    public static final int FIRST = 1;

    private SearchRevisions() {}

    public static int of(String problem) {
        return switch (problem) {
            case "districts" -> 2;
            default -> FIRST;
        };
    }
}
