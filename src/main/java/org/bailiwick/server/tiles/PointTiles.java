package org.bailiwick.server.tiles;

import io.github.sebasbaumh.mapbox.vectortile.VectorTile.Tile.GeomType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.geo.Routes;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.locationtech.jts.geom.Coordinate;

/** Draws points and links. A crowded tile keeps one point in every few pixels, and the widest and longest links. */
final class PointTiles implements Tiles {
    private static final int MOST_POINTS = 10_000;
    private static final int MOST_LINKS = 30_000;
    private static final int CROWDED_EXTENT = 128;

    private final Dataset dataset;
    private final Shapes shapes;
    private final Routes routes;
    private final BoundingBoxes points;
    private final BoundingBoxes links;

    PointTiles(Dataset dataset, Shapes shapes) {
        this.dataset = dataset;
        this.shapes = shapes;
        routes = new Routes(dataset.edges(), shapes);
        points = new BoundingBoxes(dataset.size(), v -> shapes.vertices().get(v).getEnvelopeInternal());
        links = new BoundingBoxes(dataset.graph().edgeCount(), e -> routes.of(e).getEnvelopeInternal());
    }

    @Override
    public byte[] draw(int zoom, int x, int y) {
        Tile tile = new Tile(zoom, x, y, Tile.FINEST);
        TileLayer pointLayer = new TileLayer("points", GeomType.POINT, tile);
        TileLayer linkLayer = new TileLayer("links", GeomType.LINESTRING, tile);
        for (Tile turn : tile.turns()) {
            for (int v : shownPoints(turn)) {
                pointLayer.point(position(v), turn);
                pointLayer.with("name", dataset.name(v)).end(v);
            }
            for (int e : shownLinks(turn)) {
                linkLayer.line(PathClipper.of(routes.of(e).getCoordinateSequence()), turn);
                long capacity = dataset.edges().capacities()[e];
                if (capacity != Edges.NO_CAPACITY) {
                    linkLayer.with("capacity", capacity);
                }
                linkLayer
                        .with("a", dataset.graph().from(e))
                        .with("b", dataset.graph().to(e))
                        .end(e);
            }
        }
        return TileLayer.encode(linkLayer, pointLayer);
    }

    private int[] shownPoints(Tile tile) {
        int[] all = points.touching(tile);
        if (all.length <= MOST_POINTS) {
            return all;
        }
        Tile coarse = tile.withExtent(CROWDED_EXTENT);
        Set<Coordinate> taken = new HashSet<>();
        return IntStream.of(all)
                .filter(v -> {
                    double[] cell = PathClipper.round(coarse.project(position(v)));
                    return taken.add(new Coordinate(cell[0], cell[1]));
                })
                .toArray();
    }

    private int[] shownLinks(Tile tile) {
        int[] all = IntStream.of(links.touching(tile))
                .filter(e -> links.dimension(e, tile) > 0)
                .toArray();
        if (all.length <= MOST_LINKS) {
            return all;
        }
        record Rank(int edge, long capacity, double length) {}
        return IntStream.of(all)
                .mapToObj(e -> new Rank(
                        e, dataset.edges().capacities()[e], routes.of(e).getLength()))
                .sorted(Comparator.comparingLong(Rank::capacity)
                        .thenComparingDouble(Rank::length)
                        .reversed())
                .limit(MOST_LINKS)
                .mapToInt(Rank::edge)
                .toArray();
    }

    private double[] position(int vertex) {
        Coordinate at = shapes.vertices().get(vertex).getCoordinate();
        return new double[] {at.x, at.y};
    }
}
