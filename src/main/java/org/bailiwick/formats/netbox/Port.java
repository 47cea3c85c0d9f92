package org.bailiwick.formats.netbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of the list of interfaces.
 *
 * @param bitsPerSecond {@link #UNKNOWN_RATE} where neither its speed nor its type says
 * @param circuit the circuit that its cable is plugged into, as far as this row describes it
 * @param ends where its path ends; empty unless they are reachable
 */
record Port(
        Named self,
        Named device,
        Use use,
        long bitsPerSecond,
        Plug plug,
        Optional<Circuit> circuit,
        boolean toProvider,
        List<End> ends) {
    /** Larger than any rate, so that the least of several is a known one. */
    static final long UNKNOWN_RATE = Long.MAX_VALUE;

    private static final Pattern ETHERNET = Pattern.compile("(\\d{1,4}(?:\\.\\d)?)([gt]?)base");
    private static final Pattern FIBRE_CHANNEL = Pattern.compile("(\\d{1,3})gfc");
    private static final Pattern SONET = Pattern.compile("sonet-oc(\\d{1,4})");
    private static final long OC1_BITS_PER_SECOND = 51_840_000;
    /** 100 Pbit/s, which leaves room to add links up. */
    private static final double MOST_KILOBITS = 1e14;

    /** An object of NetBox. Its name is empty where it has none. */
    record Named(long id, String name) {
        static Named of(JsonNode object) {
            return new Named(object.path("id").asLong(), text(object.path("name")));
        }
    }

    /** An interface with its device, or a provider's network twice. */
    record End(Named port, Named owner) {}

    enum Use {
        DATA,
        MANAGEMENT,
        DISABLED,
        /** Its traffic runs over other interfaces, which would count twice. */
        VIRTUAL
    }

    enum Plug {
        NOTHING,
        PATCH_PANEL,
        OTHER
    }

    static Port of(JsonNode row) {
        String type = choice(row.path("type"));
        String farType = text(row.path("connected_endpoints_type"));
        boolean toProvider = farType.equals("circuits.providernetwork");
        boolean linked = row.path("connected_endpoints_reachable").asBoolean()
                && (toProvider || farType.equals("dcim.interface"));
        JsonNode circuit = row.path("link_peers").path(0).path("circuit");
        long speed = kilobits(row.path("speed"));
        return new Port(
                Named.of(row),
                Named.of(row.path("device")),
                use(row, type),
                speed == UNKNOWN_RATE ? rateOf(type) : speed,
                plug(row),
                circuit.isObject() ? Optional.of(Circuit.of(circuit)) : Optional.empty(),
                toProvider,
                (linked ? row.path("connected_endpoints").valueStream() : Stream.<JsonNode>empty())
                        .map(end -> new End(Named.of(end), Named.of(toProvider ? end : end.path("device"))))
                        .toList());
    }

    private static Use use(JsonNode row, String type) {
        if (type.matches("virtual|lag|bridge")) {
            return Use.VIRTUAL;
        }
        if (!row.path("enabled").asBoolean(true)) {
            return Use.DISABLED;
        }
        return row.path("mgmt_only").asBoolean() ? Use.MANAGEMENT : Use.DATA;
    }

    private static Plug plug(JsonNode row) {
        if (text(row.path("link_peers_type")).matches("dcim\\.(front|rear)port")) {
            return Plug.PATCH_PANEL;
        }
        return row.hasNonNull("cable") ? Plug.OTHER : Plug.NOTHING;
    }

    /** The rate in a type's name, such as 10gbase-x-sfpp. */
    private static long rateOf(String type) {
        Matcher ethernet = ETHERNET.matcher(type);
        if (ethernet.lookingAt()) {
            int zeros = switch (ethernet.group(2)) {
                case "g" -> 9;
                case "t" -> 12;
                default -> 6;
            };
            return new BigDecimal(ethernet.group(1)).movePointRight(zeros).longValue();
        }
        Matcher channel = FIBRE_CHANNEL.matcher(type);
        if (channel.lookingAt()) {
            return Long.parseLong(channel.group(1)) * 1_000_000_000;
        }
        Matcher sonet = SONET.matcher(type);
        return sonet.matches() ? Long.parseLong(sonet.group(1)) * OC1_BITS_PER_SECOND : UNKNOWN_RATE;
    }

    /** Bit/s of a rate in NetBox's kbit/s. Forms leave 0 where nothing is known. */
    static long kilobits(JsonNode rate) {
        double kilobits = rate.asDouble();
        return kilobits > 0 && kilobits <= MOST_KILOBITS ? Math.round(kilobits * 1000) : UNKNOWN_RATE;
    }

    static String text(JsonNode value) {
        return value.asText("").strip();
    }

    /** The value of a choice such as {"value": "active", "label": "Active"}. */
    static String choice(JsonNode choice) {
        return text(choice.isObject() ? choice.path("value") : choice);
    }
}
