/**
 * Where the centers of many districts should stand. Redrawing a few districts at a time cannot move a center from one
 * city to another, so that is settled first, on a model in which people can be divided freely and need no contiguity.
 */
@Internal
package org.bailiwick.solver.districts.layout;

import org.bailiwick.Internal;
