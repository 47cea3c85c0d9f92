package org.bailiwick.server.datasets;

import java.util.List;
import org.bailiwick.geo.Shapes;
import org.bailiwick.server.tiles.Tiles;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Where a map gets its tiles.
 *
 * @param tiles a path with {z}, {x} and {y}
 * @param bounds west, south, east and north
 */
public record MapSource(
        String tiles, @Schema(ref = "Bounds") double[] bounds, int maxZoom, Drawing geometry, boolean schematic) {
    public enum Drawing {
        POLYGONS,
        POINTS
    }

    /** {@code stamp} differs whenever the content does, because browsers keep tiles. */
    public static MapSource of(String path, String stamp, double[] bounds, boolean polygons, boolean schematic) {
        return new MapSource(
                path + "/tiles/{z}/{x}/{y}?v=" + stamp,
                bounds,
                Tiles.MAX_ZOOM,
                polygons ? Drawing.POLYGONS : Drawing.POINTS,
                schematic);
    }

    /** West, south, east and north of some shapes. */
    public static double[] bounds(List<Geometry> shapes) {
        Envelope box = Shapes.extent(shapes);
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    }
}
