/**
 * Reads layers of features, with their attributes and their coordinate system, from GIS files and archives. It does
 * not yet know whether they are a map, a network or a plan.
 */
package org.bailiwick.formats.layer;
