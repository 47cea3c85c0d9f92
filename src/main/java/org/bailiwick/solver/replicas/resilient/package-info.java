/**
 * Replicas that serve every computer, reading alone, through any one failure. {@link
 * org.bailiwick.solver.replicas.resilient.SoloReads} finds who is short, and each shortage is a row of a set cover.
 */
@Internal
package org.bailiwick.solver.replicas.resilient;

import org.bailiwick.Internal;
