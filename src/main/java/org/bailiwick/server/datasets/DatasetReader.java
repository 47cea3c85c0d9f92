package org.bailiwick.server.datasets;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
        String[] ids = new String[head.vertexCount];
        String[] names = new String[head.vertexCount];
        double[][] numbers = new double[6][head.vertexCount];
        bulk.select(
                "SELECT vertex, code, name, lon, lat, x, y, area, perimeter FROM vertices WHERE dataset_id = %d",
                (index, vertex) -> {
                    int v = vertex.integer();
                    ids[v] = vertex.text();
                    String name = vertex.text();
                    names[v] = name.equals(ids[v]) ? ids[v] : name;
                    for (double[] column : numbers) {
                        column[v] = vertex.number();
                    }
                },
                row.datasetId);
        PopulationEntity people = row.population;
        Dataset.Vertices vertices = new Dataset.Vertices(
                List.of(ids),
                List.of(names),
                columns(row),
                people == null ? null : people.values.name,
                new Footprints(numbers[2], numbers[3], numbers[4], numbers[5]));
        StoredEdges edges = edges(row, head.vertexCount);
        Revision.Anchors anchors = new Revision.Anchors(numbers[0], numbers[1]);
        Dataset dataset = new Dataset(head.kind, vertices, edges.edges());
        if (row.lengthUnit == null && (head.polygons || wasMeasured(dataset, anchors))) {
            dataset = dataset.withEdges(
                    dataset.edges().withLengths(dataset.edges().lengths(), LengthUnit.METRES));
        }
        return new Revision(row.datasetId, row.number, row.hash, dataset, anchors, edges.numbers(), edges.added());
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

    public Shapes shapes(DatasetEntity head) {
        WKBReader wkb = new WKBReader(Shapes.FACTORY);
        Geometry[] vertices = new Geometry[head.vertexCount];
        bulk.select(
                "SELECT vertex, geometry FROM vertices WHERE dataset_id = %d",
                (index, row) -> vertices[row.integer()] = parse(row.bytes(), wkb), head.id);
        List<Geometry> routes = new ArrayList<>();
        bulk.select(
                "SELECT geometry FROM edges WHERE dataset_id = %d AND geometry IS NOT NULL ORDER BY edge",
                (index, row) -> routes.add(parse(row.bytes(), wkb)), head.id);
        return new Shapes(List.of(vertices), routes, head.schematic);
    }

    static Geometry parse(byte[] bytes, WKBReader wkb) {
        try {
            return wkb.read(bytes);
        } catch (ParseException damaged) {
            throw new IllegalStateException("A stored geometry is damaged", damaged);
        }
    }

    record StoredEdges(Edges edges, int[] numbers, int[] added) {}

    StoredEdges edges(RevisionEntity row, int vertexCount) {
        int count = row.edgeCount;
        int[] numbers = new int[count];
        int[] from = new int[count];
        int[] to = new int[count];
        double[] lengths = new double[count];
        long[] capacities = new long[count];
        double[] borders = new double[count];
        List<String> ids = new ArrayList<>();
        IntList added = new IntList();
        bulk.select(
                """
                SELECT edge, from_vertex, to_vertex, length, capacity, border, added_in > 1, code FROM edges
                WHERE dataset_id = %d AND added_in <= %2$d AND (removed_in IS NULL OR removed_in > %2$d) ORDER BY edge
                """,
                (e, edge) -> {
                    numbers[e] = edge.integer();
                    from[e] = edge.integer();
                    to[e] = edge.integer();
                    lengths[e] = edge.number();
                    capacities[e] = edge.skipsNull() ? Edges.NO_CAPACITY : edge.bigint();
                    borders[e] = edge.number();
                    if (edge.bool()) {
                        added.add(e);
                    }
                    if (!edge.skipsNull()) {
                        ids.add(edge.text());
                    }
                },
                row.datasetId,
                row.number);
        // Only added edges, which come last, can lack the ids that the file gave the others.
        while (!ids.isEmpty() && ids.size() < count) {
            ids.add("added-" + numbers[ids.size()]);
        }
        return new StoredEdges(
                new Edges(
                        new Graph(vertexCount, from, to),
                        ids,
                        lengths,
                        capacities,
                        borders,
                        Objects.requireNonNullElse(row.lengthUnit, LengthUnit.UNKNOWN)),
                numbers,
                added.toArray());
    }

    private List<Column> columns(RevisionEntity row) {
        List<Column> columns = new ArrayList<>();
        bulk.select(
                """
                SELECT c.name, v.numbers, v.texts FROM revision_columns r
                JOIN columns c ON c.id = r.column_id JOIN column_values v ON v.column_id = c.id
                WHERE r.revision_id = %d ORDER BY r.position
                """,
                (index, column) -> {
                    String name = column.text();
                    columns.add(
                            column.skipsNull()
                                    ? new Column.Texts(name, column.texts())
                                    : new Column.Numbers(name, column.numbers()));
                },
                row.id);
        return List.copyOf(columns);
    }
}
