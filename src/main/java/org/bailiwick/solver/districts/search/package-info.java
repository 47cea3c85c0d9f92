/**
 * The strategy above the moves: multilevel solving of one region, large neighborhood search over the map, restarts, and
 * exhaustive search where few choices are left.
 */
@Internal
package org.bailiwick.solver.districts.search;

import org.bailiwick.Internal;
