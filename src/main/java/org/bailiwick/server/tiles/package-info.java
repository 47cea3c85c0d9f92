/**
 * Draws maps and networks as Mapbox vector tiles, whose feature ids are vertex indices.
 * A tile knows nothing of plans, so painting loads none.
 */
package org.bailiwick.server.tiles;
