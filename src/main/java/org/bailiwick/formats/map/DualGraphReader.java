package org.bailiwick.formats.map;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.bailiwick.formats.layer.FieldCollector;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.Words;

/**
 * Streams NetworkX's adjacency JSON, in which GerryChain keeps its dual graphs. Its areas and perimeters state no unit,
 * so they are not taken for ground measures.
 */
public final class DualGraphReader {
    private final String source;
    private final JsonParser json;
    private final Reading reading;
    private final FieldCollector fields;
    /** For each node, the keys of its neighbors. */
    private final List<List<String>> adjacency = new ArrayList<>();

    private final Map<String, Integer> rowOfKey = new HashMap<>();

    private DualGraphReader(String source, JsonParser json, Reading reading) {
        this.source = source;
        this.json = json;
        this.reading = reading;
        this.fields = new FieldCollector(source);
    }

    public static Imported read(Path file, Reading reading) throws IOException {
        try (JsonParser json = JsonFile.open(file, reading)) {
            return new DualGraphReader(String.valueOf(file.getFileName()), json, reading).readGraph();
        }
    }

    private Imported readGraph() throws IOException {
        JsonFile.members(json, name -> {
            switch (name) {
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
            for (String key : adjacency.get(row)) {
                Integer neighbor = rowOfKey.get(key);
                if (neighbor == null) {
                    throw Damage.of(source, attributes.place(row) + " has the unknown neighbor \"" + key + "\"");
                }
                pairs.add(row, neighbor, Double.NaN);
            }
        }
        return PointMaps.of(units, Places.read(attributes, units, reading), pairs.edges(source, reading), reading);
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
        List<String> keys = new ArrayList<>();
        JsonFile.elements(
                json,
                () -> JsonFile.members(json, name -> {
                    if (name.equals("id")) {
                        keys.add(readKey());
                    } else {
                        json.skipChildren();
                    }
                }));
        adjacency.add(keys);
        Limits.require(adjacency.size(), Limits.UNITS, source, "units");
    }

    /** The nodes of a grid have keys such as [3, 4], which become "3,4". */
    private String readKey() throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            return JsonFile.text(json);
        }
        StringJoiner parts = new StringJoiner(",");
        JsonFile.elements(json, () -> parts.add(JsonFile.text(json)));
        return parts.toString();
    }
}
