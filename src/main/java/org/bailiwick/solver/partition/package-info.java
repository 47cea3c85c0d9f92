/**
 * The legal partition: connected territories around given centers at the least total cost. Voronoi cells and trees are
 * solved exactly, and the rest by local search, Lagrangean bounds and an integer program.
 */
package org.bailiwick.solver.partition;
