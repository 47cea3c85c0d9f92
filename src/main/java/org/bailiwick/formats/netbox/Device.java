package org.bailiwick.formats.netbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bailiwick.formats.netbox.Port.Named;

/**
 * A row of the list of devices.
 *
 * @param fields its position, and its custom fields that hold one value, by name
 */
record Device(Named self, Named site, Named rack, String role, String status, Map<String, String> fields) {
    static Device of(JsonNode row) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (row.hasNonNull("latitude") && row.hasNonNull("longitude")) {
            fields.put("lon", Port.text(row.path("longitude")));
            fields.put("lat", Port.text(row.path("latitude")));
        }
        row.path("custom_fields").forEachEntry((name, value) -> {
            if (!Port.choice(value).isEmpty()) {
                fields.putIfAbsent(name, Port.choice(value));
            }
        });
        return new Device(
                Named.of(row),
                Named.of(row.path("site")),
                Named.of(row.path("rack")),
                Port.text(row.path(row.has("role") ? "role" : "device_role").path("name")),
                Port.choice(row.path("status")),
                fields);
    }
}
