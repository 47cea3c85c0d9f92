package org.bailiwick.formats.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Bandwidth;

/**
 * A column of a table, seen as one end of its links.
 *
 * @param codes each row's value as a number that all columns of the table share, or {@link #MISSING}
 * @param values the codes that occur
 */
record EndColumn(int index, String name, Content content, int[] codes, BitSet values) {
    static final int MISSING = -1;

    /** Enough rows to show which columns share their names, even in a large and shuffled list. */
    private static final int MOST_ROWS = 100_000;

    private static final int CLASSIFIED_ROWS = 200;

    private static final Pattern PORT = Pattern.compile("(?i)[a-z-]*\\h?\\d+(/[a-z]?\\d+)+([.:]\\d+)?"
            + "|(eth|ether|ethernet|swp|en[ops]|port|bond|vlan|sfp|mgmt|port-channel)[\\h-]?\\d[\\w.]*");
    private static final Pattern PORT_WORD =
            Pattern.compile("(port|interface|intf|iface|if|ifname|ifindex|slot|vlan)s?");
    private static final Pattern MEASURE_WORD = Pattern.compile(
            "capacity|bandwidth|speed|length|distance|weight|cost|latency|delay|lat|latitude|lon|lng|longitude|[kmg]bps|km");
    private static final Pattern FRACTION = Pattern.compile("-?\\d*[.,]\\d*[1-9]\\d*%?|\\d+%");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+([.,]0+)?");
    private static final Pattern TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})([T ].*)?|\\d\\d?:\\d\\d(:\\d\\d)?");

    enum Content {
        NAMES,
        WHOLE_NUMBERS,
        PORTS,
        /** Rates, lengths and fractions. */
        MEASURES,
        TIMES,
        /** Empty in most rows. */
        SPARSE
    }

    /** @param dictionary the codes so far, which it adds to */
    static EndColumn of(Table table, int index, Map<String, Integer> dictionary) {
        int[] codes = IntStream.range(0, Math.min(table.rowCount(), MOST_ROWS))
                .map(row -> table.cell(row, index).isEmpty()
                        ? MISSING
                        : dictionary.computeIfAbsent(table.cell(row, index), unused -> dictionary.size()))
                .toArray();
        BitSet values = new BitSet();
        IntStream.of(codes).filter(code -> code != MISSING).forEach(values::set);
        return new EndColumn(index, table.header().get(index), content(table, index), codes, values);
    }

    private static Content content(Table table, int index) {
        int rows = Math.min(table.rowCount(), CLASSIFIED_ROWS);
        List<String> cells = IntStream.range(0, rows)
                .filter(row -> !table.isMissing(row, index))
                .mapToObj(row -> table.cell(row, index))
                .toList();
        List<String> words = Headers.words(table.header().get(index));
        if (2 * cells.size() < rows) {
            return Content.SPARSE;
        }
        // A port without a number is a harbor.
        boolean headedAsPorts = words.stream().anyMatch(PORT_WORD.asMatchPredicate())
                && most(cells, cell -> cell.chars().anyMatch(Character::isDigit));
        if (headedAsPorts || most(cells, PORT.asMatchPredicate())) {
            return Content.PORTS;
        }
        boolean amounts = most(cells, Table::isAmount);
        boolean measured = words.stream().anyMatch(MEASURE_WORD.asMatchPredicate())
                || cells.stream().anyMatch(FRACTION.asMatchPredicate())
                || cells.stream().allMatch(EndColumn::hasUnit);
        if (most(cells, TIME.asMatchPredicate())) {
            return Content.TIMES;
        }
        if (amounts && measured) {
            return Content.MEASURES;
        }
        return cells.stream().allMatch(WHOLE.asMatchPredicate()) ? Content.WHOLE_NUMBERS : Content.NAMES;
    }

    private static boolean hasUnit(String cell) {
        return cell.matches(".*\\d\\h?(km|mi|ft|ms|GbE)")
                || (Character.isLetter(cell.charAt(cell.length() - 1))
                        && Bandwidth.parse(cell).isPresent());
    }

    private static boolean most(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    boolean mayNameComputers() {
        return content == Content.NAMES || content == Content.WHOLE_NUMBERS;
    }

    /** Whether every row has a value of its own. */
    boolean isKey() {
        return values.cardinality() == codes.length;
    }

    /** How many values the two have in common. */
    int shared(EndColumn other) {
        BitSet both = (BitSet) values.clone();
        both.and(other.values);
        return both.cardinality();
    }
}
