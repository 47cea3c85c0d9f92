package org.bailiwick.server.tiles;

import io.github.sebasbaumh.mapbox.vectortile.VectorTile;
import io.github.sebasbaumh.mapbox.vectortile.VectorTile.Tile.Feature;
import io.github.sebasbaumh.mapbox.vectortile.VectorTile.Tile.GeomType;
import io.github.sebasbaumh.mapbox.vectortile.VectorTile.Tile.Layer;
import io.github.sebasbaumh.mapbox.vectortile.VectorTile.Tile.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One layer of a Mapbox vector tile. Draw a feature's geometry, give it its properties, then {@link #end} it. */
final class TileLayer {
    private static final int MOVE_TO = 1;
    private static final int LINE_TO = 2;
    private static final int CLOSE_PATH = 7;

    private final Layer.Builder layer;
    private final GeomType type;
    private final List<String> keys = new ArrayList<>();
    private final Map<Object, Integer> values = new HashMap<>();
    private Feature.Builder feature = Feature.newBuilder();
    private int penX;
    private int penY;

    TileLayer(String name, GeomType type, Tile tile) {
        this.layer = Layer.newBuilder().setVersion(2).setName(name).setExtent(tile.extent());
        this.type = type;
    }

    void point(double[] lonLat, Tile tile) {
        trace(PathClipper.round(tile.project(lonLat)), 1);
    }

    void line(double[] lonLat, Tile tile) {
        double[] line = PathClipper.round(PathClipper.clip(tile.project(lonLat), false, tile));
        if (line.length >= 4) {
            trace(line, line.length / 2);
        }
    }

    /** Draws a ring unless rounding leaves it no area or turns it over, and tells whether it did. */
    boolean ring(double[] lonLat, boolean hole, Tile tile) {
        double[] exact = PathClipper.clip(tile.project(lonLat), true, tile);
        double[] ring = PathClipper.round(exact);
        double area = PathClipper.signedArea(ring);
        if (area * PathClipper.signedArea(exact) <= 0) {
            return false;
        }
        boolean repeatsStart = ring[0] == ring[ring.length - 2] && ring[1] == ring[ring.length - 1];
        trace((area < 0) == hole ? ring : PathClipper.reversed(ring), ring.length / 2 - (repeatsStart ? 1 : 0));
        feature.addGeometry(command(CLOSE_PATH, 1));
        return true;
    }

    TileLayer with(String key, long number) {
        return with(key, number, () -> Value.newBuilder().setUintValue(number).build());
    }

    TileLayer with(String key, String text) {
        return with(key, text, () -> Value.newBuilder().setStringValue(text).build());
    }

    /** A feature of which nothing was drawn is left out. */
    void end(int id) {
        if (feature.getGeometryCount() > 0) {
            layer.addFeatures(feature.setId(id).setType(type));
            feature = Feature.newBuilder();
            penX = 0;
            penY = 0;
        }
    }

    static byte[] encode(TileLayer... layers) {
        VectorTile.Tile.Builder tile = VectorTile.Tile.newBuilder();
        Arrays.stream(layers)
                .filter(one -> one.layer.getFeaturesCount() > 0)
                .forEach(one -> tile.addLayers(one.layer.addAllKeys(one.keys)));
        return tile.build().toByteArray();
    }

    private TileLayer with(String key, Object value, Supplier<Value> encoded) {
        if (feature.getGeometryCount() > 0) {
            if (!keys.contains(key)) {
                keys.add(key);
            }
            int index = values.computeIfAbsent(
                    value, first -> layer.addValues(encoded.get()).getValuesCount() - 1);
            feature.addTags(keys.indexOf(key)).addTags(index);
        }
        return this;
    }

    private void trace(double[] path, int points) {
        for (int point = 0; point < points; point++) {
            if (point < 2) {
                feature.addGeometry(point == 0 ? command(MOVE_TO, 1) : command(LINE_TO, points - 1));
            }
            int x = (int) path[2 * point];
            int y = (int) path[2 * point + 1];
            feature.addGeometry(zigzag(x - penX)).addGeometry(zigzag(y - penY));
            penX = x;
            penY = y;
        }
    }

    private static int command(int code, int count) {
        return code | (count << 3);
    }

    private static int zigzag(int value) {
        return (value << 1) ^ (value >> 31);
    }
}
