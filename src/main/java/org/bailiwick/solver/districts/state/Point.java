package org.bailiwick.solver.districts.state;

/** A place on the map, in metres. */
public record Point(double x, double y) {}
