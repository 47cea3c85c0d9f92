package org.bailiwick.formats.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.LengthColumn.Lengths;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.LengthUnit;

/** A table with one link in each row, and the columns that hold its ends. */
record LinkList(Table table, int from, int to) {
    private static final Pattern SEPARATOR = Pattern.compile("\\h*[,;|]\\h*");

    /** The links as a file lists them, with the unit of their lengths. */
    record Links(List<Link> rows, LengthUnit lengthUnit) {}

    /** The ids of the ends, in the order of their first mention. */
    List<String> computers() {
        Set<String> ids = new LinkedHashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            for (int end : List.of(from, to)) {
                if (table.cell(row, end).isEmpty()) {
                    throw table.refusal(row, end, "but a link needs two ends. Fill it in, or remove the row.");
                }
                ids.add(table.cell(row, end));
            }
        }
        requireSingleEnds(ids);
        return List.copyOf(ids);
    }

    /** A cell such as "b; c" names two computers that other rows have, and is not a third. */
    private void requireSingleEnds(Set<String> ids) {
        Set<String> starts = new HashSet<>(table.column(from));
        for (int row = 0; row < table.rowCount(); row++) {
            String cell = table.cell(row, to);
            List<String> parts = List.of(SEPARATOR.split(cell, -1));
            if (parts.size() > 1 && ids.containsAll(parts) && !starts.contains(cell)) {
                throw table.refusal(row, to, "which names several computers. Give each link a row of its own.");
            }
        }
    }

    Links links(List<String> ids, IntPredicate directed, Reading reading) {
        Map<String, Integer> index = new HashMap<>();
        ids.forEach(id -> index.put(id, index.size()));
        int[] starts = vertices(from, index);
        int[] ends = vertices(to, index);
        OptionalInt idColumn = table.find("circuit id", "id", "link id", "edge id");
        LinkColumns columns = new LinkColumns(table, Set.of(from, to), reading);
        long[] capacities = columns.capacities(row -> starts[row] != ends[row], row -> label(row, idColumn));
        Lengths lengths = columns.lengths().orElseGet(() -> Lengths.none(table.rowCount()));
        List<String> risks = LinkRisks.read(table, Set.of(from, to), reading);
        List<Link> rows = IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Link(
                        idColumn.isPresent() ? table.cell(row, idColumn.getAsInt()) : "",
                        starts[row],
                        ends[row],
                        directed.test(row),
                        capacities[row],
                        lengths.values()[row],
                        risks.get(row),
                        null))
                .toList();
        return new Links(rows, lengths.unit());
    }

    private String label(int row, OptionalInt idColumn) {
        String id = idColumn.isPresent() ? table.cell(row, idColumn.getAsInt()) : "";
        return table.cell(row, from) + "–" + table.cell(row, to) + " (" + table.place(row)
                + (id.isEmpty() ? "" : ", " + id) + ")";
    }

    private int[] vertices(int column, Map<String, Integer> index) {
        return IntStream.range(0, table.rowCount())
                .map(row -> Optional.ofNullable(index.get(table.cell(row, column)))
                        .orElseThrow(() -> table.refusal(
                                row, column, "which is the id of no node. Add the node, or remove the edge.")))
                .toArray();
    }
}
