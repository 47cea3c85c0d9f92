package org.bailiwick.geo;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * The geometry of a dataset, in WGS 84 longitude and latitude.
 *
 * @param vertices one per vertex: a valid polygon or multipolygon, or a point
 * @param edges one line per edge, from its {@code from} end, where edges follow real routes; otherwise an empty list
 * @param schematic whether the points are a layout near 0°, 0° instead of places on the Earth
 */
public record Shapes(List<Geometry> vertices, List<Geometry> edges, boolean schematic) {}
