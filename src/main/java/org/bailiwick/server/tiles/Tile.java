package org.bailiwick.server.tiles;

import java.util.List;
import java.util.stream.IntStream;

/** One square of the Web Mercator world, and the lattice of {@code extent} by {@code extent} cells that it is drawn on. */
record Tile(int zoom, int x, int y, int extent) {
    static final int FINEST = 4096;

    /** How far drawing reaches past each side, as a fraction of the side. */
    private static final double MARGIN = 1.0 / 64;

    private static final double MOST_LATITUDE = 85.0511287798;

    /** From 0 at the north edge of the world to 1 at its south edge. */
    static double worldY(double lat) {
        double sine = Math.sin(Math.toRadians(Math.max(-MOST_LATITUDE, Math.min(MOST_LATITUDE, lat))));
        return 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
    }

    static double worldX(double lon) {
        return (lon + 180) / 360;
    }

    Tile withExtent(int cells) {
        return new Tile(zoom, x, y, cells);
    }

    /** This tile, and its copies one turn east and west, which hold what lies past the 180th meridian. */
    List<Tile> turns() {
        return IntStream.of(0, -1, 1)
                .mapToObj(turn -> new Tile(zoom, x + turn * (1 << zoom), y, extent))
                .toList();
    }

    double column(double worldX) {
        return (worldX * (1 << zoom) - x) * extent;
    }

    double row(double worldY) {
        return (worldY * (1 << zoom) - y) * extent;
    }

    double low() {
        return -MARGIN * extent;
    }

    double high() {
        return (1 + MARGIN) * extent;
    }

    /** From alternating longitude and latitude to alternating column and row. */
    double[] project(double[] lonLat) {
        double[] points = new double[lonLat.length];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = column(worldX(lonLat[i]));
            points[i + 1] = row(worldY(lonLat[i + 1]));
        }
        return points;
    }
}
