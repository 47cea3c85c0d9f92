package org.bailiwick.formats.netbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A row of the list of circuits.
 *
 * @param bitsPerSecond the least of its committed rate and its port speeds, or {@link Port#UNKNOWN_RATE}
 */
record Circuit(long id, String name, String provider, boolean inService, long bitsPerSecond) {
    /** Installations add statuses of their own, so only those that are known to mean it count. */
    private static final Set<String> OUT_OF_SERVICE =
            Set.of("planned", "provisioning", "offline", "deprovisioning", "decommissioned");

    static Circuit of(JsonNode row) {
        return new Circuit(
                row.path("id").asLong(),
                Port.text(row.path("cid")),
                Port.text(row.path("provider").path("name")),
                isInService(Port.choice(row.path("status"))),
                Stream.of(
                                row.path("commit_rate"),
                                row.path("termination_a").path("port_speed"),
                                row.path("termination_z").path("port_speed"))
                        .mapToLong(Port::kilobits)
                        .min()
                        .orElseThrow());
    }

    static boolean isInService(String status) {
        return !OUT_OF_SERVICE.contains(status.toLowerCase(Locale.ROOT));
    }
}
