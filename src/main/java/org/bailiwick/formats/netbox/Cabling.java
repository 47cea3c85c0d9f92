package org.bailiwick.formats.netbox;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.formats.netbox.Port.End;
import org.bailiwick.formats.netbox.Port.Named;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Pairs interfaces into links. NetBox has traced their paths already, and lists each link from both ends. */
final class Cabling {
    private final Download download;
    private final List<Cable> cables = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();
    private final List<String> oneSided = new ArrayList<>();
    private final Set<String> outOfService = new LinkedHashSet<>();
    private final Set<String> unlisted = new LinkedHashSet<>();
    private int patched;

    /**
     * @param to a device, or a provider's network
     * @param bitsPerSecond or {@link Port#UNKNOWN_RATE}
     */
    record Cable(String name, Named from, Named to, boolean toProvider, long bitsPerSecond, String risk) {}

    private Cabling(Download download) {
        this.download = download;
    }

    static List<Cable> of(Download download, Reading reading) {
        Cabling cabling = new Cabling(download);
        for (Port port : download.ports.rows()) {
            port.ends().forEach(end -> cabling.connect(port, end));
        }
        cabling.report(reading);
        return cabling.cables;
    }

    private void connect(Port near, End end) {
        Optional<Port> far = near.toProvider()
                ? Optional.empty()
                : download.ports.find(end.port().id());
        boolean listedFromThere = far.filter(port -> port.self().id()
                                < near.self().id()
                        && port.ends().stream().anyMatch(back -> back.port().equals(near.self())))
                .isPresent();
        List<Port> ports = Stream.concat(Stream.of(near), far.stream()).toList();
        if (listedFromThere || ports.stream().anyMatch(port -> port.use() == Port.Use.VIRTUAL)) {
            return;
        }
        String name = label(near) + "--" + (near.toProvider() ? end.owner().name() : label(end.owner(), end.port()));
        List<Circuit> circuits = ports.stream()
                .flatMap(port -> port.circuit().stream())
                .map(this::listed)
                .distinct()
                .toList();
        if (ports.stream().anyMatch(port -> port.use() != Port.Use.DATA)) {
            unused.add(name);
        } else if (!circuits.stream().allMatch(Circuit::inService)) {
            circuits.stream().filter(circuit -> !circuit.inService()).forEach(c -> outOfService.add(c.name()));
        } else {
            if (far.isEmpty() && !near.toProvider()) {
                oneSided.add(name);
            }
            patched += circuits.isEmpty() && ports.stream().anyMatch(p -> p.plug() == Port.Plug.PATCH_PANEL) ? 1 : 0;
            cables.add(new Cable(
                    name, near.device(), end.owner(), near.toProvider(), rate(ports, circuits), risk(ports, circuits)));
        }
    }

    private Circuit listed(Circuit mentioned) {
        return download.circuits.find(mentioned.id()).orElseGet(() -> {
            unlisted.add(mentioned.name());
            return mentioned;
        });
    }

    /** The strands of a breakout cable share the rate of the interface that they start from. */
    private static long rate(List<Port> ports, List<Circuit> circuits) {
        return Stream.concat(
                        ports.stream()
                                .filter(port -> port.bitsPerSecond() != Port.UNKNOWN_RATE)
                                .map(port -> port.bitsPerSecond()
                                        / Math.max(1, port.ends().size())),
                        circuits.stream().map(Circuit::bitsPerSecond))
                .reduce(Port.UNKNOWN_RATE, Math::min);
    }

    /** A provider's circuits fail together, and so do the strands of a breakout cable. */
    private static String risk(List<Port> ports, List<Circuit> circuits) {
        return Stream.concat(
                        circuits.stream().map(Circuit::provider),
                        ports.stream().filter(port -> port.ends().size() > 1).map(Cabling::label))
                .filter(name -> !name.isEmpty())
                .map(name -> name.replace(';', ','))
                .distinct()
                .collect(Collectors.joining(";"));
    }

    private static String label(Port port) {
        return label(port.device(), port.self());
    }

    private static String label(Named device, Named port) {
        return (device.name().isEmpty() ? Long.toString(device.id()) : device.name()) + ":" + port.name();
    }

    private void report(Reading reading) {
        List<String> loose = download.ports.rows().stream()
                .filter(port -> port.plug() != Port.Plug.NOTHING && port.ends().isEmpty())
                .map(Cabling::label)
                .toList();
        tell(reading, Notice.Kind.SKIPPED, "These interfaces have a cable but reach no other end", loose);
        tell(reading, Notice.Kind.SKIPPED, "Links of disabled or management interfaces were left out", unused);
        tell(reading, Notice.Kind.SKIPPED, "Circuits that are not in service were left out", List.copyOf(outOfService));
        tell(
                reading,
                Notice.Kind.WARNING,
                "The far interface of these links is on no page, so only the near one's speed counts",
                oneSided);
        tell(
                reading,
                Notice.Kind.WARNING,
                "These circuits may be slower than their interfaces. Add the pages of /api/circuits/circuits/ for them",
                List.copyOf(unlisted));
        if (patched > 0) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "Patch panels hide any circuit on " + Words.count(patched, "link")
                            + ", where the interfaces' speed counts and no provider is a risk.");
        }
    }

    private static void tell(Reading reading, Notice.Kind kind, String text, List<String> items) {
        if (!items.isEmpty()) {
            reading.notice(kind, text + ": " + Words.list(items) + ".");
        }
    }
}
