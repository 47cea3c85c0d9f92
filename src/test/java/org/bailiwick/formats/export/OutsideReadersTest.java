package org.bailiwick.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.bailiwick.formats.export.OgrLayer.Feature;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.TestFiles;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Territory;
import org.bailiwick.testing.Tools;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;

/** Every export is read by a program that shares no code with Bailiwick: GDAL, JGraphT or NetworkX. */
class OutsideReadersTest {
    private static final String PLAN = "Plan \"7\"; <Côte> & 北";
    private static final List<String> NAMES =
            List.of("=1+1", "007", "Côte \"d'Or\", <&>", "北区 😀", "1.50", "Two\nlines", "x'); DROP TABLE districts;--");
    private static final int WIDTH = 9;
    private static final int HEIGHT = 6;
    /** A square of 0.01° at 50° N, from the lengths of a degree there: 71.70 km by 111.23 km. */
    private static final double SQUARE_KM2 = 0.7975;

    private static final String NETWORK = """
            {"nodes": [
              {"id": "007", "name": "São <Paulo>", "longitude": 10, "latitude": 50},
              {"id": "b, \\"2\\"", "name": "北", "longitude": 11, "latitude": 50},
              {"id": "ç", "name": "=A1", "longitude": 11, "latitude": 51},
              {"id": "lost", "name": "Nowhere"}],
             "links": [
              {"source": "007", "target": "b, \\"2\\"", "capacity": "40G", "length": 100},
              {"source": "b, \\"2\\"", "target": "ç", "capacity": "1G", "length": 200},
              {"source": "ç", "target": "lost", "capacity": "1G", "length": 50}]}""";

    @TempDir
    Path folder;

    /** A ring with a hole and the unit in it; then scattered pieces that touch at corners, and an empty district. */
    private PlanExport mapPlan() {
        Imported map = TestFiles.squares(folder, WIDTH, HEIGHT);
        Random random = new Random(1);
        int[] labels = IntStream.range(0, WIDTH * HEIGHT)
                .map(v -> v % WIDTH < 3 && v / WIDTH < 3 ? 0 : 2 + random.nextInt(4))
                .toArray();
        labels[WIDTH + 1] = 1;
        List<Territory> districts = IntStream.range(0, NAMES.size())
                .mapToObj(d -> new Territory(
                        NAMES.get(d),
                        d == 1 ? WIDTH + 1 : Territory.NO_CENTER,
                        IntStream.range(0, labels.length)
                                .filter(v -> labels[v] == d)
                                .toArray()))
                .toList();
        return new PlanExport(PLAN, map.dataset(), map.shapes(), districts, List.of(), List.of(), List.of());
    }

