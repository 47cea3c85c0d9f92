package org.bailiwick.formats.plan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.bailiwick.formats.table.Table;

/** The lists that the graph exports write as JSON text. */
final class JsonLists {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonLists() {}

    /** An empty cell is an empty list. */
    static JsonNode read(Table table, int row, int column) {
        String cell = table.cell(row, column);
        try {
            JsonNode list = MAPPER.readTree(cell.isEmpty() ? "[]" : cell);
            if (list.isArray()) {
                return list;
            }
        } catch (JsonProcessingException e) {
            throw table.refusal(row, column, "which is not valid JSON. Export the plan again.");
        }
        throw table.refusal(row, column, "which is no list. Export the plan again.");
    }
}
