/**
 * Lagrangean bounds on inertia: prices replace the rule that each unit joins one district, on the units themselves or
 * on cells of them with a certificate for the whole plane.
 */
@Internal
package org.bailiwick.solver.districts.proof.lagrangean;

import org.bailiwick.Internal;
