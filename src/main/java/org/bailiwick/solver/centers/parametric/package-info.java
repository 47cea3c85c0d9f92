/**
 * Finds an optimal radius or cost by asking yes-or-no questions: the values that an optimum can take, bisection where
 * the test is quick and exact, and descent where it is a search.
 */
@Internal
package org.bailiwick.solver.centers.parametric;

import org.bailiwick.Internal;
