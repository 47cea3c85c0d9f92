/**
 * Overlapping territories with limits on places per center and centers per place, as a minimum-cost flow whose prices
 * prove it optimal; and the search that keeps them connected.
 */
package org.bailiwick.solver.territories;
