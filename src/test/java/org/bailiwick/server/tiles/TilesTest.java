package org.bailiwick.server.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.MvtReader;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.TagKeyValueMapConverter;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.model.JtsLayer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Edges;
import org.bailiwick.testing.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Tiles are read back by the library's own reader. */
class TilesTest {
    @Test
    void aBorderThatEndsAtATJunctionBelongsToTheRightPair() throws Exception {
        Tiles tiles = tiles(
                Datasets.graph(3, 0, 1, 0, 2, 1, 2),
                "POLYGON ((1 1, 2 1, 2 4, 1 4, 1 1))",
                "POLYGON ((2 1, 3 1, 3 2, 2 2, 2 1))",
                "POLYGON ((2 2, 3 2, 3 4, 2 4, 2 2))");
        Map<Long, Geometry> borders = layer(tiles, 6, 32, 31, "borders");
        double degree = 4096 * 64 / 360.0;
        assertThat(borders.get(0L).getLength()).isCloseTo(degree, within(3.0));
        assertThat(borders.get(1L).getLength()).isCloseTo(2 * degree, within(3.0));
        assertThat(borders.get(2L).getLength()).isCloseTo(degree, within(3.0));
        assertThat(layer(tiles, 6, 32, 31, "outline").values().stream()
                        .mapToDouble(Geometry::getLength)
                        .sum())
                .isCloseTo(10 * degree, within(12.0));
    }

    @Test
    void holesStayHolesWhicheverWayTheRingsRun() throws Exception {
        for (String polygon : List.of(
                "POLYGON ((1 1, 4 1, 4 4, 1 4, 1 1), (2 2, 3 2, 3 3, 2 3, 2 2))",
                "POLYGON ((1 1, 1 4, 4 4, 4 1, 1 1), (2 2, 2 3, 3 3, 3 2, 2 2))")) {
            Geometry unit =
                    layer(tiles(Datasets.graph(1), polygon), 6, 32, 31, "units").get(0L);
            assertThat(unit.getArea() / unit.getEnvelope().getArea()).isCloseTo(8.0 / 9, within(0.01));
        }
    }

    @Test
    void aUnitPastThe180thMeridianIsDrawnOnBothSides() throws Exception {
        Tiles tiles = tiles(Datasets.graph(1), "POLYGON ((179 1, 182 1, 182 2, 179 2, 179 1))");
        assertThat(layer(tiles, 4, 15, 7, "units")).containsKey(0L);
        assertThat(layer(tiles, 4, 0, 7, "units")).containsKey(0L);
        assertThat(tiles.draw(4, 1, 7)).isEmpty();
    }

    @ParameterizedTest(name = "zoom {0}")
    @ValueSource(ints = {0, 2, 3, 7})
    void aCrowdedMapHasNoHolesAtAnyZoom(int zoom) throws IOException {
        Tiles tiles = squares(200);
        int middle = (1 << zoom) / 2;
        List<Geometry> units =
                List.copyOf(layer(tiles, zoom, middle, middle, "units").values());
        assertThat(units.stream().mapToDouble(Geometry::getArea).sum())
                .isEqualTo(Shapes.extent(units).getArea());
    }

    @Test
    void bordersBetweenSpecksWaitForACloserView() throws IOException {
        Tiles tiles = squares(400);
        assertThat(layer(tiles, 3, 4, 4, "units")).isNotEmpty();
        assertThat(layer(tiles, 3, 4, 4, "borders")).isEmpty();
        assertThat(layer(tiles, 6, 32, 32, "borders")).isNotEmpty();
    }

    private static Tiles squares(int side) {
        List<Geometry> squares = IntStream.range(0, side * side)
                .mapToObj(v -> Shapes.FACTORY.toGeometry(new Envelope(
                        v % side / 10.0, (v % side + 1) / 10.0, -(v / side) / 10.0, -(v / side + 1) / 10.0)))
                .toList();
        return Tiles.of(Datasets.grid(side, side, v -> 1), new Shapes(squares, List.of(), false));
    }

    @Test
    void aNetworkIsPointsAndLinks() throws Exception {
        Tiles tiles = tiles(Datasets.graph(3, 0, 1, 1, 2), "POINT (1 1)", "POINT (2 1)", "POINT (100 1)");
        assertThat(layer(tiles, 6, 32, 31, "points")).containsOnlyKeys(0L, 1L);
        assertThat(layer(tiles, 6, 40, 31, "links")).containsOnlyKeys(1L);
    }

    private static Tiles tiles(Graph graph, String... wkt) throws ParseException {
        List<Geometry> shapes = new ArrayList<>();
        for (String shape : wkt) {
            shapes.add(new WKTReader().read(shape));
        }
        return Tiles.of(Datasets.network(Edges.of(graph)), new Shapes(shapes, List.of(), false));
    }

    private static Map<Long, Geometry> layer(Tiles tiles, int zoom, int x, int y, String name) throws IOException {
        JtsLayer layer = MvtReader.loadMvt(
                        new ByteArrayInputStream(tiles.draw(zoom, x, y)),
                        new GeometryFactory(),
                        new TagKeyValueMapConverter(false, "id"))
                .getLayer(name);
        return layer == null
                ? Map.of()
                : layer.getGeometries().stream()
                        .collect(Collectors.toMap(
                                shape -> (Long) ((Map<?, ?>) shape.getUserData()).get("id"), shape -> shape));
    }
}
