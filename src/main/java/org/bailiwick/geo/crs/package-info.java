/**
 * The parts of a coordinate reference system: its projection, its datum and the datum's shift to WGS 84, from a code
 * or from well-known text.
 */
@Internal
package org.bailiwick.geo.crs;

import org.bailiwick.Internal;
