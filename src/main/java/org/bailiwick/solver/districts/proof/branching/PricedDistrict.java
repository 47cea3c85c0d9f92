package org.bailiwick.solver.districts.proof.branching;

import org.bailiwick.solver.districts.proof.data.UnitSet;

/** A connected district within its bounds, with its inertia about one of its units. */
record PricedDistrict(UnitSet units, int center, double inertia) {}
