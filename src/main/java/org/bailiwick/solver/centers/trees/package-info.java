/**
 * Trees and cacti, whose shape allows exact answers in few passes: the rooted forest, the block tree, the cover of one
 * ring, and constrained covering by dynamic programming.
 */
@Internal
package org.bailiwick.solver.centers.trees;

import org.bailiwick.Internal;
