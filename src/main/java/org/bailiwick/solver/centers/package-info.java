/**
 * Where to put sites: p-center, covering, constrained covering, and paths and partitions of trees. Trees and cacti are
 * solved exactly, and other networks and plain points as set covers.
 */
package org.bailiwick.solver.centers;
