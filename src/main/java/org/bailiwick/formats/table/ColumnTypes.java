package org.bailiwick.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bailiwick.formats.table.cells.DecimalMark;
import org.bailiwick.formats.table.cells.Numeral;
import org.bailiwick.model.Column;
import org.bailiwick.model.YesNo;

/** Decides whether a column holds numbers, yes and no, or text. */
public final class ColumnTypes {
    private static final int EXACT_DIGITS = 15;

    private ColumnTypes() {}

    /** 1 for yes, true or x, 0 for no or false, and NaN for anything else. */
    public static double flag(String cell) {
        return YesNo.of(cell);
    }

    static Column typed(String name, List<String> cells, DecimalMark mark) {
        return read(name, cells, cell -> number(cell, mark))
                .or(() -> read(name, cells, ColumnTypes::flag))
                .orElseGet(() -> new Column.Texts(name, cells));
    }

    private static Optional<Column> read(String name, List<String> cells, ToDoubleFunction<String> reading) {
        double[] values = new double[cells.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = reading.applyAsDouble(cells.get(row));
            if (Double.isNaN(values[row]) && !Numeral.isMissing(cells.get(row))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Column.Numbers(name, values));
    }

    private static double number(String cell, DecimalMark mark) {
        boolean code = (cell.length() > 1 && cell.charAt(0) == '0' && Character.isDigit(cell.charAt(1)))
                || (cell.length() > EXACT_DIGITS && Numeral.isDigits(cell));
        Numeral numeral = code ? null : Numeral.parse(cell);
        return numeral == null || !numeral.unit().isEmpty() ? Double.NaN : numeral.value(mark);
    }
}
