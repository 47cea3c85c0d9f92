package org.bailiwick.solver.districts.proof;

/** One line of reasoning about the best plan, pursued in short steps that charge a {@link Meter}. */
interface Argument {
    void step();

    /** No plan is better. Infinite when no plan exists. */
    double bound();

    boolean finished();

    String method();
}
