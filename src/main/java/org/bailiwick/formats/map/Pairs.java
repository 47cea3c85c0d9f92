package org.bailiwick.formats.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Neighbor pairs that a file lists, rather than shows by its geometry. A pair listed twice is one pair. */
final class Pairs {
    private static final List<List<String>> END_NAMES = List.of(
            List.of("from", "to"),
            List.of("source", "target"),
            List.of("a", "b"),
            List.of("u", "v"),
            List.of("id1", "id2"),
            List.of("fromid", "toid"),
            List.of("id", "neighbor"));

    private final Units units;
    private final int[] unitOfRow;
    /** The shortest length given for each pair, NaN for none, in the order of the pairs. */
    private final SortedMap<Long, Double> lengths = new TreeMap<>();

    private final Set<String> looped = new LinkedHashSet<>();

    Pairs(Units units) {
        this.units = units;
        unitOfRow = new int[units.rowIds().size()];
        Arrays.fill(unitOfRow, -1);
        for (int unit = 0; unit < units.size(); unit++) {
            unitOfRow[units.rows()[unit]] = unit;
        }
    }

    /** From a table with two columns of unit ids, and perhaps one of lengths; or from {@link NeighborLists}. */
    static Edges read(Path file, Units units, Reading reading) {
        IdMatcher matcher = new IdMatcher(units.rowIds(), units.rowIds());
        Table table =
                NeighborLists.read(file, matcher, reading).orElseGet(() -> TableReader.read(file, reading.options()));
        if (table.header().size() < 2) {
            throw new BadInputException(table.source() + " needs two columns of unit ids, such as from and to.");
        }
        if (table.hasHeader()
                && matcher.match(table.header().get(0)) != IdMatcher.NONE
                && matcher.match(table.header().get(1)) != IdMatcher.NONE
                && namedEnds(table).isEmpty()) {
            table = table.withoutHeader();
        }
        List<Notice> notices = new ArrayList<>(table.notices());
        int[] ends = namedEnds(table).orElse(new int[] {0, 1});
        int[] from = requireUnits(table, ends[0], matcher, notices);
        int[] to = requireUnits(table, ends[1], matcher, notices);
        reading.addAll(notices);
        OptionalInt lengthColumn = lengthColumn(table, reading);
        Pairs pairs = new Pairs(units);
        for (int row = 0; row < from.length; row++) {
            double length = lengthColumn.isPresent() ? table.number(row, lengthColumn.getAsInt()) : Double.NaN;
            if (length < 0) {
                throw table.refusal(row, lengthColumn.getAsInt(), "but a length cannot be negative. Correct it.");
            }
            pairs.add(from[row], to[row], length);
        }
        return pairs.edges(table.source(), reading);
    }

    private static Optional<int[]> namedEnds(Table table) {
        return END_NAMES.stream()
                .map(names -> names.stream()
                        .flatMapToInt(name -> table.find(name).stream())
                        .toArray())
                .filter(columns -> columns.length == 2)
                .findFirst();
    }

    private static OptionalInt lengthColumn(Table table, Reading reading) {
        return reading.options()
                .get(ReadOption.LENGTH)
                .map(name -> OptionalInt.of(table.require(name, ReadOption.LENGTH.key())))
                .orElseGet(() -> table.find("length", "distance"));
    }

    private static int[] requireUnits(Table table, int column, IdMatcher matcher, List<Notice> notices) {
        int[] rows = matcher.matchAll(table, column, notices);
        List<String> unknown = IntStream.range(0, rows.length)
                .filter(row -> rows[row] == IdMatcher.NONE)
                .mapToObj(row -> matcher.describe(table, row, column))
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(table.source() + " names units that the map does not have: "
                    + Words.list(unknown) + ". Correct them, or choose the id field that this table uses.");
        }
        return rows;
    }

    /** Pairs two rows of the map's file, unless one of them was left out. */
    void add(int fromRow, int toRow, double length) {
        int low = Math.min(unitOfRow[fromRow], unitOfRow[toRow]);
        int high = Math.max(unitOfRow[fromRow], unitOfRow[toRow]);
        if (low >= 0 && low == high) {
            looped.add(units.vertices().ids().get(low));
        } else if (low >= 0) {
            lengths.merge((long) low * units.size() + high, length, (a, b) -> a.isNaN() || b < a ? b : a);
        }
    }

    Edges edges(String source, Reading reading) {
        if (!looped.isEmpty()) {
            List<String> ids = List.copyOf(looped);
            reading.notice(
                    Notice.Kind.SKIPPED,
                    source + " pairs units with themselves, which was ignored: " + Words.list(ids) + ".",
                    ids);
        }
        int count = units.size();
        Graph graph = new Graph(
                count,
                lengths.keySet().stream().mapToInt(pair -> (int) (pair / count)).toArray(),
                lengths.keySet().stream().mapToInt(pair -> (int) (pair % count)).toArray());
        return Edges.of(graph)
                .withLengths(lengths.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }
}
