package org.bailiwick.solver.districts;

/** A place on the map, in metres. */
record Point(double x, double y) {}
