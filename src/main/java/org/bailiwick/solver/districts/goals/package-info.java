/** What a district plan must achieve beyond being connected and within its bounds. */
@Internal
package org.bailiwick.solver.districts.goals;

import org.bailiwick.Internal;
