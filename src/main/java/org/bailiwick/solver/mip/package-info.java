/**
 * Linear and integer programming for the other solvers: a small dense simplex, and the only code that calls OR-Tools
 * (SCIP and CP-SAT).
 */
package org.bailiwick.solver.mip;
