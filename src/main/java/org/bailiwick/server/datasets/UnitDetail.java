package org.bailiwick.server.datasets;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.networks.LinkView;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** All that a revision knows about one unit or computer. */
public record UnitDetail(
        int index,
        String id,
        String name,
        @Schema(ref = "Bounds") double[] bounds,
        List<Value> values,
        int[] neighbors,
        List<LinkView> links) {
    public record Value(String column, String text) {}

    /** Of a stored unit. Its values come from the revision in memory, since the database keeps a column as one array. */
    static UnitDetail of(int index, Revision revision) {
        Dataset dataset = revision.dataset();
        VertexEntity unit = VertexEntity.at(revision.datasetId(), index)
                .orElseThrow(() -> Refusal.notFound(dataset.noun() + " with the index " + index));
        return new UnitDetail(
                index,
                unit.code,
                unit.name,
                unit.bounds(),
                values(index, dataset),
                unit.neighbors(revision.number()),
                LinkView.at(dataset, index));
    }

    /** Of a unit that is not stored yet, or a computer of an edited network. */
    public static UnitDetail of(int index, Dataset dataset, Shapes shapes) {
        Graph graph = dataset.graph();
        return new UnitDetail(
                index,
                dataset.id(index),
                dataset.name(index),
                MapSource.bounds(List.of(shapes.vertices().get(index))),
                values(index, dataset),
                IntStream.range(graph.firstArc(index), graph.endArc(index))
                        .map(graph::head)
                        .distinct()
                        .sorted()
                        .toArray(),
                LinkView.at(dataset, index));
    }

    private static List<Value> values(int index, Dataset dataset) {
        return dataset.vertices().columns().stream()
                .map(column -> new Value(column.name(), column.text(index)))
                .toList();
    }
}
