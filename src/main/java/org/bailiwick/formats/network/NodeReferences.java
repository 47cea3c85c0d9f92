package org.bailiwick.formats.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Finds how the edges of a JSON file name their nodes: by id, by place in the list, or by another attribute. Afterwards
 * every node has an id, and every edge a source and a target. Ends that fit in no way are left to be refused.
 */
record NodeReferences(
        String source, List<Map<String, String>> nodes, List<Map<String, String>> edges, Reading reading) {
    private static final List<String> ENDS = List.of("source", "target");

    void resolve() {
        renameEnds();
        Set<String> ends = new LinkedHashSet<>();
        edges.forEach(edge -> ENDS.forEach(end -> ends.add(edge.getOrDefault(end, ""))));
        if (nodes.isEmpty()) {
            ends.forEach(id -> nodes.add(new LinkedHashMap<>(Map.of("id", id))));
        }
        List<String> places =
                IntStream.range(0, nodes.size()).mapToObj(String::valueOf).toList();
        if (nodes.stream().noneMatch(node -> node.containsKey("id"))) {
            List<String> ids = fits(values("key"), ends) ? values("key") : places;
            setIds(fits(ids, ends) ? ids : attributeFor(ends).map(this::values).orElse(places));
            return;
        }
        setIds(places);
        Set<String> ids = new HashSet<>(values("id"));
        if (ids.containsAll(ends)) {
            return;
        }
        // Where ids are numbers too, one wrong id must not turn all ends into places.
        if (fits(places, ends) && (ends.size() == nodes.size() || ends.stream().noneMatch(ids::contains))) {
            translate(places, "their places in the list, counted from 0");
        } else {
            attributeFor(ends).ifPresent(name -> translate(values(name), "\"" + name + "\""));
        }
    }

    private void renameEnds() {
        Optional<String> from = reading.options().get(ReadOption.FROM_FIELD);
        Optional<String> to = reading.options().get(ReadOption.TO_FIELD);
        List<String> names = edges.stream()
                .flatMap(edge -> edge.keySet().stream())
                .distinct()
                .toList();
        if (edges.isEmpty() || (names.containsAll(ENDS) && from.isEmpty() && to.isEmpty())) {
            return;
        }
        List<String> marked = names.containsAll(ENDS) ? ENDS : EndHeaders.onlyPair(names);
        String near = end(ReadOption.FROM_FIELD, from.or(() -> marked.stream().findFirst()), names);
        String far =
                end(ReadOption.TO_FIELD, to.or(() -> marked.stream().skip(1).findFirst()), names);
        for (Map<String, String> edge : edges) {
            String start = Objects.requireNonNullElse(edge.remove(near), "");
            edge.put("target", Objects.requireNonNullElse(edge.remove(far), ""));
            edge.put("source", start);
        }
    }

    private String end(ReadOption option, Optional<String> name, List<String> names) {
        return name.filter(names::contains)
                .orElseThrow(() -> new BadInputException(
                        "It is not plain which fields of the edges in " + source + " hold their ends. Choose from "
                                + Words.list(names) + ".",
                        new Question(option.key(), names)));
    }

    private List<String> values(String name) {
        return nodes.stream().map(node -> node.getOrDefault(name, "")).toList();
    }

    /** Whether these values tell the nodes apart, and every end is one of them. */
    private static boolean fits(List<String> values, Set<String> ends) {
        Set<String> distinct = new HashSet<>(values);
        return distinct.size() == values.size() && !distinct.contains("") && distinct.containsAll(ends);
    }

    /** The attribute that fits the ends, unless several do and differ. */
    private Optional<String> attributeFor(Set<String> ends) {
        List<String> fitting = nodes.get(0).keySet().stream()
                .filter(name -> fits(values(name), ends))
                .toList();
        return fitting.stream().map(this::values).distinct().count() == 1
                ? Optional.of(fitting.get(0))
                : Optional.empty();
    }

    private void setIds(List<String> ids) {
        for (int node = 0; node < nodes.size(); node++) {
            nodes.get(node).putIfAbsent("id", ids.get(node));
        }
    }

    private void translate(List<String> references, String how) {
        List<String> ids = values("id");
        Map<String, String> idOf = new HashMap<>();
        IntStream.range(0, ids.size()).forEach(node -> idOf.put(references.get(node), ids.get(node)));
        edges.forEach(edge -> ENDS.forEach(end -> edge.computeIfPresent(end, (unused, value) -> idOf.get(value))));
        reading.notice(Notice.Kind.ASSUMED, "The edges of " + source + " name their nodes by " + how + ".");
    }
}
