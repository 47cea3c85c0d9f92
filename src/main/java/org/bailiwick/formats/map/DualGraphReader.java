package org.bailiwick.formats.map;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.GraphCrs;
import org.bailiwick.formats.layer.FieldCollector;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Words;

/**
 * Streams NetworkX's adjacency JSON, in which GerryChain keeps its dual graphs. Its areas and perimeters state no unit,
 * so they are not taken for ground measures. The shared borders are kept as they are, to be written again.
 */
public final class DualGraphReader {
    private final String source;
    private final JsonParser json;
    private final Reading reading;
    private final FieldCollector fields;
    private final List<List<Neighbor>> adjacency = new ArrayList<>();

    private final Map<String, Integer> rowOfKey = new HashMap<>();
    private String crs = "";

    /** @param border NaN where the file gives none */
    private record Neighbor(String key, double border) {}

    private DualGraphReader(String source, JsonParser json, Reading reading) {
        this.source = source;
        this.json = json;
        this.reading = reading;
        this.fields = new FieldCollector(source);
    }

    public static Imported read(Path file, Reading reading) throws IOException {
        try (JsonParser json = JsonFile.openWithin(Limits.VALUES, file, reading)) {
            return new DualGraphReader(String.valueOf(file.getFileName()), json, reading).readGraph();
        }
    }

    private Imported readGraph() throws IOException {
        JsonFile.members(json, name -> {
            switch (name) {
                case "graph" -> crs = GraphCrs.read(json);
                case "nodes" -> JsonFile.elements(json, this::readNode);
                case "adjacency" -> JsonFile.elements(json, this::readNeighbors);
                default -> json.skipChildren();
            }
        });
        int count = rowOfKey.size();
        if (adjacency.size() != count) {
            throw Damage.of(
                    source,
                    "it has " + Words.count(count, "node") + " but " + Words.count(adjacency.size(), "list")
                            + " of neighbors");
        }
        Attributes attributes = Attributes.of(source, count, fields.finish(), "node");
        Units units = Units.read(attributes, IntStream.range(0, count).toArray(), reading);
        Pairs pairs = new Pairs(units);
        for (int row = 0; row < count; row++) {
            for (Neighbor listed : adjacency.get(row)) {
                String key = listed.key();
                Integer neighbor = rowOfKey.get(key);
                if (neighbor == null) {
                    throw Damage.of(source, attributes.place(row) + " has the unknown neighbor \"" + key + "\"");
                }
                pairs.add(row, neighbor, listed.border());
            }
        }
        Edges edges = pairs.edges(source, reading).withBorders(pairs.measures());
        return PointMaps.of(units, Places.read(attributes, units, crs, reading), edges, reading);
    }

    private void readNode() throws IOException {
        reading.monitor().at("Reading " + source, Double.NaN);
        int row = rowOfKey.size();
        JsonFile.members(json, name -> {
            if (name.equals("id")) {
                String key = readKey();
                rowOfKey.putIfAbsent(key, row);
                fields.text(name, key);
            } else {
                fields.readValue(name, json);
            }
        });
        if (rowOfKey.size() != row + 1) {
            throw Damage.of(source, "node " + (row + 1) + " has no id of its own");
        }
        fields.endRow();
    }

    private void readNeighbors() throws IOException {
        reading.monitor().at("Reading " + source, Double.NaN);
        List<Neighbor> neighbors = new ArrayList<>();
        JsonFile.elements(json, () -> readNeighbor(neighbors));
        adjacency.add(neighbors);
        Limits.require(adjacency.size(), Limits.UNITS, source, "units");
    }

    private void readNeighbor(List<Neighbor> neighbors) throws IOException {
        List<String> keys = new ArrayList<>(1);
        double[] border = {Double.NaN};
        JsonFile.members(json, name -> {
            if (name.equals("id")) {
                keys.add(readKey());
            } else if (name.equals("shared_perim") && json.currentToken().isNumeric()) {
                border[0] = json.getDoubleValue();
            } else {
                json.skipChildren();
            }
        });
        double known = Double.isFinite(border[0]) && border[0] >= 0 ? border[0] : Double.NaN;
        keys.forEach(key -> neighbors.add(new Neighbor(key, known)));
    }

    /** The nodes of a grid have keys such as [3, 4], which become "3,4". */
    private String readKey() throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            return JsonFile.text(json);
        }
        return JsonFile.joined(json, ",", source);
    }
}
