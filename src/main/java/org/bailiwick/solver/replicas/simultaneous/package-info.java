/** Replicas that all computers read at once: a relaxation with cuts, annealing on a flow that is repaired in place, and an integer program. */
@Internal
package org.bailiwick.solver.replicas.simultaneous;

import org.bailiwick.Internal;
