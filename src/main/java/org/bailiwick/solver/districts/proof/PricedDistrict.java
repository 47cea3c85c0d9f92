package org.bailiwick.solver.districts.proof;

/** A connected district within its bounds, with its inertia about one of its units. */
record PricedDistrict(UnitSet units, int center, double inertia) {}
