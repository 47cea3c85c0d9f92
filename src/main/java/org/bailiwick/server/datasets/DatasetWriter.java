package org.bailiwick.server.datasets;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.model.PlanScores;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.store.Bulk;
import org.bailiwick.server.tiles.Tiles;
import org.locationtech.jts.io.WKBWriter;

/** Stores new datasets and revisions, each wholly or not at all. */
@Singleton
@Transactional
public class DatasetWriter {
    private static final int ROWS_PER_REPORT = 2048;

    private final Bulk bulk;
    private final Revisions revisions;

    /** Where a revision is written: the number of the row of each of its vertices and edges. */
    record Rows(long dataset, int revision, int[] vertices, int[] edges) {}

    DatasetWriter(Bulk bulk, Revisions revisions) {
        this.bulk = bulk;
        this.revisions = revisions;
    }

    /** Stores a dataset as its first revision, and returns its id. {@code source} says where it came from. */
    public long store(Imported imported, String name, String source, String author, Monitor monitor) {
        Dataset dataset = imported.dataset();
        Shapes shapes = imported.shapes();
        DatasetEntity head = describe(imported);
        head.name = name;
        head.source = source;
        head.author = author;
        head.persist();

        Revision.Anchors anchors = Revision.Anchors.of(shapes);
        int[] vertexNumbers = IntStream.range(0, dataset.size()).toArray();
        int[] edgeNumbers = IntStream.range(0, dataset.graph().edgeCount()).toArray();
        Rows rows = new Rows(head.id, 1, vertexNumbers, edgeNumbers);
        copyVertices(rows, vertexNumbers, dataset, shapes, anchors, monitor);
        copyEdges(rows, edgeNumbers, dataset, shapes, monitor);
        PhysicalLinks links = dataset.edges().listed();
        if (links != null) {
            LinkRows.store(
                    bulk, head.id, links, IntStream.range(0, links.count()).toArray(), edgeNumbers);
        }
        RevisionEntity first = new RevisionEntity();
        first.number = 1;
        first.message = "Imported";
        first.author = author;
        first.notices = Json.write(NoticeView.of(imported.notices(), dataset, shapes));
        List<Column> columns = dataset.vertices().columns();
        for (Column column : columns) {
            monitor.at("Storing columns", (double) first.columns.size() / columns.size());
            first.columns.add(storeColumn(head.id, column));
        }
        complete(first, head, dataset);

        revisions.remember(
                new Revision(head.id, 1, first.hash, dataset, anchors, edgeNumbers, new int[0], null), shapes);
        monitor.at("Finishing", Double.NaN);
        return head.id;
    }

    ColumnEntity storeColumn(long datasetId, Column column) {
        ColumnEntity head = new ColumnEntity();
        head.datasetId = datasetId;
        head.name = column.name();
        head.kind = ColumnSummary.of(column).kind();
        head.persist();
        bulk.insert("column_values", "column_id, numbers, texts", 1, (index, row) -> {
            row.bigint(head.id);
            if (column instanceof Column.Numbers numbers) {
                row.numbers(numbers.values()).missing();
            } else if (column instanceof Column.Texts texts) {
                row.missing().texts(texts.values());
            }
        });
        return head;
    }

    /** Stores a revision that has its number, message, author, notices and columns, as the dataset's latest. */
    void complete(RevisionEntity revision, DatasetEntity head, Dataset dataset) {
        revision.datasetId = head.id;
        revision.edgeCount = dataset.graph().edgeCount();
        revision.lengthUnit = dataset.edges().lengthUnit();
        revision.countyColumn =
                PlanScores.countyColumn(dataset).map(Column::name).orElse(null);
        Population people = Population.of(dataset);
        if (people != null) {
            int position = dataset.vertices().columns().indexOf(dataset.requireColumn(people.column(), "population"));
            revision.population = population(revision.columns.get(position), people.total());
        }
        revision.hash = Hashes.of(revision, dataset, revision.geometryHash());
        revision.persist();
        head.latestRevision = revision.number;
    }

