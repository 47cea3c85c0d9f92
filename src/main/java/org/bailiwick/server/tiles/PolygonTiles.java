package org.bailiwick.server.tiles;

import io.github.sebasbaumh.mapbox.vectortile.VectorTile.Tile.GeomType;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.server.tiles.SharedBorders.Stretch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws units, borders and outlines. A crowded tile gets a coarser lattice. Neighbors round their shared points alike,
 * so where a small unit vanishes the others close over it, and the map has no holes at any zoom.
 */
final class PolygonTiles implements Tiles {
    private static final int COARSEST = 256;

    /** A tile may hold this many units times cells of its side: fewer units get a finer lattice. */
    private static final long DETAIL = 30_000L * 512;

    /** Two pixels of a tile of 512. */
    private static final double SPECK = 1.0 / 256;

    private final Graph graph;
    private final List<Geometry> shapes;
    private final Ring[][] rings;
    private final BoundingBoxes boxes;
    private final AtomicReferenceArray<@Nullable List<Stretch>> boundaries;

    PolygonTiles(Graph graph, List<Geometry> shapes) {
        this.graph = graph;
        this.shapes = shapes;
        rings = shapes.stream().map(Ring::of).toArray(Ring[][]::new);
        boxes = new BoundingBoxes(shapes.size(), unit -> shapes.get(unit).getEnvelopeInternal());
        boundaries = new AtomicReferenceArray<>(shapes.size());
    }

    @Override
    public byte[] draw(int zoom, int x, int y) {
        Tile tile = new Tile(zoom, x, y, Tile.FINEST);
        while (tile.extent() > COARSEST && visibleUnits(tile) * tile.extent() > DETAIL) {
            tile = tile.withExtent(tile.extent() / 2);
        }
        TileLayer units = new TileLayer("units", GeomType.POLYGON, tile);
        TileLayer borders = new TileLayer("borders", GeomType.LINESTRING, tile);
        TileLayer outline = new TileLayer("outline", GeomType.LINESTRING, tile);
        for (Tile turn : tile.turns()) {
            for (int unit : boxes.touching(turn)) {
                int dimension = boxes.dimension(unit, turn);
                if (dimension == 2) {
                    drawUnit(unit, units, turn);
                }
                if (dimension > 0 && !isLostInCrowd(unit, turn)) {
                    drawBoundary(unit, borders, outline, turn);
                }
            }
        }
        return TileLayer.encode(units, borders, outline);
    }

    /** Most of a crowded tile would be borders between specks, where the colors alone show which is whose. */
    private boolean isLostInCrowd(int unit, Tile tile) {
        if (tile.extent() > COARSEST || boxes.size(unit, tile) >= SPECK) {
            return false;
        }
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            if (boxes.size(graph.head(arc), tile) >= SPECK) {
                return false;
            }
        }
        return true;
    }

    private long visibleUnits(Tile tile) {
        return tile.turns().stream()
                .flatMapToInt(
                        turn -> IntStream.of(boxes.touching(turn)).filter(unit -> boxes.dimension(unit, turn) == 2))
                .count();
    }

    private void drawUnit(int unit, TileLayer layer, Tile tile) {
        boolean outerDrawn = false;
        for (Ring ring : rings[unit]) {
            if (!ring.hole()) {
                outerDrawn = layer.ring(ring.points(), false, tile);
            } else if (outerDrawn) {
                layer.ring(ring.points(), true, tile);
            }
        }
        layer.end(unit);
    }

    private void drawBoundary(int unit, TileLayer borders, TileLayer outline, Tile tile) {
        List<Stretch> stretches = boundaries.updateAndGet(
                unit, known -> known == null ? SharedBorders.of(unit, graph, shapes, rings) : known);
        for (int i = 0; i < stretches.size(); i++) {
            int edge = stretches.get(i).edge();
            (edge == SharedBorders.OUTLINE ? outline : borders)
                    .line(stretches.get(i).line(), tile);
            boolean lastOfEdge =
                    i + 1 == stretches.size() || stretches.get(i + 1).edge() != edge;
            if (lastOfEdge && edge != SharedBorders.OUTLINE) {
                borders.with("a", graph.from(edge)).with("b", graph.to(edge)).end(edge);
            }
        }
        outline.end(unit);
    }
}
