package org.bailiwick.server.datasets;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.geo.Ground;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.server.store.Bulk;
import org.bailiwick.server.store.Bulk.Source;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads datasets from their tables, past every cache. */
@Singleton
@Transactional
public class DatasetReader {
    private static final double ROUNDING_METRES = 1e-6;

    private final Bulk bulk;

    DatasetReader(Bulk bulk) {
        this.bulk = bulk;
    }

    public Revision revision(RevisionEntity row) {
        DatasetEntity head = DatasetEntity.require(row.datasetId);
        RowNumbers rows = new RowNumbers(RowNumbers.ofVertices(row));
        int count = rows.count();
        String[] ids = new String[count];
        String[] names = new String[count];
        Revision.Anchors anchors = new Revision.Anchors(new double[count], new double[count]);
        Footprints footprints =
                new Footprints(new double[count], new double[count], new double[count], new double[count]);
        bulk.select(
                Source.VERTICES, head.id, "vertex, code, name, lon, lat, x, y, area, perimeter", (index, vertex) -> {
                    int v = rows.indexOf(vertex.integer("vertex"));
                    if (v < 0) {
                        return;
                    }
                    ids[v] = vertex.text("code");
                    String name = vertex.text("name");
                    names[v] = name.equals(ids[v]) ? ids[v] : name;
                    anchors.lon()[v] = vertex.number("lon");
                    anchors.lat()[v] = vertex.number("lat");
                    footprints.x()[v] = vertex.number("x");
                    footprints.y()[v] = vertex.number("y");
                    footprints.area()[v] = vertex.number("area");
                    footprints.perimeter()[v] = vertex.number("perimeter");
                });
        PopulationEntity people = row.population;
        Dataset.Vertices vertices = new Dataset.Vertices(
                List.of(ids), List.of(names), columns(row), people == null ? null : people.values.name, footprints);
        StoredEdges edges = edges(row);

        Dataset dataset = new Dataset(
                head.kind,
                vertices,
                head.kind == Dataset.Kind.MAP
                        ? edges.edges()
                        : LinkRows.attach(
                                bulk, head.id, edges.edges(), new RowNumbers(edges.numbers()), row.topologyId != null));
        if (row.lengthUnit == null && (head.polygons || wasMeasured(dataset, anchors))) {
            dataset = dataset.withEdges(
                    dataset.edges().withLengths(dataset.edges().lengths(), LengthUnit.METRES));
        }
        return new Revision(
                row.datasetId, row.number, row.hash, dataset, anchors, edges.numbers(), edges.added(), row.topologyId);
    }

    /** Whether measuring again gives every length. Those of a map of polygons are always Bailiwick's own. */
    private static boolean wasMeasured(Dataset dataset, Revision.Anchors anchors) {
        Graph graph = dataset.graph();
        double[] lengths = dataset.edges().lengths();
        double[] onGround = Ground.lengths(graph, anchors.lon(), anchors.lat());
        return IntStream.range(0, lengths.length)
                .allMatch(e -> Math.abs(lengths[e] - onGround[e]) < ROUNDING_METRES
                        || Math.abs(lengths[e] - dataset.footprints().distance(graph.from(e), graph.to(e)))
                                < ROUNDING_METRES);
    }

    public Shapes shapes(RevisionEntity revision) {
        DatasetEntity head = DatasetEntity.require(revision.datasetId);
        TopologyEntity topology = TopologyEntity.withId(revision.topologyId);
        RowNumbers rows = new RowNumbers(RowNumbers.ofVertices(revision));
        WKBReader wkb = new WKBReader(Shapes.FACTORY);
        Geometry[] vertices = new Geometry[rows.count()];
        bulk.select(Source.VERTICES, head.id, "vertex, geometry", (index, row) -> {
            int v = rows.indexOf(row.integer("vertex"));
            if (v >= 0) {
                vertices[v] = parse(row.bytes("geometry"), wkb);
            }
        });
        RowNumbers listed = topology == null ? null : new RowNumbers(topology.edges);
        Map<Integer, Geometry> routes = new TreeMap<>();
        bulk.select(Source.ROUTES, head.id, "edge, added_in, geometry", (index, row) -> {
            int e = listed == null ? row.integer("edge") : listed.indexOf(row.integer("edge"));
            if (listed == null ? row.integer("added_in") == 1 : e >= 0) {
                routes.put(e, parse(row.bytes("geometry"), wkb));
            }
        });
        return new Shapes(
                List.of(vertices),
                List.copyOf(routes.values()),
                topology == null ? head.schematic : topology.schematic);
    }

