/**
 * Set cover over a growing subset of the demands: dominance, weighted local search, a Lagrangean bound, and an exact
 * decision where those do not settle it.
 */
package org.bailiwick.solver.centers.cover;
