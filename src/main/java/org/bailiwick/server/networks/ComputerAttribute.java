package org.bailiwick.server.networks;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.ByteSize;
import org.bailiwick.model.Column;
import org.bailiwick.model.YesNo;

/** The columns that the replica problems read by their names, and how their values are written. */
enum ComputerAttribute {
    DEMAND("a bandwidth such as 10G"),
    COST("a number of 0 or more"),
    EXISTING("yes or no"),
    FORBIDDEN("yes or no"),
    DOMAIN("a text"),
    STORAGE("a size such as 20TB"),
    SUPPLY("a bandwidth such as 40G");

    private final String expected;

    ComputerAttribute(String expected) {
        this.expected = expected;
    }

    static Optional<ComputerAttribute> named(String column) {
        return Stream.of(values())
                .filter(attribute -> attribute.column().equalsIgnoreCase(column))
                .findFirst();
    }

    /** NaN for what is no finite decimal number. */
    static double decimal(String text) {
        try {
            double value = new BigDecimal(text).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    String expected() {
        return expected;
    }

    /** NaN for a text that stands for no number of this attribute. */
    double number(String text) {
        return switch (this) {
            case DEMAND, SUPPLY -> orNaN(Bandwidth.parse(text));
            case STORAGE -> orNaN(ByteSize.parse(text));
            case EXISTING, FORBIDDEN -> YesNo.of(text);
            case COST -> decimal(text) >= 0 ? decimal(text) : Double.NaN;
            case DOMAIN -> Double.NaN;
        };
    }

    /** A value as people write it. Reading it again gives the same number. */
    String shown(Column column, int computer) {
        String text = column.text(computer);
        double value = column instanceof Column.Numbers numbers ? numbers.values()[computer] : number(text);
        if (Double.isNaN(value)) {
            return text;
        }
        String brief = switch (this) {
            case DEMAND, SUPPLY -> Bandwidth.format(value);
            case STORAGE -> Double.isFinite(value) ? ByteSize.format(value) : text;
            case EXISTING, FORBIDDEN -> YesNo.isYes(value) ? "yes" : "no";
            case COST, DOMAIN -> text;
        };
        return number(brief) == value || this == EXISTING || this == FORBIDDEN ? brief : text;
    }

    private static double orNaN(OptionalLong value) {
        return value.isPresent() ? (double) value.getAsLong() : Double.NaN;
    }
}
