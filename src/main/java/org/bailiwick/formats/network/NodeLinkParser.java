package org.bailiwick.formats.network;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bailiwick.formats.edges.GraphCrs;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Reading;

/** Reads NetworkX's node-link and adjacency JSON. An adjacency list gives every edge once in each direction. */
final class NodeLinkParser {
    private final JsonParser json;
    private final GraphFile.Builder graph;
    private final List<String> ids = new ArrayList<>();
    private final List<List<Map<String, String>>> adjacency = new ArrayList<>();
    private boolean directed;

    private NodeLinkParser(JsonParser json, GraphFile.Builder graph) {
        this.json = json;
        this.graph = graph;
    }

    static void parse(Path file, Reading reading, GraphFile.Builder graph) {
        try (JsonParser json = JsonFile.open(file, reading)) {
            new NodeLinkParser(json, graph).readGraph();
        } catch (IOException e) {
            throw Damage.of(graph.source(), e);
        }
    }

    private void readGraph() throws IOException {
        JsonFile.members(json, name -> {
            switch (name) {
                case "directed" -> directed = JsonFile.text(json).equals("true");
                case "graph" -> graph.describe("crs", GraphCrs.read(json));
                case "nodes" -> JsonFile.elements(json, this::readNode);
                case "links", "edges" -> JsonFile.elements(json, () -> graph.addEdge(readItem(), false));
                case "adjacency" -> JsonFile.elements(json, this::readNeighbors);
                default -> json.skipChildren();
            }
        });
        if (adjacency.size() > ids.size()) {
            throw Damage.of(graph.source(), "it has more adjacency lists than nodes");
        }
        for (int node = 0; node < adjacency.size(); node++) {
            for (Map<String, String> edge : adjacency.get(node)) {
                edge.put("source", ids.get(node));
                edge.put("target", Objects.requireNonNullElse(edge.remove("id"), ""));
                graph.addEdge(edge, true);
            }
        }
        if (directed) {
            graph.directAll();
        }
    }

    /** Where nodes have no ids, links name them by their places in the list. */
    private void readNode() throws IOException {
        Map<String, String> node = readItem();
        ids.add(node.computeIfAbsent("id", unused -> String.valueOf(ids.size())));
        graph.addNode(node);
    }

    private void readNeighbors() throws IOException {
        List<Map<String, String>> edges = new ArrayList<>();
        JsonFile.elements(json, () -> edges.add(readItem()));
        adjacency.add(edges);
    }

    private Map<String, String> readItem() throws IOException {
        Map<String, String> item = new LinkedHashMap<>();
        JsonFile.members(json, name -> item.put(name, JsonFile.text(json)));
        return item;
    }
}
