package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.edges.LengthChoice;
import org.bailiwick.formats.edges.LengthColumn;
import org.bailiwick.formats.edges.LengthColumn.Lengths;
import org.bailiwick.formats.edges.Matrix;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Brings a table of neighbors, however it is laid out, to one pair in each row. */
final class NeighborTable {
    private static final Pattern BORDER = Pattern.compile("(shared|common).*|(border|boundary)(len.*|k?m)");

    private final Table table;
    private final NeighborCells cells;
    private final Reading reading;

    /**
     * @param ids its two columns hold the units of each pair
     * @param place where the file has a pair, such as "line 7"
     */
    record Listed(Table ids, IntFunction<String> place, Lengths lengths) {
        static Listed of(Table ids) {
            return new Listed(ids, ids::place, Lengths.none(ids.rowCount()));
        }
    }

    private NeighborTable(Table table, IdMatcher matcher, Reading reading) {
        this.table = table;
        this.reading = reading;
        cells = new NeighborCells(table, matcher);
    }

    static Listed read(Table file, IdMatcher matcher, Reading reading) {
        if (file.header().size() < 2) {
            throw new BadInputException(file.source() + " needs two columns of unit ids, such as from and to.");
        }
        reading.addAll(file.notices());
        Table table = Matrix.of(file).map(matrix -> entries(matrix, reading)).orElseGet(() -> settled(file, matcher));
        return table.rowCount() == 0 ? Listed.of(table) : new NeighborTable(table, matcher, reading).pairs();
    }

    private static Table entries(Matrix matrix, Reading reading) {
        String source = matrix.table().source();
        if (matrix.isNumbered()) {
            throw new BadInputException(source + " is a matrix that does not name its units. Write their ids above"
                    + " its columns and before its rows.");
        }
        reading.notice(
                Notice.Kind.ASSUMED,
                source + " was read as a matrix, with a neighbor pair for each entry that is not empty or 0.");
        return matrix.entries();
    }

    /** Without a header, if the first row names two units and is not a pair of headers such as a and b. */
    private static Table settled(Table table, IdMatcher matcher) {
        NeighborCells first = new NeighborCells(table.withoutHeader(), matcher);
        long units = IntStream.range(0, table.header().size())
                .filter(column -> first.table().rowCount() > 0
                        && first.ids(0, column).stream().anyMatch(first::isKnown))
                .count();
        boolean marked = EndHeaders.of(table.header().get(0), table.header().get(1))
                .filter(marks -> marks.isBare() && marks.inWords())
                .isPresent();
        return units >= 2 && !marked ? table.withoutHeader() : table;
    }

    private Listed pairs() {
        NeighborColumns.Chosen chosen = new NeighborColumns(cells, reading).choose();
        OptionalInt border = borderColumn(chosen);
        Lengths lengths = lengths(chosen, border);
        boolean lists = chosen.neighbors().size() > 1
                || cells.holdsLists(chosen.neighbors().get(0));
        IntList rows = new IntList();
        List<String> neighbors = new ArrayList<>();
        for (int row : withoutCorners(chosen, border)) {
            for (int column : chosen.neighbors()) {
                for (String id : lists ? cells.listedIds(row, column) : single(row, column)) {
                    rows.add(row);
                    neighbors.add(id);
                }
            }
        }
        Table paired = table.select(rows.toArray());
        List<String> header = List.of(
                table.header().get(chosen.unit()),
                table.header().get(chosen.neighbors().get(0)));
        return new Listed(
                Table.of(table.source(), header, List.of(paired.column(chosen.unit()), neighbors), "pair"),
                paired::place,
                new Lengths(
                        IntStream.of(rows.toArray())
                                .mapToDouble(row -> lengths.values()[row])
                                .toArray(),
                        lengths.unit()));
    }

    /** An empty cell stays, to be refused as an id. */
    private List<String> single(int row, int column) {
        List<String> ids = cells.ids(row, column);
        return ids.isEmpty() && !table.cell(row, column).equals("[]") ? List.of(table.cell(row, column)) : ids;
    }

    /** The length of the shared border, which is no distance. ArcGIS's Polygon Neighbors calls it LENGTH. */
    private OptionalInt borderColumn(NeighborColumns.Chosen chosen) {
        boolean arcGis = table.find("NODE_COUNT").isPresent()
                || (table.header().get(chosen.unit()).startsWith("src_")
                        && table.header().get(chosen.neighbors().get(0)).startsWith("nbr_"));
        return IntStream.range(0, table.header().size())
                .filter(column -> {
                    String key = Headers.key(table.header().get(column));
                    return (arcGis && key.equals("length"))
                            || BORDER.matcher(key).matches();
                })
                .filter(column -> table.column(column).stream().anyMatch(Table::isAmount))
                .findFirst();
    }

    private Lengths lengths(NeighborColumns.Chosen chosen, OptionalInt border) {
        List<Integer> free = IntStream.range(0, table.header().size())
                .filter(column -> column != chosen.unit() && column != border.orElse(-1))
                .filter(column -> !chosen.neighbors().contains(column))
                .boxed()
                .toList();
        return LengthChoice.choose(table, free, false, "the distance between neighbors", reading).stream()
                .mapToObj(column -> new LengthColumn(table, column).read(reading))
                .findFirst()
                .orElseGet(() -> Lengths.none(table.rowCount()));
    }

    /** The rows, but for those of units that share no border and no area, unless the rule is queen. */
    private int[] withoutCorners(NeighborColumns.Chosen chosen, OptionalInt border) {
        IntStream all = IntStream.range(0, table.rowCount());
        String rule = reading.options().get(ReadOption.CONTIGUITY).orElse("rook");
        if (border.isEmpty() || rule.strip().equalsIgnoreCase("queen")) {
            return all.toArray();
        }
        OptionalInt overlap = table.find("AREA");
        IntList kept = new IntList();
        List<String> corners = new ArrayList<>();
        for (int row : all.toArray()) {
            if (isZero(row, border.getAsInt()) && (overlap.isEmpty() || isZero(row, overlap.getAsInt()))) {
                corners.add(table.cell(row, chosen.unit()) + "–"
                        + table.cell(row, chosen.neighbors().get(0)));
            } else {
                kept.add(row);
            }
        }
        if (!corners.isEmpty()) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Units with a border of 0 under \"" + table.header().get(border.getAsInt()) + "\" in "
                            + table.source() + " touch only at a corner, and are no neighbors: " + Words.list(corners)
                            + ". Queen contiguity would count them.");
        }
        return kept.toArray();
    }

    private boolean isZero(int row, int column) {
        return table.cell(row, column).matches("0+([.,]0*)?");
    }
}
