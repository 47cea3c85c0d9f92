/**
 * The nodes of the branch and bound for inertia, and the relaxations that bound and divide them: by centers, by
 * assignment, and by column generation over whole districts.
 */
@Internal
package org.bailiwick.solver.districts.proof.branching;

import org.bailiwick.Internal;
