/**
 * What the district search works on: a region with its units and bounds, a partition that changes move by move, and the
 * randomness, work count and tuning that every part of the search shares.
 */
@Internal
package org.bailiwick.solver.districts.state;

import org.bailiwick.Internal;
