package org.bailiwick.server.datasets;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.server.http.Refusal;

/** All that a revision knows about one unit or computer. */
public record UnitDetail(int index, String id, String name, double[] bounds, List<Value> values, int[] neighbors) {
    public record Value(String column, String text) {}

    public static UnitDetail of(int index, Dataset dataset, Shapes shapes) {
        if (index < 0 || index >= dataset.size()) {
            throw Refusal.notFound(dataset.noun() + " with the index " + index);
        }
        Graph graph = dataset.graph();
        return new UnitDetail(
                index,
                dataset.id(index),
                dataset.name(index),
                MapSource.bounds(List.of(shapes.vertices().get(index))),
                dataset.vertices().columns().stream()
                        .map(column -> new Value(column.name(), column.text(index)))
                        .toList(),
                IntStream.range(graph.firstArc(index), graph.endArc(index))
                        .map(graph::head)
                        .distinct()
                        .sorted()
                        .toArray());
    }
}
