package org.bailiwick.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.DataFile;
import org.jspecify.annotations.Nullable;

/** Reads one entry of a catalogue of files from JSON. */
final class DataFiles {
    private static final List<String> FIELDS =
            List.of("id", "size", "reads", "current", "pinned", "minCopies", "maxCopies");

    private final JsonNode entry;
    private final String id;

    private DataFiles(JsonNode entry) {
        this.entry = entry;
        id = entry.path("id").asText("");
    }

    static DataFile read(JsonNode entry) {
        return new DataFiles(entry).file();
    }

    private DataFile file() {
        if (id.isBlank()) {
            throw new BadInputException(
                    "Every entry of \"files\" needs an \"id\" and a \"size\", as in {\"id\": \"run7\", \"size\": \"40 GB\"}.");
        }
        entry.fieldNames().forEachRemaining(field -> {
            if (!FIELDS.contains(field)) {
                throw refusal(field, "is not known. Choose from " + String.join(", ", FIELDS));
            }
        });
        long size = ByteSize.parse(entry.path("size").asText())
                .orElseThrow(() -> refusal("size", "must be bytes, such as 4000 or \"40 GB\""));
        return new DataFile(
                id, size, reads(), hosts("current"), hosts("pinned"), count("minCopies"), count("maxCopies"));
    }

    private Map<String, Double> reads() {
        if (entry.hasNonNull("reads") && !entry.get("reads").isObject()) {
            throw refusal("reads", "must give computers their counts, as in {\"east\": 5}");
        }
        Map<String, Double> reads = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> reader : entry.path("reads").properties()) {
            double count = reader.getValue().asDouble();
            if (!reader.getValue().isNumber() || !Double.isFinite(count) || count < 0) {
                throw refusal("reads", "must be a number of 0 or more for " + reader.getKey());
            }
            reads.put(reader.getKey(), count);
        }
        return Collections.unmodifiableMap(reads);
    }

    private List<String> hosts(String field) {
        if (entry.hasNonNull(field)
                && (!entry.get(field).isArray()
                        || entry.get(field).valueStream().anyMatch(JsonNode::isContainerNode))) {
            throw refusal(field, "must be a list of the computers' ids");
        }
        return entry.path(field).valueStream().map(JsonNode::asText).toList();
    }

    private @Nullable Integer count(String field) {
        if (!entry.hasNonNull(field)) {
            return null;
        }
        JsonNode value = entry.get(field);
        if (!value.canConvertToExactIntegral() || !value.canConvertToInt() || value.asInt() < 0) {
            throw refusal(field, "must be a whole number of 0 or more");
        }
        return value.asInt();
    }

    private BadInputException refusal(String field, String fault) {
        return new BadInputException("\"" + field + "\" of the file " + id + " " + fault + ".");
    }
}
