package org.bailiwick.server.tiles;

import java.util.ArrayList;
import java.util.List;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A closed path of alternating longitude and latitude. */
record Ring(double[] points, boolean hole) {
    /** Each polygon's outer ring, followed by its holes. */
    static Ring[] of(Geometry shape) {
        List<Ring> rings = new ArrayList<>(1);
        for (Polygon polygon : Shapes.polygons(shape)) {
            rings.add(new Ring(PathClipper.of(polygon.getExteriorRing().getCoordinateSequence()), false));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(new Ring(PathClipper.of(polygon.getInteriorRingN(hole).getCoordinateSequence()), true));
            }
        }
        return rings.toArray(Ring[]::new);
    }
}
