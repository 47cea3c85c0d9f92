package org.bailiwick.formats.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** A column of sizes. The unit stands in each cell, in a column of units, or in the header; else it is bytes. */
final class SizeColumn {
    private static final Pattern HEADER =
            Pattern.compile("(?:(?:file)?size(?:in)?|(?=.))(?:([kmgtpe])(i)?b|bytes?|b)?");
    private static final Pattern BITS = Pattern.compile("[kKMGTPE]i?b[)\\]]?$");

    private final Table table;
    private final int column;
    private final String headerUnit;
    private final OptionalInt unitColumn;

    private SizeColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        String name = table.header().get(column);
        Matcher header = HEADER.matcher(Table.key(name));
        headerUnit = header.matches() && header.group(1) != null
                ? header.group(1).toUpperCase(Locale.ROOT) + (header.group(2) == null ? "B" : "iB")
                : "";
        if (!headerUnit.isEmpty() && BITS.matcher(name).find() && !name.equals(name.toLowerCase(Locale.ROOT))) {
            throw new BadInputException("In " + table.source() + ", the column \"" + name
                    + "\" seems to count bits. If it counts bytes, write " + headerUnit + " in its header.");
        }
        unitColumn = table.find("size unit", "size units", "unit", "units");
    }

    static Optional<SizeColumn> find(Table table) {
        List<String> names = table.header().stream()
                .filter(name -> HEADER.matcher(Table.key(name)).matches()
                        && !Table.key(name).equals("b"))
                .toList();
        if (names.size() > 1) {
            throw new BadInputException(
                    table.source() + " has several columns of sizes: " + Words.list(names) + ". Keep one.");
        }
        return names.stream()
                .findFirst()
                .map(name -> new SizeColumn(table, table.header().indexOf(name)));
    }

    IntStream columns() {
        return IntStream.concat(IntStream.of(column), unitColumn.stream());
    }

    private BadInputException refusal(int row, String complaint) {
        return table.refusal(row, column, complaint);
    }

    long bytes(int row) {
        String cell = table.cell(row, column);
        String number = cell;
        String unit = unit(row, "");
        // Digits alone stay as they are, since a double would round the largest.
        if (!Numeral.isDigits(cell)) {
            Table.Amount amount = table.amount(row, column).orElseThrow(() -> noSize(row));
            number = Table.plain(amount.value());
            unit = unit(row, amount.unit());
        }
        if (unit.isEmpty() && number.contains(".")) {
            throw refusal(
                    row, "which is no whole number of bytes. Add the unit, as in 2.5 GB, or put it in the header.");
        }
        return ByteSize.parse(number + " " + unit).orElseThrow(() -> noSize(row));
    }

    /** Whether the cell is empty or holds this size. */
    boolean agrees(int row, long size) {
        return table.isMissing(row, column) || bytes(row) == size;
    }

    /** ls and du write 40G for 40 GiB. */
    void warnOfBarePrefixes(Reading reading) {
        IntStream.range(0, table.rowCount())
                .filter(row -> "kKMGTP".indexOf(lastLetter(table.cell(row, column))) >= 0)
                .findFirst()
                .ifPresent(
                        row -> reading.notice(
                                Notice.Kind.ASSUMED,
                                "In " + table.source() + ", sizes such as " + table.cell(row, column)
                                        + " count in powers of 1,000. For powers of 1,024, as ls and du print them, write KiB, MiB or GiB."));
    }

    private static char lastLetter(String cell) {
        return cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
    }

    private String unit(int row, String own) {
        if (!own.isEmpty()) {
            return own;
        }
        return unitColumn.isPresent() && !table.isMissing(row, unitColumn.getAsInt())
                ? table.cell(row, unitColumn.getAsInt())
                : headerUnit;
    }

    private BadInputException noSize(int row) {
        return refusal(row, "which is no size. Write bytes, or a size such as 40 GB or 2 TiB, with a capital B.");
    }
}
