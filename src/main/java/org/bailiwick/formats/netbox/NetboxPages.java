package org.bailiwick.formats.netbox;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bailiwick.Internal;
import org.bailiwick.formats.netbox.Cabling.Cable;
import org.bailiwick.formats.netbox.Port.Named;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.ProviderNetworks;
import org.bailiwick.model.Words;

/** The network on NetBox's saved pages: the devices that have a link, by id, and the providers' networks. */
@Internal
public final class NetboxPages {
    private static final String PROVIDER_PREFIX = "provider-network-";

    private final Download download;
    private final Reading reading;
    private final List<Cable> cables;
    private final Map<Long, Named> linked = new TreeMap<>();
    private final Map<Long, Named> providers = new TreeMap<>();
    private final Map<String, Long> racksByName = new HashMap<>();

    /** Refuses pages that are incomplete, or that show no link. */
    public NetboxPages(List<Path> files, Reading reading) {
        this.reading = reading;
        download = Download.read(files, reading);
        cables = Cabling.of(download, reading);
        if (cables.isEmpty()) {
            throw new BadInputException("No interface in " + Words.list(download.ports.files())
                    + " is enabled and connected to another. Record the cables in NetBox, and save the pages again.");
        }
        for (Cable cable : cables) {
            linked.put(cable.from().id(), cable.from());
            (cable.toProvider() ? providers : linked).put(cable.to().id(), cable.to());
        }
    }

    /** The first file of interfaces, for messages. */
    public String source() {
        return download.ports.files().get(0);
    }

    /** Hands over each computer's attributes by name. */
    public void computers(Consumer<Map<String, String>> nodes) {
        List<Device> known = linked.keySet().stream()
                .flatMap(id -> download.devices.find(id).stream())
                .toList();
        boolean byRack = known.stream().map(Device::site).distinct().count() == 1
                && known.stream().anyMatch(device -> device.rack().id() > 0);
        for (Named device : linked.values()) {
            Map<String, String> node = node(Long.toString(device.id()), device.name());
            download.devices.find(device.id()).ifPresent(listed -> describe(listed, byRack, node));
            nodes.accept(node);
        }
        for (Named provider : providers.values()) {
            Map<String, String> node = node(PROVIDER_PREFIX + provider.id(), provider.name());
            node.put(ProviderNetworks.COLUMN, "1");
            node.put("forbidden", "1");
            nodes.accept(node);
        }
        report(known, byRack);
    }

    /** Hands over each link's attributes by name. A link has no direction. */
    public void links(Consumer<Map<String, String>> edges) {
        for (Cable cable : cables) {
            Map<String, String> edge = new LinkedHashMap<>();
            edge.put("id", cable.name());
            edge.put("source", Long.toString(cable.from().id()));
            edge.put(
                    "target",
                    (cable.toProvider() ? PROVIDER_PREFIX : "") + cable.to().id());
            edge.put("capacity", cable.bitsPerSecond() == Port.UNKNOWN_RATE ? "" : cable.bitsPerSecond() + " bit/s");
            edge.put("risk", cable.risk());
            edges.accept(edge);
        }
    }

    private static Map<String, String> node(String id, String name) {
        Map<String, String> node = new LinkedHashMap<>();
        node.put("id", id);
        node.put("name", name);
        return node;
    }

    private void describe(Device device, boolean byRack, Map<String, String> node) {
        String rack = rack(device);
        node.put("site", device.site().name());
        node.put("rack", rack);
        node.put("role", device.role());
        node.put("status", device.status());
        node.put("domain", byRack ? rack : device.site().name());
        device.fields().forEach((name, value) -> node.put(node.containsKey(name) ? "cf_" + name : name, value));
    }

    /** The names of racks repeat, even within a site. */
    private String rack(Device device) {
        if (device.rack().id() <= 0) {
            return "";
        }
        String name = device.site().name() + " / " + device.rack().name();
        long first = racksByName.computeIfAbsent(name, unused -> device.rack().id());
        return first == device.rack().id() ? name : name + " (" + device.rack().id() + ")";
    }

    private void report(List<Device> known, boolean byRack) {
        if (known.isEmpty()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "Without the pages of /api/dcim/devices/, each device is a failure domain of its own.");
        } else {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    byRack
                            ? "All devices are at one site, so a device's rack is its failure domain."
                            : "A device's site is its failure domain. The column \"rack\" can take its place.");
            tell(
                    Notice.Kind.WARNING,
                    "These devices are on no page of devices, so each is a failure domain of its own",
                    linked.values().stream()
                            .filter(device -> download.devices.find(device.id()).isEmpty())
                            .toList());
        }
        tell(
                Notice.Kind.SKIPPED,
                "Devices without a link were left out",
                download.devices.rows().stream()
                        .map(Device::self)
                        .filter(device -> !linked.containsKey(device.id()))
                        .toList());
        tell(
                Notice.Kind.WARNING,
                "These devices are not active, but carry traffic here and may get a replica",
                known.stream()
                        .filter(device -> !device.status().matches("active|"))
                        .map(Device::self)
                        .toList());
        tell(
                Notice.Kind.ASSUMED,
                "A provider's network passes traffic on, needs none itself and cannot hold a replica",
                List.copyOf(providers.values()));
    }

    private void tell(Notice.Kind kind, String text, List<Named> things) {
        if (!things.isEmpty()) {
            List<String> names = things.stream()
                    .map(thing -> Optional.of(thing.name())
                            .filter(name -> !name.isEmpty())
                            .orElse("device " + thing.id()))
                    .toList();
            reading.notice(kind, text + ": " + Words.list(names) + ".");
        }
    }
}
