/**
 * Brings counts, labels and plans from the units of one map to those of another, such as votes from precincts to blocks.
 */
@Internal
package org.bailiwick.geo.overlay;

import org.bailiwick.Internal;