    private static PopulationEntity population(ColumnEntity column, double total) {
        return PopulationEntity.<PopulationEntity>find("from PopulationEntity p where p.values = ?1", column)
                .singleResultOptional()
                .orElseGet(() -> {
                    PopulationEntity population = new PopulationEntity();
                    population.values = column;
                    population.total = total;
                    population.persist();
                    return population;
                });
    }

    private static DatasetEntity describe(Imported imported) {
        Shapes shapes = imported.shapes();
        double[] bounds = MapSource.bounds(shapes.vertices());
        DatasetEntity head = new DatasetEntity();
        head.kind = imported.dataset().kind();
        head.readOptions = Json.write(Upload.shown(imported.options()));
        head.vertexCount = imported.dataset().size();
        head.polygons = Tiles.hasPolygons(shapes);
        head.schematic = shapes.schematic();
        head.west = bounds[0];
        head.south = bounds[1];
        head.east = bounds[2];
        head.north = bounds[3];
        head.geometryHash = Hashes.of(shapes);
        return head;
    }

    void copyVertices(
            Rows rows, int[] chosen, Dataset dataset, Shapes shapes, Revision.Anchors anchors, Monitor monitor) {
        boolean map = dataset.kind() == Dataset.Kind.MAP;
        Footprints at = dataset.footprints();
        WKBWriter wkb = new WKBWriter();
        bulk.insert(
                "vertices",
                "dataset_id, vertex, kind, code, name, lon, lat, x, y, area, perimeter, geometry",
                chosen.length,
                (index, row) -> {
                    report(monitor, map ? "Storing units" : "Storing computers", index, chosen.length);
                    int v = chosen[index];
                    row.bigint(rows.dataset())
                            .integer(rows.vertices()[v])
                            .text(map ? UnitEntity.KIND : ComputerEntity.KIND);
                    row.text(dataset.id(v)).text(dataset.name(v));
                    row.number(anchors.lon()[v])
                            .number(anchors.lat()[v])
                            .number(at.x()[v])
                            .number(at.y()[v]);
                    row.number(at.area()[v])
                            .number(at.perimeter()[v])
                            .bytes(wkb.write(shapes.vertices().get(v)));
                });
    }

    void copyEdges(Rows rows, int[] chosen, Dataset dataset, Shapes shapes, Monitor monitor) {
        boolean map = dataset.kind() == Dataset.Kind.MAP;
        Edges edges = dataset.edges();
        Graph graph = dataset.graph();
        WKBWriter wkb = new WKBWriter();
        bulk.insert(
                "edges",
                "dataset_id, edge, kind, code, from_vertex, to_vertex, added_in, length, border, geometry, capacity",
                chosen.length,
                (index, row) -> {
                    report(monitor, map ? "Storing neighbors" : "Storing links", index, chosen.length);
                    int e = chosen[index];
                    row.bigint(rows.dataset())
                            .integer(rows.edges()[e])
                            .text(map ? NeighborPairEntity.KIND : LinkEntity.KIND);
                    row.text(edges.ids().isEmpty() ? null : edges.id(e));
                    row.integer(rows.vertices()[graph.from(e)])
                            .integer(rows.vertices()[graph.to(e)])
                            .integer(rows.revision());
                    row.number(edges.lengths()[e]).number(edges.borders()[e]);
                    row.bytes(
                            shapes.edges().isEmpty()
                                    ? null
                                    : wkb.write(shapes.edges().get(e)));
                    if (edges.capacities()[e] == Edges.NO_CAPACITY) {
                        row.missing();
                    } else {
                        row.bigint(edges.capacities()[e]);
                    }
                });
    }

    private static void report(Monitor monitor, String stage, int row, int count) {
        if (row % ROWS_PER_REPORT == 0) {
            monitor.at(stage, (double) row / count);
        }
    }
}
