/**
 * The Lagrangean bound on inertia for many units or many districts. Each center sees only the units near it, every part
 * of the map has its own scale, and rounding cuts make remote cities share their districts.
 */
@Internal
package org.bailiwick.solver.districts.proof.sparse;

import org.bailiwick.Internal;
