package org.bailiwick.solver.districts.proof.branching;

import java.util.List;

/** Bounds one {@link Branch}, in short steps, and then divides it. A plan that costs {@code cutoff} is of no use. */
public interface Relaxation {
    void step(double cutoff);

    double bound();

    boolean finished();

    /** Branches that together hold every useful plan of this one. Among equals, the last is searched first. */
    List<Branch> divide(double cutoff);
}
