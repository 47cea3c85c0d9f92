package org.bailiwick.server.datasets;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.server.store.Bulk;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Stores the computers and links of a network's next revision, sharing the rows of those that stay as they were. */
@Singleton
@Transactional(Transactional.TxType.MANDATORY)
class TopologyWriter {
    private final Bulk bulk;
    private final DatasetWriter writer;

    /** All that a row of vertices holds about a computer. */
    private record VertexRow(String id, String name, double x, double y, Geometry shape) {}

    /** All that a row of edges holds, with its links. Its ends are numbers of rows. */
    private record EdgeRow(
            String id,
            int from,
            int to,
            double length,
            long capacity,
            @Nullable Geometry route,
            List<LinkRow> links) {}

    private record LinkRow(String id, long capacity, double length, String risk) {}

    TopologyWriter(Bulk bulk, DatasetWriter writer) {
        this.bulk = bulk;
        this.writer = writer;
    }

    TopologyEntity store(Revision parent, Shapes parentShapes, Dataset network, Shapes shapes) {
        long id = parent.datasetId();
        int[] formerVertices = RowNumbers.ofVertices(RevisionEntity.require(id, parent.number()));
        int firstVertex = Math.toIntExact(VertexEntity.count("datasetId", id));
        int firstEdge = Math.toIntExact(EdgeEntity.count("datasetId", id));
        TopologyEntity topology = new TopologyEntity();
        topology.vertices = numbers(
                vertexRows(parent.dataset(), parentShapes), formerVertices, vertexRows(network, shapes), firstVertex);
        topology.edges = numbers(
                edgeRows(parent.dataset(), parentShapes, formerVertices),
                parent.edgeNumbers(),
                edgeRows(network, shapes, topology.vertices),
                firstEdge);

        DatasetWriter.Rows rows = new DatasetWriter.Rows(id, parent.number() + 1, topology.vertices, topology.edges);
        writer.copyVertices(
                rows,
                where(network.size(), v -> rows.vertices()[v] >= firstVertex),
                network,
                shapes,
                Revision.Anchors.of(shapes),
                Monitor.NONE);
        Edges edges = network.edges();
        Edges named = edges.withIds(
                IntStream.range(0, rows.edges().length).mapToObj(edges::id).toList());
        writer.copyEdges(
                rows,
                where(rows.edges().length, e -> rows.edges()[e] >= firstEdge),
                network.withEdges(named),
                shapes,
                Monitor.NONE);
        PhysicalLinks links = edges.physicalLinks();
        LinkRows.store(
                bulk,
                id,
                links,
                where(links.count(), link -> rows.edges()[links.edges()[link]] >= firstEdge),
                rows.edges());

        double[] bounds = MapSource.bounds(shapes.vertices());
        topology.datasetId = id;
        topology.schematic = shapes.schematic();
        topology.west = bounds[0];
        topology.south = bounds[1];
        topology.east = bounds[2];
        topology.north = bounds[3];
        topology.geometryHash = Hashes.of(shapes);
        topology.persist();
        return topology;
    }

    /** For each present row the number of an equal former one, or else the next that is free. */
    private static <R> int[] numbers(List<R> former, int[] formerNumbers, List<R> present, int firstFree) {
        Map<R, Integer> known = new HashMap<>();
        for (int i = 0; i < former.size(); i++) {
            known.put(former.get(i), formerNumbers[i]);
        }
        int[] numbers = new int[present.size()];
        int free = firstFree;
        for (int i = 0; i < numbers.length; i++) {
            Integer shared = known.remove(present.get(i));
            numbers[i] = shared == null ? free++ : shared;
        }
        return numbers;
    }

    private static List<VertexRow> vertexRows(Dataset network, Shapes shapes) {
        Footprints at = network.footprints();
        return IntStream.range(0, network.size())
                .mapToObj(v -> new VertexRow(
                        network.id(v),
                        network.name(v),
                        at.x()[v],
                        at.y()[v],
                        shapes.vertices().get(v)))
                .toList();
    }

    private static List<EdgeRow> edgeRows(Dataset network, Shapes shapes, int[] vertexNumbers) {
        Edges edges = network.edges();
        Graph graph = network.graph();
        List<EdgeRow> rows = IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> new EdgeRow(
                        edges.id(e),
                        vertexNumbers[graph.from(e)],
                        vertexNumbers[graph.to(e)],
                        edges.lengths()[e],
                        edges.capacities()[e],
                        shapes.edges().isEmpty() ? null : shapes.edges().get(e),
                        new ArrayList<>()))
                .toList();
        PhysicalLinks links = edges.physicalLinks();
        for (int link = 0; link < links.count(); link++) {
            rows.get(links.edges()[link])
                    .links()
                    .add(new LinkRow(
                            links.ids().get(link),
                            links.capacities()[link],
                            links.lengths()[link],
                            links.risks().get(link)));
        }
        return rows;
    }

    private static int[] where(int count, IntPredicate holds) {
        return IntStream.range(0, count).filter(holds).toArray();
    }
}
