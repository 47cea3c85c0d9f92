/**
 * What districts cost. Each objective is a term that follows moves in constant time or nearly so, and a plan is a set
 * of districts with their prices.
 */
@Internal
package org.bailiwick.solver.districts.cost;

import org.bailiwick.Internal;
