/**
 * Makes a map of a layer, a dual graph or a table of units: ids, names, a checked population, positions and neighbor
 * pairs.
 */
package org.bailiwick.formats.map;
