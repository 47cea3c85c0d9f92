package org.bailiwick.server.networks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Words;

/** Says what differs between two states of a network, with one sentence for each kind of change. O(computers + links). */
@Internal
public final class NetworkChanges {
    private final Dataset before;
    private final Dataset after;
    private final Map<String, List<String>> changes = new LinkedHashMap<>();

    private NetworkChanges(Dataset before, Dataset after) {
        this.before = before;
        this.after = after;
    }

    public static List<String> between(Dataset before, Shapes shapesBefore, Dataset after, Shapes shapesAfter) {
        NetworkChanges found = new NetworkChanges(before, after);
        found.compareComputers(shapesBefore, shapesAfter);
        found.compareLinks();
        found.compareColumns();
        LengthUnit unit = after.edges().lengthUnit();
        if (unit != before.edges().lengthUnit()) {
            found.add("Unit of lengths", before.edges().lengthUnit().label() + " → " + unit.label());
        }
        return found.changes.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + Words.list(entry.getValue()) + ".")
                .toList();
    }

    private void compareComputers(Shapes shapesBefore, Shapes shapesAfter) {
        IntStream.range(0, before.size())
                .filter(v -> after.find(before.id(v)).isEmpty())
                .forEach(v -> add("Computers removed", before.label(v)));
        for (int v = 0; v < after.size(); v++) {
            int former = before.find(after.id(v)).orElse(-1);
            if (former < 0) {
                add("Computers added", after.label(v));
                continue;
            }
            if (!before.name(former).equals(after.name(v))) {
                add("Renamed", before.name(former) + " → " + after.name(v));
            }
            if (!shapesBefore
                    .vertices()
                    .get(former)
                    .equalsExact(shapesAfter.vertices().get(v))) {
                add(shapesAfter.schematic() ? "Drawn elsewhere" : "Moved", after.name(v));
            }
        }
    }

    private void compareColumns() {
        for (Column column : after.vertices().columns()) {
            Optional<Column> former = before.column(column.name());
            Optional<ComputerAttribute> attribute = ComputerAttribute.named(column.name());
            for (int v = 0; v < after.size(); v++) {
                int origin = before.find(after.id(v)).orElse(-1);
                if (origin >= 0) {
                    String was = former.map(values -> shown(attribute, values, origin))
                            .orElse("");
                    String is = shown(attribute, column, v);
                    if (!was.equals(is)) {
                        add("Changed " + column.name(), after.name(v) + " " + fromTo(was, is));
                    }
                }
            }
        }
    }

    private static String shown(Optional<ComputerAttribute> attribute, Column column, int computer) {
        return attribute.map(known -> known.shown(column, computer)).orElseGet(() -> column.text(computer));
    }

    /** Links are compared by their ends, since a file that gives them no ids numbers them anew. */
    private void compareLinks() {
        Map<List<String>, List<LinkView>> former = byEnds(before);
        byEnds(after).forEach((ends, present) -> {
            List<LinkView> unmatched = former.getOrDefault(ends, new ArrayList<>());
            present.removeIf(link -> take(unmatched, other -> other.id().equals(link.id()) && areAlike(other, link))
                    .isPresent());
            present.removeIf(
                    link -> take(unmatched, other -> areAlike(other, link)).isPresent());
            for (LinkView link : present) {
                take(unmatched, other -> other.id().equals(link.id()))
                        .or(() -> take(unmatched, other -> true))
                        .ifPresentOrElse(
                                other -> compare(other, link), () -> add("Links added", described(after, link)));
            }
        });
        former.values().forEach(gone -> gone.forEach(link -> add("Links removed", described(before, link))));
    }

    private void compare(LinkView was, LinkView is) {
        String label = after.edgeLabel(is.edge()) + " ";
        if (!Objects.equals(was.capacity(), is.capacity())) {
            add("Changed capacity", label + fromTo(capacity(was), capacity(is)));
        }
        if (!Objects.equals(was.length(), is.length())) {
            add("Changed length", label + fromTo(length(was), length(is)));
        }
        if (!was.risk().equals(is.risk())) {
            add("Changed risk", label + fromTo(was.risk(), is.risk()));
        }
    }

    private static Map<List<String>, List<LinkView>> byEnds(Dataset network) {
        Map<List<String>, List<LinkView>> links = new LinkedHashMap<>();
        for (LinkView link : LinkView.of(network)) {
            List<String> ends =
                    Stream.of(link.from(), link.to()).map(network::id).sorted().toList();
            links.computeIfAbsent(ends, unseen -> new ArrayList<>()).add(link);
        }
        return links;
    }

    private static Optional<LinkView> take(List<LinkView> links, Predicate<LinkView> fits) {
        Optional<LinkView> found = links.stream().filter(fits).findFirst();
        found.ifPresent(links::remove);
        return found;
    }

    private static boolean areAlike(LinkView one, LinkView other) {
        return Objects.equals(one.capacity(), other.capacity())
                && Objects.equals(one.length(), other.length())
                && one.risk().equals(other.risk());
    }

    private static String described(Dataset network, LinkView link) {
        return network.edgeLabel(link.edge()) + (link.capacity() == null ? "" : " (" + capacity(link) + ")");
    }

    private static String capacity(LinkView link) {
        Long bits = link.capacity();
        return bits == null ? "" : Bandwidth.format(bits.doubleValue());
    }

    private static String length(LinkView link) {
        Double length = link.length();
        return length == null ? "" : Words.number(length);
    }

    private static String fromTo(String was, String is) {
        return (was.isEmpty() ? "none" : was) + " → " + (is.isEmpty() ? "none" : is);
    }

    private void add(String kind, String entry) {
        changes.computeIfAbsent(kind, unseen -> new ArrayList<>()).add(entry);
    }
}