    static Geometry parse(byte[] bytes, WKBReader wkb) {
        try {
            return wkb.read(bytes);
        } catch (ParseException damaged) {
            throw new IllegalStateException("A stored geometry is damaged", damaged);
        }
    }

    record StoredEdges(Edges edges, int[] numbers, int[] added) {}

    StoredEdges edges(RevisionEntity row) {
        TopologyEntity topology = TopologyEntity.withId(row.topologyId);
        RowNumbers listed = topology == null ? null : new RowNumbers(topology.edges);
        RowNumbers vertices = new RowNumbers(RowNumbers.ofVertices(row));
        int count = row.edgeCount;
        IntList numbers = new IntList();
        int[] from = new int[count];
        int[] to = new int[count];
        double[] lengths = new double[count];
        long[] capacities = new long[count];
        double[] borders = new double[count];
        Map<Integer, String> codes = new HashMap<>();
        IntList added = new IntList();
        String columns = "edge, code, from_vertex, to_vertex, length, capacity, border, added_in, removed_in";
        bulk.select(Source.EDGES, row.datasetId, columns, (index, edge) -> {
            int addedIn = edge.integer("added_in");
            int e = listed == null ? numbers.size() : listed.indexOf(edge.integer("edge"));
            if (e < 0
                    || addedIn > row.number
                    || (!edge.isNull("removed_in") && edge.integer("removed_in") <= row.number)) {
                return;
            }
            numbers.add(edge.integer("edge"));
            from[e] = vertices.indexOf(edge.integer("from_vertex"));
            to[e] = vertices.indexOf(edge.integer("to_vertex"));
            lengths[e] = edge.number("length");
            capacities[e] = edge.isNull("capacity") ? Edges.NO_CAPACITY : edge.bigint("capacity");
            borders[e] = edge.number("border");
            if (addedIn > 1 && listed == null) {
                added.add(e);
            }
            if (!edge.isNull("code")) {
                codes.put(e, edge.text("code"));
            }
        });
        int[] rows = topology == null ? numbers.toArray() : topology.edges;
        // In an edited network, an edge that the file gave no id keeps the one that its place in the file gave it.
        String prefix = topology == null ? "added-" : "e";
        List<String> ids = codes.isEmpty() && topology == null
                ? List.of()
                : IntStream.range(0, count)
                        .mapToObj(e -> codes.getOrDefault(e, prefix + rows[e]))
                        .toList();
        return new StoredEdges(
                new Edges(
                        new Graph(vertices.count(), from, to),
                        ids,
                        lengths,
                        capacities,
                        borders,
                        Objects.requireNonNullElse(row.lengthUnit, LengthUnit.UNKNOWN)),
                rows,
                added.toArray());
    }

    private List<Column> columns(RevisionEntity row) {
        List<Column> columns = new ArrayList<>();
        for (ColumnEntity head : row.columns) {
            bulk.select(
                    Source.COLUMN_VALUES,
                    head.id,
                    "numbers, texts",
                    (index, values) -> columns.add(
                            values.isNull("numbers")
                                    ? new Column.Texts(head.name, values.texts("texts"))
                                    : new Column.Numbers(head.name, values.numbers("numbers"))));
        }
        return List.copyOf(columns);
    }
}
