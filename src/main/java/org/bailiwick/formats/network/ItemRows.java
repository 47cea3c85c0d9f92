package org.bailiwick.formats.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Monitor;

/** Gathers the nodes or the edges of a graph into columns, within the limits. */
final class ItemRows {
    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private final String source;
    private final Kind kind;
    private final TextTally text;
    private final Monitor monitor;
    private final boolean keeps;
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private int count;

    enum Kind {
        NODE,
        EDGE
    }

    /** @param keeps false to count only */
    ItemRows(String source, Kind kind, TextTally text, Monitor monitor, boolean keeps) {
        this.source = source;
        this.kind = kind;
        this.text = text;
        this.monitor = monitor;
        this.keeps = keeps;
        (kind == Kind.NODE ? List.of("id") : List.of("source", "target"))
                .forEach(name -> columns.put(name, new ArrayList<>()));
    }

    int count() {
        return count;
    }

    void add(Map<String, String> attributes) {
        if (count % ROWS_BETWEEN_REPORTS == 0) {
            monitor.at("Reading " + source, Double.NaN);
        }
        require(count + 1L, kind == Kind.NODE ? Limits.UNITS : Limits.LINKS, kind == Kind.NODE ? "nodes" : "links");
        attributes.forEach((name, value) -> {
            if (!columns.containsKey(name)) {
                text.add(name, this::place);
                require(columns.size() + 1L, Limits.FIELDS, "attributes");
                require((count + 1L) * (columns.size() + 1), Limits.CELLS, "values");
                columns.put(name, new ArrayList<>(Collections.nCopies(keeps ? count : 0, "")));
            }
            text.add(value, () -> place() + " under \"" + name + "\"");
        });
        require((count + 1L) * columns.size(), Limits.CELLS, "values");
        if (keeps) {
            columns.forEach(
                    (name, cells) -> cells.add(attributes.getOrDefault(name, "").strip()));
        }
        count++;
    }

    void dropCopy(String copy, String original) {
        columns.remove(copy, columns.get(original));
    }

    Table table() {
        return Table.of(source, List.copyOf(columns.keySet()), List.copyOf(columns.values()), noun());
    }

    private void require(long amount, long limit, String things) {
        if (amount > limit) {
            throw Limits.passed(limit, source, things, place(), Limits.CUT_DOWN);
        }
    }

    private String place() {
        return noun() + " " + (count + 1);
    }

    private String noun() {
        return kind == Kind.NODE ? "node" : "edge";
    }
}
