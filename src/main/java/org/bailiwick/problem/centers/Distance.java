package org.bailiwick.problem.centers;

import java.util.Locale;
import org.bailiwick.problem.DistanceKind;

/** How the distance between two places is measured. */
public enum Distance implements DistanceKind.Spelling {
    /** Along edges, by their lengths. */
    EDGES,
    /** In a straight line. */
    STRAIGHT,
    /** Along edges, each counting 1. */
    HOPS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
