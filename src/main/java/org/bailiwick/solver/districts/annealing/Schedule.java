package org.bailiwick.solver.districts.annealing;

/**
 * How one annealing run cools. Temperatures are given as places on a logarithmic scale on which 0 is the objective's
 * hot temperature and 1 its cold one.
 *
 * @param sweeps proposals for each end of a cut edge
 */
public record Schedule(double start, double end, double sweeps) {}
