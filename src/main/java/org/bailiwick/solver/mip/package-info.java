/**
 * Linear and integer programming for the other solvers: a small dense simplex, a rough method for large programs, and the only code that calls OR-Tools
 * (SCIP and CP-SAT).
 */
package org.bailiwick.solver.mip;
