package org.bailiwick.solver.districts.proof;

import org.bailiwick.solver.districts.proof.data.WorkMeter;

/** One line of reasoning about the best plan, pursued in short steps that charge a {@link WorkMeter}. */
interface BoundingMethod {
    void step();

    /** No plan is better. Infinite when no plan exists. */
    double bound();

    boolean finished();

    String method();
}
