package org.bailiwick.formats.network;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bailiwick.formats.edges.GraphCrs;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextTally;

/**
 * Reads lists of nodes and edges in JSON, as NetworkX, D3, vis.js, graphology and Cytoscape write them, and the JSON
 * Graph Format. An adjacency list gives every edge once in each direction.
 */
final class NodeLinkParser {
    private final JsonParser json;
    private final TextTally tally;
    private final GraphFile.Builder graph;
    private final List<Map<String, String>> nodes = new ArrayList<>();
    private final List<Map<String, String>> edges = new ArrayList<>();
    private final List<List<Map<String, String>>> adjacency = new ArrayList<>();
    private boolean directed;
    /** Whether the nodes are Cytoscape's elements, where the parent of a node is a box around it. */
    private boolean compound;

    private NodeLinkParser(JsonParser json, GraphFile.Builder graph) {
        this.json = json;
        this.graph = graph;
        tally = new TextTally(graph.source());
    }

    static void parse(Path file, Reading reading, GraphFile.Builder graph) {
        try (JsonParser json = JsonFile.openWithin(Limits.CELLS, file, reading)) {
            NodeLinkParser parser = new NodeLinkParser(json, graph);
            parser.readGraph();
            new NodeReferences(graph.source(), parser.nodes, parser.edges, reading).resolve();
            parser.build();
        } catch (IOException e) {
            throw Damage.of(graph.source(), e);
        }
    }

    private void readGraph() throws IOException {
        JsonFile.members(json, name -> {
            switch (name) {
                case "directed" -> directed = JsonFile.text(json).equals("true");
                case "crs" -> graph.describe(name, GraphCrs.value(json));
                case "graph" -> readInnerGraph();
                case "elements" -> readElements();
                case "nodes", "vertices" -> readNodes();
                case "links", "edges" -> readEdges();
                case "adjacency" -> JsonFile.elements(json, this::readNeighbors);
                default -> json.skipChildren();
            }
        });
    }

    /** The graph's attributes, or in the JSON Graph Format the graph itself. */
    private void readInnerGraph() throws IOException {
        if (json.isExpectedStartObjectToken()) {
            readGraph();
        } else {
            graph.describe("crs", GraphCrs.read(json));
        }
    }

    private void readElements() throws IOException {
        compound = true;
        if (json.isExpectedStartObjectToken()) {
            readGraph();
        } else if (json.isExpectedStartArrayToken()) {
            JsonFile.elements(json, () -> {
                Map<String, String> item = readItem();
                (item.containsKey("source") && item.containsKey("target") ? edges : nodes).add(item);
            });
        }
    }

    /** A list of nodes or of their ids, or an object that has the ids as its keys. */
    private void readNodes() throws IOException {
        if (json.isExpectedStartObjectToken()) {
            JsonFile.members(json, id -> nodes.add(GraphFile.Builder.item(Map.of("id", id), readItem())));
        } else if (json.isExpectedStartArrayToken()) {
            JsonFile.elements(
                    json,
                    () -> nodes.add(
                            json.isExpectedStartObjectToken() ? readItem() : new LinkedHashMap<>(Map.of("id", id()))));
        }
    }

    private void readEdges() throws IOException {
        if (!json.currentToken().isScalarValue()) {
            JsonFile.elements(json, () -> edges.add(json.isExpectedStartArrayToken() ? readEnds() : readItem()));
        }
    }

    /** An edge as a list: its two ends, and perhaps its attributes or its weight. */
    private Map<String, String> readEnds() throws IOException {
        Map<String, String> edge = new LinkedHashMap<>();
        JsonFile.elements(json, () -> {
            if (edge.size() < 2) {
                edge.put(edge.isEmpty() ? "source" : "target", id());
            } else if (json.isExpectedStartObjectToken()) {
                readItem().forEach(edge::putIfAbsent);
            } else {
                edge.put("item " + (edge.size() + 1), JsonFile.text(json));
            }
            requireFew(edge);
        });
        return edge;
    }

    private void requireFew(Map<String, String> item) {
        if (item.size() > Limits.FIELDS) {
            throw Limits.passed(Limits.FIELDS, graph.source(), "attributes", JsonFile.place(json), Limits.CUT_DOWN);
        }
    }

    private void readNeighbors() throws IOException {
        List<Map<String, String>> neighbors = new ArrayList<>();
        JsonFile.elements(json, () -> neighbors.add(readItem()));
        adjacency.add(neighbors);
    }

    private Map<String, String> readItem() throws IOException {
        Map<String, String> item = new LinkedHashMap<>();
        JsonFile.members(json, name -> {
            if (name.matches("id|source|target")) {
                item.put(name, id());
            } else if (json.isExpectedStartObjectToken() && name.matches("data|attributes|metadata|properties")) {
                readItem().forEach(item::putIfAbsent);
            } else if (json.isExpectedStartArrayToken() && LinkRisks.isHeader(name)) {
                item.put(name, JsonFile.joined(json, ";", graph.source()));
            } else {
                item.put(name, JsonFile.text(json));
            }
            requireFew(item);
            tally.add(item.getOrDefault(name, ""), () -> JsonFile.place(json));
        });
        return item;
    }

    /** A plain id, a tuple such as [3, 4], or a whole node, which D3 puts in the place of its id. */
    private String id() throws IOException {
        if (json.isExpectedStartObjectToken()) {
            Map<String, String> node = readItem();
            return node.getOrDefault("id", node.getOrDefault("index", node.getOrDefault("name", "")));
        }
        if (!json.isExpectedStartArrayToken()) {
            return JsonFile.text(json);
        }
        return JsonFile.joined(json, ",", graph.source());
    }

    private void build() {
        if (adjacency.size() > nodes.size()) {
            throw Damage.of(graph.source(), "it has more adjacency lists than nodes");
        }
        Set<String> parents =
                nodes.stream().map(node -> node.getOrDefault("parent", "")).collect(Collectors.toSet());
        for (Map<String, String> node : nodes) {
            graph.addNode(node, compound && parents.contains(node.get("id")));
        }
        edges.forEach(edge -> graph.addEdge(edge, directed));
        for (int node = 0; node < adjacency.size(); node++) {
            for (Map<String, String> edge : adjacency.get(node)) {
                edge.put("source", nodes.get(node).getOrDefault("id", ""));
                edge.put("target", Objects.requireNonNullElse(edge.remove("id"), ""));
                graph.addEdge(edge, true);
            }
        }
    }
}
