package org.bailiwick.solver.districts;

/**
 * How one annealing run cools. Temperatures are given as places on a logarithmic scale on which 0 is the objective's
 * hot temperature and 1 its cold one.
 *
 * @param sweeps proposals for each end of a cut edge
 * @param extraProposals proposals beyond those
 * @param steeringWidth the penalty treats narrower bounds as this wide, so that the search keeps moving across them
 */
record Schedule(double start, double end, double sweeps, double extraProposals, double steeringWidth) {
    static Schedule of(double start, double end, double sweeps) {
        return new Schedule(start, end, sweeps, 0, 0);
    }
}
