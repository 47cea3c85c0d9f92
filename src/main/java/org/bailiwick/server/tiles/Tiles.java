package org.bailiwick.server.tiles;

import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;

/** Draws a dataset as Mapbox vector tiles whose feature ids are the indices of its vertices and edges. */
public interface Tiles {
    /** A lattice cell is then about a decimetre wide, so maps can enlarge these tiles for any closer view. */
    int MAX_ZOOM = 16;

    String MEDIA_TYPE = "application/vnd.mapbox-vector-tile";

    static Tiles of(Dataset dataset, Shapes shapes) {
        return hasPolygons(shapes)
                ? new PolygonTiles(dataset.graph(), shapes.vertices())
                : new PointTiles(dataset, shapes);
    }

    static boolean hasPolygons(Shapes shapes) {
        return shapes.vertices().stream().anyMatch(shape -> shape.getDimension() == 2);
    }

    /** Any number of threads may draw at once. */
    byte[] draw(int zoom, int x, int y);
}
