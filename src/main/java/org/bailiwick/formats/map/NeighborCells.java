package org.bailiwick.formats.map;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;

/** Reads the cells of a table of neighbors as the ids of units. A cell may list several. */
record NeighborCells(Table table, IdMatcher matcher) {
    private static final int SAMPLE_ROWS = 2000;
    private static final Pattern BRACKETS = Pattern.compile("^c?[\\[({]|[\\])}]$");
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\v]");
    private static final Pattern QUOTES = Pattern.compile("^['\"]|['\"]$");

    /** What fills up the rows of units with few neighbors. */
    private static final Pattern PADDING = Pattern.compile("0|-1|-99+");

    /** The ids in a cell such as 7, "7; 8", "7 8" or "['7', '8']". They need not be known. */
    List<String> ids(int row, int column) {
        String cell = table.cell(row, column);
        if (isKnown(cell)) {
            return List.of(cell);
        }
        if (table.isMissing(row, column)) {
            return List.of();
        }
        return SEPARATOR
                .splitAsStream(BRACKETS.matcher(cell).replaceAll(""))
                .map(part -> QUOTES.matcher(part.strip()).replaceAll(""))
                .filter(part -> !part.isEmpty())
                .flatMap(this::words)
                .toList();
    }

    /** The same in a row of several neighbors, without what only fills it up. */
    List<String> listedIds(int row, int column) {
        return ids(row, column).stream()
                .filter(id -> isKnown(id) || !PADDING.matcher(id).matches())
                .toList();
    }

    private Stream<String> words(String part) {
        List<String> words = List.of(part.split("\\h+", -1));
        return !isKnown(part) && words.stream().anyMatch(this::isKnown) ? words.stream() : Stream.of(part);
    }

    boolean isKnown(String id) {
        return matcher.match(id) != IdMatcher.NONE;
    }

    /** The share of a column's ids that the map has, from rows all over the table. */
    double knownShare(int column) {
        int step = 1 + table.rowCount() / SAMPLE_ROWS;
        return IntStream.iterate(0, row -> row < table.rowCount(), row -> row + step)
                .boxed()
                .flatMap(row -> listedIds(row, column).stream())
                .mapToInt(id -> isKnown(id) ? 1 : 0)
                .average()
                .orElse(0);
    }

    boolean holdsLists(int column) {
        return IntStream.range(0, table.rowCount())
                .anyMatch(row -> ids(row, column).size() > 1);
    }

    /** Whether no two rows have the same value. */
    boolean isKey(int column) {
        return table.column(column).stream().distinct().count() == table.rowCount();
    }

    boolean nameSameUnits(int first, int second) {
        return IntStream.range(0, table.rowCount())
                .allMatch(row -> units(row, first).equals(units(row, second)));
    }

    List<Integer> units(int row, int column) {
        return listedIds(row, column).stream().map(matcher::match).toList();
    }
}