    /** Overlapping territories, a computer without a position, sites of both kinds, and a span. */
    private PlanExport networkPlan() {
        Imported network = TestFiles.load(TestFiles.write(folder, "network.json", NETWORK), ReadOptions.NONE);
        return new PlanExport(
                PLAN,
                network.dataset(),
                network.shapes(),
                List.of(new Territory(NAMES.get(2), 0, new int[] {0, 1}), new Territory("007", 2, new int[] {1, 2, 3})),
                List.of(new Site.AtVertex(2), new Site.OnEdge(0, 12.5)),
                List.of(new Span(1, 50, 150, 0)),
                List.of());
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "GEOJSON", "SHAPEFILE", "GEOPACKAGE"})
    void gdalReadsTheDistrictsOfAMap(ExportFormat format) throws IOException, ParseException {
        PlanExport plan = mapPlan();
        List<Feature> rows = readWithGdal(format, plan).get("districts");

        assertThat(rows).extracting(row -> row.text("district")).isEqualTo(NAMES);
        assertThat(rows.get(1).text("center")).isEqualTo("011");
        assertThat(rows.get(1).number("cut_edges")).isEqualTo(4);
        assertThat(rows.get(1).types())
                .containsEntry("center", "String")
                .containsEntry("area_km2", "Real")
                .containsKeys("pieces", "perim_km", "polsby_pop")
                .hasEntrySatisfying(
                        "population",
                        type -> assertThat(type).startsWith(format == ExportFormat.XLSX ? "Real" : "Integer"));
        for (int d = 0; d < NAMES.size(); d++) {
            Feature row = rows.get(d);
            int[] members = plan.territories().get(d).members();
            assertThat(row.number("units")).isEqualTo(members.length);
            assertThat(row.number("population")).isEqualTo(100 * members.length);
            assertThat(row.number("deviation"))
                    .isCloseTo((double) members.length * NAMES.size() / (WIDTH * HEIGHT) - 1, within(1e-9));
            if (members.length == 0) {
                assertThat(row.values()).doesNotContainKey("area_km2");
            } else {
                assertThat(row.number("area_km2")).isCloseTo(SQUARE_KM2 * members.length, withinPercentage(0.5));
            }
            if (format != ExportFormat.XLSX) {
                requireSquares(row.geometry(), members);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void gdalReadsTheAssignmentOfAMap(ExportFormat format) throws IOException, ParseException {
        PlanExport plan = mapPlan();
        List<String> expected = new ArrayList<>(Collections.nCopies(WIDTH * HEIGHT, ""));
        for (Territory district : plan.territories()) {
            boolean guarded = format == ExportFormat.CSV && district.name().startsWith("=");
            for (int v : district.members()) {
                expected.set(v, "%03d %s%s".formatted(v + 1, guarded ? "'" : "", district.name()));
            }
        }
        assertThat(readWithGdal(format, plan).get("assignment"))
                .extracting(row -> row.text("id") + " " + row.text("district"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "GEOJSON", "SHAPEFILE", "GEOPACKAGE"})
    void gdalReadsThePlanOfANetwork(ExportFormat format) throws IOException, ParseException {
        Map<String, List<Feature>> layers = readWithGdal(format, networkPlan());
        List<Feature> members = layers.get("assignment");
        assertThat(members)
                .extracting(row -> row.text("id"))
                .containsExactly("007", "b, \"2\"", "b, \"2\"", "ç", "lost");
        assertThat(members)
                .extracting(row -> row.text("district"))
                .containsExactly(NAMES.get(2), NAMES.get(2), "007", "007", "007");
        if (format == ExportFormat.CSV) {
            return;
        }
        assertThat(members)
                .extracting(row -> row.text("name"))
                .containsExactly("São <Paulo>", "北", "北", "=A1", "Nowhere");
        assertThat(members).extracting(row -> row.number("is_center")).containsExactly(1.0, 0.0, 0.0, 1.0, 0.0);
        List<Feature> sites = layers.get("sites");
        assertThat(sites)
                .extracting(row -> row.text("site") + "|" + row.text("from"))
                .containsExactly("ç|", "|007");
        assertThat(sites.get(0).values()).doesNotContainKey("offset");
        assertThat(sites.get(1).number("offset")).isEqualTo(12.5);
        Feature span = layers.get("spans").get(0);
        assertThat(List.of(span.number("piece"), span.number("start"), span.number("end")))
                .containsExactly(1.0, 50.0, 150.0);
        if (format != ExportFormat.XLSX) {
            requireAt(members.get(0), new Coordinate(10, 50));
            requireAt(members.get(4));
            requireAt(sites.get(0), new Coordinate(11, 51));
            requireAt(sites.get(1), new Coordinate(10.125, 50));
            requireAt(span, new Coordinate(11, 50.25), new Coordinate(11, 50.75));
        }
    }

    @Test
    void jgraphtReadsTheGraphMlOfAMap() throws IOException {
        PlanExport plan = mapPlan();
        GraphMl read = GraphMl.read(export(ExportFormat.GRAPHML, plan), true);
        assertThat(read.graph().vertexSet()).hasSize(WIDTH * HEIGHT);
        assertThat(read.graph().edgeSet()).hasSize(2 * WIDTH * HEIGHT - WIDTH - HEIGHT);
        for (Territory district : plan.territories()) {
            for (int v : district.members()) {
                assertThat(read.attributes().get("%03d".formatted(v + 1)))
                        .containsEntry("district", district.name())
                        .containsEntry("pop", "100");
            }
        }
    }

    /** GraphML's schema allows no spaces in ids, but readers take them, and an id must stay what it is. */
    @Test
    void jgraphtReadsTheGraphMlOfANetwork() throws IOException {
        GraphMl read = GraphMl.read(export(ExportFormat.GRAPHML, networkPlan()), false);
        assertThat(read.graph().vertexSet()).containsExactlyInAnyOrder("007", "b, \"2\"", "ç", "lost");
        assertThat(read.attributes().get("007"))
                .containsEntry("label", "São <Paulo>")
                .containsEntry("center_of", NAMES.get(2))
                .containsEntry("longitude", "10");
        assertThat(read.attributes().get("lost")).doesNotContainKey("longitude");
        assertThat(read.attributes().get(read.graph().getEdge("007", "b, \"2\"")))
                .containsEntry("capacity", "40000000000")
                .containsEntry("sites", "[12.5]");
    }

    @Test
    void networkxReadsTheDualGraph() throws IOException {
        PlanExport plan = mapPlan();
        String script = """
                import json, sys
                import networkx
                graph = networkx.adjacency_graph(json.load(open(sys.argv[1], encoding="utf-8")))
                print(json.dumps({"graph": graph.graph, "nodes": dict(graph.nodes(data=True)),
                                  "edges": graph.number_of_edges(), "border": graph["001"]["002"]["shared_perim"]}))
                """;
        Tools.assumePythonHas("networkx");
        JsonNode read = new ObjectMapper()
                .readTree(Tools.run(
                                script,
                                List.of(
                                        "python3",
                                        "-",
                                        export(ExportFormat.DUAL_GRAPH, plan).toString()))
                        .text());

        assertThat(read.at("/graph/name").asText()).isEqualTo(PLAN);
        assertThat(read.get("nodes")).hasSize(WIDTH * HEIGHT);
        assertThat(read.get("edges").asInt()).isEqualTo(2 * WIDTH * HEIGHT - WIDTH - HEIGHT);
        assertThat(read.get("border").asDouble()).isCloseTo(1112.3, within(0.5));
        assertThat(read.at("/nodes/001/boundary_node").asBoolean()).isTrue();
        assertThat(read.at("/nodes/011/boundary_node").asBoolean(true)).isFalse();
        for (Territory district : plan.territories()) {
            for (int v : district.members()) {
                assertThat(read.at("/nodes/%03d/district".formatted(v + 1)).asText())
                        .isEqualTo(district.name());
            }
        }
    }

    /** A graph, with the attributes of each of its nodes and edges. */
    private record GraphMl(SimpleGraph<String, DefaultEdge> graph, Map<Object, Map<String, String>> attributes) {
        static GraphMl read(Path file, boolean validate) throws IOException {
            GraphMl read = new GraphMl(new SimpleGraph<>(DefaultEdge.class), new HashMap<>());
            GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
            importer.setSchemaValidation(validate);
            importer.setVertexFactory(id -> id);
            importer.addVertexAttributeConsumer(
                    (at, value) -> read.put(at.getFirst(), at.getSecond(), value.getValue()));
            importer.addEdgeAttributeConsumer((at, value) -> read.put(at.getFirst(), at.getSecond(), value.getValue()));
            importer.importGraph(read.graph, file.toFile());
            return read;
        }

        private void put(Object item, String name, String value) {
            attributes.computeIfAbsent(item, absent -> new HashMap<>()).put(name, value);
        }
    }

    /** The features by the name of their table or layer. Geographic formats must state WGS 84 and hold valid shapes. */
    private Map<String, List<Feature>> readWithGdal(ExportFormat format, PlanExport plan)
            throws IOException, ParseException {
        Map<String, List<Feature>> tables = new HashMap<>();
        for (OgrLayer layer : OgrLayer.readAll(export(format, plan))) {
            assertThat(layer.summary())
                    .contains("Feature Count: " + layer.features().size() + "\n");
            if (format != ExportFormat.CSV && format != ExportFormat.XLSX) {
                assertThat(layer.summary()).contains("ID[\"EPSG\",4326]]");
            }
            for (Feature feature : layer.features()) {
                assertThat(feature.geometry().isValid()).as("%s", feature).isTrue();
                String table = format == ExportFormat.GEOJSON ? feature.text("layer") : layer.name();
                tables.computeIfAbsent(table, absent -> new ArrayList<>()).add(feature);
            }
        }
        return tables;
    }

    /** GDAL names the one layer of a CSV file after the file. */
    private Path export(ExportFormat format, PlanExport plan) throws IOException {
        Path file = folder.resolve("assignment." + format.extension());
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(plan, out);
        }
        return file;
    }

    /** The shape holds the middle of each of these squares and of no other, and has their area. */
    private static void requireSquares(Geometry shape, int[] members) {
        GeometryFactory factory = new GeometryFactory();
        assertThat(IntStream.range(0, WIDTH * HEIGHT)
                        .filter(v -> shape.contains(factory.createPoint(
                                new Coordinate(10.005 + v % WIDTH / 100.0, 50.005 + v / WIDTH / 100.0))))
                        .toArray())
                .isEqualTo(members);
        assertThat(shape.getArea()).isCloseTo(1e-4 * members.length, within(1e-10));
    }

    private static void requireAt(Feature feature, Coordinate... expected) {
        assertThat(feature.geometry().getCoordinates())
                .usingElementComparator((a, b) -> a.equals2D(b, 1e-9) ? 0 : a.compareTo(b))
                .containsExactly(expected);
    }
}
