/**
 * First plans: rough sketches by power diagrams or straight cuts, and the repair that makes any sketch into connected
 * districts that keep their locks.
 */
@Internal
package org.bailiwick.solver.districts.start;

import org.bailiwick.Internal;
