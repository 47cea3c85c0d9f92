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
import java.util.stream.Stream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.BandwidthColumn;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.Table;

/** A table with one link in each row, and the columns that hold its ends. */
record LinkList(Table table, int from, int to) {
    private static final List<List<String>> END_NAMES = Stream.of(
                    "from to",
                    "source target",
                    "source destination",
                    "source dest",
                    "src dst",
                    "src dest",
                    "src tgt",
                    "origin destination",
                    "start end",
                    "init term",
                    "tail head",
                    "a b",
                    "a z",
                    "u v",
                    "i j",
                    "1 2",
                    "von nach")
            .map(pair -> List.of(pair.split(" ", -1)))
            .toList();
    private static final Pattern FILLER =
            Pattern.compile("node|vertex|site|router|host|computer|endpoint|name|id$|^id");

    /** By the usual headers, or else where the first two columns name the same things. Rows with a position are no links. */
    static Optional<LinkList> of(Table table) {
        List<String> keys = table.header().stream()
                .map(name -> FILLER.matcher(Table.key(name)).replaceAll(""))
                .toList();
        boolean placed = table.header().stream().filter(Locations::isCoordinate).count() >= 2;
        if (keys.size() < 2 || (placed && !namesEnds(table))) {
            return Optional.empty();
        }
        return END_NAMES.stream()
                .filter(names -> keys.containsAll(names) && !headerHasAmount(table))
                .map(names -> new LinkList(table, keys.indexOf(names.get(0)), keys.indexOf(names.get(1))))
                .filter(list -> !list.isHeadedByAnEnd())
                .findFirst()
                .or(() -> keys.get(0).isEmpty() ? Optional.empty() : byContent(table));
    }

    /** Computers may well be called x and y. */
    private static boolean namesEnds(Table table) {
        return table.header().stream().filter(Locations::isCoordinate).anyMatch(table.column(0)::contains);
    }

    /** A first row such as a,b is a link if one of the two comes again. */
    private boolean isHeadedByAnEnd() {
        List<String> names = List.of(table.header().get(from), table.header().get(to));
        return Stream.of(from, to)
                .flatMap(end -> table.column(end).stream())
                .anyMatch(name -> name.length() == 1 && names.contains(name));
    }

    private static boolean headerHasAmount(Table table) {
        return table.header().stream().anyMatch(Table::isAmount);
    }

    private static Optional<LinkList> byContent(Table table) {
        Set<String> ends = new HashSet<>(table.column(0));
        ends.addAll(table.column(1));
        boolean headerless = ends.contains(table.header().get(0))
                || ends.contains(table.header().get(1))
                || headerHasAmount(table);
        Table rows = headerless ? table.withoutHeader() : table;
        Set<String> firsts = new HashSet<>(rows.column(0));
        boolean linked = rows.column(1).stream().anyMatch(firsts::contains);
        // In a table of numbered units, small counts can pass for ids.
        boolean counts =
                !headerless && rows.column(1).stream().allMatch(Table::isAmount) && firsts.size() == rows.rowCount();
        boolean rates = IntStream.range(2, rows.header().size()).anyMatch(c -> BandwidthColumn.statesRates(rows, c));
        return (linked && !counts) || rates ? Optional.of(new LinkList(rows, 0, 1)) : Optional.empty();
    }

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
        return List.copyOf(ids);
    }

    List<Link> links(List<String> ids, IntPredicate directed, Reading reading) {
        Map<String, Integer> index = new HashMap<>();
        ids.forEach(id -> index.put(id, index.size()));
        int[] starts = vertices(from, index);
        int[] ends = vertices(to, index);
        LinkColumns columns = new LinkColumns(table, Set.of(from, to), reading);
        long[] capacities = columns.capacities(
                row -> starts[row] != ends[row],
                row -> table.cell(row, from) + "–" + table.cell(row, to) + " (" + table.place(row) + ")");
        Optional<double[]> lengths = columns.lengths();
        OptionalInt idColumn = table.find("id", "link id", "edge id");
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Link(
                        idColumn.isPresent() ? table.cell(row, idColumn.getAsInt()) : "",
                        starts[row],
                        ends[row],
                        directed.test(row),
                        capacities[row],
                        lengths.isPresent() ? lengths.get()[row] : Double.NaN,
                        null))
                .toList();
    }

    private int[] vertices(int column, Map<String, Integer> index) {
        return IntStream.range(0, table.rowCount())
                .map(row -> Optional.ofNullable(index.get(table.cell(row, column)))
                        .orElseThrow(() -> table.refusal(
                                row, column, "which is the id of no node. Add the node, or remove the edge.")))
                .toArray();
    }
}
