/**
 * Geometry on the ground: coordinate systems, the neighbors of polygons, areas and borders, dissolving and
 * compactness.
 */
package org.bailiwick.geo;
