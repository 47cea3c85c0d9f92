package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.table.cells.DecimalMark;
import org.bailiwick.formats.table.cells.Grid;
import org.bailiwick.formats.table.cells.Grid.Row;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Finds the table in a grid: its header and its rows, without the titles, labels, totals and notes around them. */
final class TableFinder {
    private static final int SAMPLE_ROWS = 200;
    private static final int LONGEST_PREAMBLE = 20;
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand |sub-?)?totals?|sum|summe|gesamt|insgesamt|totaal|totale|total g.n.ral)\\h?:?");
    private static final Pattern NOTE =
            Pattern.compile("(?is)(sources?|notes?|quelle)\\h?:.*|[*#]\\h.*|(\\S+\\h+){3}.*");

    private final Grid grid;
    private final List<Row> skipped = new ArrayList<>();

    private TableFinder(Grid grid) {
        this.grid = grid;
    }

    static Table find(Grid grid, ReadOptions options) {
        if (grid.rows().isEmpty()) {
            throw new BadInputException(grid.source() + " is empty.");
        }
        return new TableFinder(grid).table(DecimalMark.given(options), new ArrayList<>());
    }

    private Table table(DecimalMark given, List<Notice> notices) {
        List<Row> rows = grid.rows();
        int headerAt = headerIndex(rows);
        Row header = rows.get(headerAt);
        skipped.addAll(rows.subList(0, headerAt));
        List<Row> kept = new ArrayList<>(List.of(header));
        kept.addAll(body(header, rows.subList(headerAt + 1, rows.size())));
        int width = kept.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        kept.forEach(row -> requireFit(row, header));
        List<Integer> filled = IntStream.range(0, width)
                .filter(c -> !isEmptyColumn(kept, c))
                .boxed()
                .toList();
        List<List<String>> columns = filled.stream()
                .map(c -> kept.stream().map(row -> row.cell(c)).toList())
                .toList();
        if (!skipped.isEmpty()) {
            skipped.sort(Comparator.comparingInt(Row::number));
            notices.add(Notice.of(
                    Notice.Kind.SKIPPED,
                    "Skipped in " + grid.source() + ", as titles, labels, totals or notes: "
                            + Words.list(skipped.stream().map(this::describe).toList()) + "."));
        }
        List<Boolean> stored =
                filled.stream().map(grid.pointColumns()::contains).toList();
        List<DecimalMark> marks = DecimalMarks.settle(grid, columns, stored, given, notices);
        int[] numbers = kept.stream().mapToInt(Row::number).toArray();
        return Table.ofRows(grid.source(), columns, marks, row -> grid.rowNoun() + " " + numbers[row], notices);
    }

    private static boolean isEmptyColumn(List<Row> rows, int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    /** The first row that is about as full as most, unless it stands apart above a better one. */
    private static int headerIndex(List<Row> rows) {
        int[] filled =
                rows.stream().limit(SAMPLE_ROWS).mapToInt(Row::filled).sorted().toArray();
        int usual = filled[filled.length * 3 / 4];
        for (int r = 0; r < Math.min(rows.size() - 1, LONGEST_PREAMBLE); r++) {
            Row row = rows.get(r);
            Row next = rows.get(r + 1);
            boolean sparse = 2 * row.filled() <= usual || (row.firstText().startsWith("# ") && row.filled() == 1);
            if (!sparse && !isPreambleAbove(row, next, rows.subList(r + 2, rows.size()))) {
                return r;
            }
        }
        return rows.size() <= LONGEST_PREAMBLE && rows.get(rows.size() - 1).filled() > 1 ? rows.size() - 1 : 0;
    }

    private static boolean isPreambleAbove(Row row, Row next, List<Row> rest) {
        if (rest.isEmpty() || hasNumerals(next) || isLabelRow(next)) {
            return false;
        }
        boolean standsApart = next.afterGap() && !rest.get(0).afterGap();
        if (next.filled() == 1) {
            return standsApart && row.filled() == 1 && row.firstText().contains(" ");
        }
        boolean sentence =
                NOTE.matcher(row.firstText()).matches() || row.firstText().endsWith(":");
        return hasNumerals(rest.get(0))
                ? (standsApart && next.filled() >= row.filled())
                        || next.filled() > row.filled() + 1
                        || (next.filled() > row.filled() && !row.cell(0).isEmpty())
                : standsApart && sentence;
    }

    private static boolean hasNumerals(Row row) {
        return row.cells().stream().anyMatch(cell -> Numeral.parse(cell) != null);
    }

    /** The second header of the Census Bureau's downloads, which spells out the codes of the first. */
    private static boolean isLabelRow(Row row) {
        Predicate<String> has = label -> row.cells().stream().anyMatch(label::equalsIgnoreCase);
        boolean spelledOut = has.test("id") || row.cells().stream().anyMatch(cell -> cell.contains("!!"));
        return has.test("Geographic Area Name")
                || row.cell(0).equalsIgnoreCase("Geography")
                || (has.test("Geography") && spelledOut);
    }

    private List<Row> body(Row header, List<Row> rows) {
        int end = header.filled() > 1 ? endOfData(rows) : rows.size();
        skipped.addAll(rows.subList(end, rows.size()));
        List<Row> body = new ArrayList<>();
        for (int r = 0; r < end; r++) {
            Row row = rows.get(r);
            boolean comment = row.firstText().startsWith("# ") && row.filled() == 1;
            boolean repeatedHeader = row.cells().equals(header.cells()) && !hasNumerals(header);
            boolean extra = comment || repeatedHeader || isTotal(row) || (r == 0 && isLabelRow(row));
            (extra ? skipped : body).add(row);
        }
        return body;
    }

    /** Notes are lone cells at the end that read as notes, or that a gap or a total sets apart. */
    private static int endOfData(List<Row> rows) {
        int first = rows.size();
        while (first > 0 && rows.get(first - 1).filled() == 1) {
            first--;
        }
        for (int r = first; r < rows.size(); r++) {
            Row row = rows.get(r);
            boolean apart = r > 0 && (row.afterGap() || isTotal(rows.get(r - 1)));
            if ((apart && row.firstText().contains(" "))
                    || NOTE.matcher(row.firstText()).matches()) {
                return r;
            }
        }
        return rows.size();
    }

    private static boolean isTotal(Row row) {
        String label = row.firstText();
        return TOTAL.matcher(label).matches()
                && row.cells().stream()
                        .allMatch(cell -> cell.equals(label) || Numeral.isMissing(cell) || Numeral.parse(cell) != null);
    }

    /** A row longer than its header has usually lost its quotation marks, as in an unquoted 1,204. */
    private void requireFit(Row row, Row header) {
        int width = header.cells().size();
        boolean overflows = grid.rowNoun().equals("line")
                && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        if (overflows) {
            throw new BadInputException("In " + grid.source() + ", line " + row.number() + " has "
                    + row.cells().size() + " cells, but line " + header.number() + " has " + width
                    + ". Put quotation marks around values that contain the separator, or name every column.");
        }
    }

    private String describe(Row row) {
        String text = row.firstText();
        return grid.rowNoun() + " " + row.number() + " (\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text)
                + "\")";
    }
}
