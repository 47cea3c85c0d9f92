package org.bailiwick.server.tiles;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The bounding boxes of many shapes, in world coordinates. Scanning a million takes milliseconds, so there is no index. */
final class BoundingBoxes {
    private final double[] sides;

    BoundingBoxes(int count, IntFunction<Envelope> lonLat) {
        sides = new double[4 * count];
        for (int i = 0; i < count; i++) {
            Envelope box = lonLat.apply(i);
            sides[4 * i] = Tile.worldX(box.getMinX());
            sides[4 * i + 1] = Tile.worldX(box.getMaxX());
            sides[4 * i + 2] = Tile.worldY(box.getMaxY());
            sides[4 * i + 3] = Tile.worldY(box.getMinY());
        }
    }

    int[] touching(Tile tile) {
        return IntStream.range(0, sides.length / 4)
                .filter(i -> tile.column(sides[4 * i]) <= tile.high()
                        && tile.column(sides[4 * i + 1]) >= tile.low()
                        && tile.row(sides[4 * i + 2]) <= tile.high()
                        && tile.row(sides[4 * i + 3]) >= tile.low())
                .toArray();
    }

    /** The longer side of a box, as a fraction of the tile's side. */
    double size(int i, Tile tile) {
        return Math.max(sides[4 * i + 1] - sides[4 * i], sides[4 * i + 3] - sides[4 * i + 2]) * (1 << tile.zoom());
    }

    /** What is left of a box on the tile's lattice: 0 for a point, 1 for a line, 2 for an area. */
    int dimension(int i, Tile tile) {
        boolean wide = Math.round(tile.column(sides[4 * i])) != Math.round(tile.column(sides[4 * i + 1]));
        boolean tall = Math.round(tile.row(sides[4 * i + 2])) != Math.round(tile.row(sides[4 * i + 3]));
        return (wide ? 1 : 0) + (tall ? 1 : 0);
    }
}
