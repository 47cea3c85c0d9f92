package org.bailiwick.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Column;
import org.bailiwick.model.Edges;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.model.Notice;

/** A column of bandwidths. The unit stands in each cell, in a column of units, or in the header; else it is bit/s. */
public final class BandwidthColumn {
    /** What {@link #bitsPerSecond} gives for a cell that states no bandwidth. */
    public static final long NONE = Edges.NO_CAPACITY;

    /** 100 Gbit/s, written in Mbit/s. */
    private static final long LARGEST_SUSPECT = 100_000;

    private static final Pattern HEADER_UNIT = Pattern.compile(
            "(?i)(?:[\\h_(\\[]+in)?[\\h_(\\[/-]*([kmgt](?:bps|bits?(?:[/_]?s(?:ec)?)?|b[/_]s)|(?<=[\\h_(\\[])(?:[kmgt]b?|bps|bits?/s))[)\\]]?$");

    private final Table table;
    private final int column;
    private final String headerUnit;
    private final OptionalInt unitColumn;

    public BandwidthColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        String name = table.header().get(column);
        Matcher unit = HEADER_UNIT.matcher(name);
        headerUnit = unit.find() ? unit.group(1) : "";
        if (headerUnit.matches("[kKMGT]B(/s|ps)")) {
            throw new BadInputException("In " + table.source() + ", the column \"" + name
                    + "\" counts bytes. Give bits per second, with a unit such as Mbit/s.");
        }
        unitColumn = unitColumn(table, name);
    }

    /** A column that is headed only "unit" may belong to the lengths, whose "m" is no million. */
    private static OptionalInt unitColumn(Table table, String name) {
        OptionalInt own = table.find(name + " unit", name + " units");
        if (own.isPresent() || !stem(name).matches("capacity|bandwidth|speed")) {
            return own;
        }
        return table.find("unit", "units").stream()
                .filter(units -> !table.column(units).stream()
                        .allMatch(unit -> unit.isEmpty()
                                || (!unit.equals("M") && LengthUnit.parse(unit).isPresent())))
                .findFirst();
    }

    /** The {@linkplain Table#key key} of a column's name without its unit: "demand" for "Demand (Mbit/s)". */
    public static String stem(String name) {
        return Table.key(HEADER_UNIT.matcher(name).replaceFirst(""));
    }

    /** Whether this cell, or its column, says what unit it is in. */
    private boolean hasUnit(int row) {
        return table.amount(row, column)
                .filter(amount -> !unit(row, amount).isEmpty())
                .isPresent();
    }

    /** Whole bits per second, or {@link #NONE} where the cell is missing or no bandwidth. */
    public long bitsPerSecond(int row) {
        Optional<Table.Amount> amount = table.amount(row, column);
        if (amount.isEmpty()) {
            return NONE;
        }
        double value = amount.get().value();
        String unit = unit(row, amount.get());
        if (value < 0) {
            throw table.refusal(row, column, "but a bandwidth cannot be negative. Correct it.");
        }
        if (unit.isEmpty() && value < 1000 && value != Math.rint(value)) {
            throw table.refusal(
                    row,
                    column,
                    "which is no whole number of bit/s. Add the unit, as in 2.5G, or put it in the header.");
        }
        return Bandwidth.parse(Table.plain(value) + unit).orElse(NONE);
    }

    /** Warns where one of these rows has a number so small that its unit was probably left out. */
    public void warnOfBareNumbers(IntStream rows, Reading reading) {
        rows.filter(row -> !hasUnit(row) && bitsPerSecond(row) > 0 && bitsPerSecond(row) <= LARGEST_SUSPECT)
                .findFirst()
                .ifPresent(row -> reading.notice(
                        Notice.Kind.WARNING,
                        "Numbers without a unit count as bit/s, so " + table.place(row) + " of " + table.source()
                                + " has only " + Bandwidth.format((double) bitsPerSecond(row)) + " under \""
                                + table.header().get(column)
                                + "\". If more is meant, write 10G, or end the header in _mbps or _gbps."));
    }

    private String unit(int row, Table.Amount amount) {
        if (!amount.unit().isEmpty()) {
            // GbE names an Ethernet speed.
            return amount.unit().replaceFirst("(?i)^g(b|ig)?e$", "G");
        }
        if (unitColumn.isPresent() && !table.isMissing(row, unitColumn.getAsInt())) {
            return table.cell(row, unitColumn.getAsInt());
        }
        return headerUnit.replaceFirst("(?i)^([kmgt]).*", "$1");
    }

    /**
     * A table's column as a network stores it. Bandwidths become bit/s, and a column such as "Demand (Gbit/s)" also
     * appears as "demand", where the solvers look for it.
     */
    public static List<Column> typed(Table table, int column, Reading reading) {
        String name = table.header().get(column);
        boolean demand = stem(name).equals("demand");
        if (!demand && !statesRates(table, column)) {
            return List.of(table.toColumn(column));
        }
        BandwidthColumn cells = new BandwidthColumn(table, column);
        if (IntStream.range(0, table.rowCount()).noneMatch(cells::hasUnit)) {
            // Without a unit, a demand may also be a plain weight.
            return List.of(demand ? new Column.Numbers(name, table.numbers(column)) : table.toColumn(column));
        }
        double[] values = new double[table.rowCount()];
        for (int row = 0; row < values.length; row++) {
            long bits = cells.bitsPerSecond(row);
            if (bits == NONE && !table.isMissing(row, column)) {
                throw table.refusal(row, column, "which is no bandwidth. Write it as 10G or 155 Mbit/s.");
            }
            values[row] = bits == NONE ? Double.NaN : (double) bits;
        }
        cells.warnOfBareNumbers(IntStream.range(0, values.length), reading);
        Column converted = new Column.Numbers(name, values);
        if (!cells.headerUnit.isEmpty()) {
            reading.notice(Notice.Kind.ASSUMED, "The column \"" + name + "\" was converted to bit/s.");
        }
        return demand && table.find("demand").isEmpty()
                ? List.of(converted, new Column.Numbers("demand", values))
                : List.of(converted);
    }

    /** Whether the units in the header, in the cells or beside them show that the column holds bandwidths. */
    public static boolean statesRates(Table table, int column) {
        List<String> cells = table.column(column).stream()
                .filter(cell -> !Numeral.isMissing(cell))
                .toList();
        String name = table.header().get(column);
        boolean rateInHeader = name.matches(".*(?i:[kmgt])(bps|(?i:bit)|b/s).*")
                && HEADER_UNIT.matcher(name).find();
        boolean rateBeside = stem(name).matches(".*(speed|rate)")
                && unitColumn(table, name).stream()
                        .anyMatch(units -> table.column(units).stream()
                                .allMatch(unit -> !unit.isEmpty()
                                        && Bandwidth.parse("1" + unit).isPresent()));
        return (rateInHeader || rateBeside)
                ? cells.stream().allMatch(Table::isAmount)
                : cells.stream()
                                .allMatch(cell ->
                                        Bandwidth.parse(cell.replace(',', '.')).isPresent())
                        && cells.stream().anyMatch(cell -> Character.isLetter(cell.charAt(cell.length() - 1)));
    }
}
