/**
 * Local moves: simulated annealing of border units under adaptive penalties, and the exact trades that bring a nearly
 * balanced plan within narrow bounds.
 */
@Internal
package org.bailiwick.solver.districts.annealing;

import org.bailiwick.Internal;
