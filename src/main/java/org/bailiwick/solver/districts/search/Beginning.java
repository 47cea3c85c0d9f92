package org.bailiwick.solver.districts.search;

/**
 * How to draw a whole new plan.
 *
 * @param sketch what is given of it
 * @param clusterWork for each group, to draw from clusters instead; 0 not to
 * @param layoutSwaps to draw from a layout of centers instead; 0 not to
 */
record Beginning(int[] sketch, long clusterWork, int layoutSwaps) {}
