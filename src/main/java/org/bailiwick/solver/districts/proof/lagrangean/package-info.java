/** The Lagrangean bound on inertia over every pair of a unit and a center, for the branches of a search. */
@Internal
package org.bailiwick.solver.districts.proof.lagrangean;

import org.bailiwick.Internal;
