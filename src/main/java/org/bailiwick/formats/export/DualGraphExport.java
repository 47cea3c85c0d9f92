package org.bailiwick.formats.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;

/** Writes a map and its plan in NetworkX's adjacency format, with the attributes that GerryChain's updaters read. */
final class DualGraphExport {
    /** Outer boundary shorter than this share of a unit's perimeter is rounding error. */
    private static final double NEGLIGIBLE = 1e-4;

    private DualGraphExport() {}

    static void write(PlanExport plan, OutputStream out) throws IOException {
        Dataset dataset = plan.dataset();
        List<Column> nodeFields = GraphAttributes.ofNodes(plan, measures(dataset));
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            json.writeBooleanField("directed", false);
            json.writeBooleanField("multigraph", false);
            json.writeObjectFieldStart("graph");
            JsonOutput.writeFields(json, GraphAttributes.ofGraph(plan), 0);
            json.writeEndObject();
            json.writeArrayFieldStart("nodes");
            for (int v = 0; v < dataset.size(); v++) {
                writeItem(json, dataset.id(v), nodeFields, v);
            }
            json.writeEndArray();
            writeAdjacency(json, plan);
            json.writeEndObject();
        }
    }

    private static void writeAdjacency(JsonGenerator json, PlanExport plan) throws IOException {
        Edges edges = plan.dataset().edges().withBridges(plan.bridges());
        List<Column> fields = GraphAttributes.ofEdges(plan, edges);
        Graph graph = edges.graph();
        json.writeArrayFieldStart("adjacency");
        for (int v = 0; v < graph.vertexCount(); v++) {
            json.writeStartArray();
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                writeItem(json, plan.dataset().id(graph.head(arc)), fields, graph.edge(arc));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void writeItem(JsonGenerator json, String id, List<Column> fields, int row) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        JsonOutput.writeFields(json, fields, row);
        json.writeEndObject();
    }

    private static List<Column> measures(Dataset dataset) {
        if (!dataset.footprints().hasAreas()) {
            return List.of();
        }
        double[] perimeter = dataset.footprints().perimeter();
        double[] outer = perimeter.clone();
        for (int e = 0; e < dataset.graph().edgeCount(); e++) {
            outer[dataset.graph().from(e)] -= dataset.edges().borders()[e];
            outer[dataset.graph().to(e)] -= dataset.edges().borders()[e];
        }
        Arrays.setAll(outer, v -> outer[v] > NEGLIGIBLE * perimeter[v] ? outer[v] : 0);
        return List.of(
                new Column.Numbers("area", dataset.footprints().area()),
                new Column.Numbers(
                        "boundary_node", Arrays.stream(outer).map(Math::signum).toArray()),
                new Column.Numbers("boundary_perim", outer));
    }
}
