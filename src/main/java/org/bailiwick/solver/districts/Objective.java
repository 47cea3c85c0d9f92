package org.bailiwick.solver.districts;

import java.util.Locale;

/** What a district plan minimizes. */
public enum Objective {
    /** People × km² to the district's center unit. */
    INERTIA,
    /** Neighbor pairs that lie in two districts. */
    CUT_EDGES,
    /** The largest population minus the smallest. */
    DEVIATION,
    /** The mean of 1 / Polsby-Popper. Unlike the mean score, it does not give up one district to round off others. */
    POLSBY_POPPER,
    /** People whose district is not the one of the starting plan. */
    LEAST_CHANGE,
    /** The parts into which the groups fall, less the groups: a county in m districts counts m − 1. */
    SPLITS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
