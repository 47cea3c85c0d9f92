package org.bailiwick.geo;

import java.util.List;
import java.util.Map;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Monitor;
import org.locationtech.jts.geom.Geometry;

/**
 * The contiguity graph and the ground measures of a layer of polygons.
 *
 * @param flaws the units that have each flaw, ascending; flaws that no unit has are left out
 */
public record PolygonMap(Shapes shapes, Footprints footprints, Edges edges, Map<Flaw, int[]> flaws) {
    /**
     * Repairs the polygons, finds their neighbors in the file's own coordinates, and measures them on the ground.
     *
     * @param polygons one polygon or multipolygon per unit, not empty
     * @param toleranceMetres how far apart two borders may run and still be one
     */
    public static PolygonMap of(
            List<Geometry> polygons,
            CoordinateSystem system,
            Contiguity rule,
            double toleranceMetres,
            Monitor monitor) {
        return new PolygonMapBuilder(system, rule, toleranceMetres, monitor).build(polygons);
    }
}
