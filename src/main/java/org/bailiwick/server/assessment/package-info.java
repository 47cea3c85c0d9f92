/**
 * How a version or a draft stands: its verdict on each of its rules, and its scores on the roles that the dataset's
 * columns were given. Both are worked out when asked for, so a version of any age has every score.
 */
@Internal
package org.bailiwick.server.assessment;

import org.bailiwick.Internal;
