/**
 * Geometry on the ground: converting coordinates, the neighbors of polygons, areas and borders, dissolving and
 * compactness.
 */
package org.bailiwick.geo;
