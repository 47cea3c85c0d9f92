/**
 * What every bounding method shares: the map as weighted points or as bit sets, groups of interchangeable districts,
 * and the count of work that makes proofs repeatable.
 */
@Internal
package org.bailiwick.solver.districts.proof.data;

import org.bailiwick.Internal;
