package org.bailiwick.formats.table.cells;

import java.util.List;
import java.util.Locale;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;

/** Which of point and comma marks decimals. The other one may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** Nothing settles it. */
    UNKNOWN;

    public static DecimalMark given(ReadOptions options) {
        String mark = options.get(ReadOption.DECIMAL_MARK).orElse("");
        return switch (mark.strip().toLowerCase(Locale.ROOT)) {
            case "" -> UNKNOWN;
            case "point", "dot", "period", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> throw new BadInputException("The decimal mark is point or comma, not \"" + mark + "\".", ask());
        };
    }

    public static Question ask() {
        return new Question(ReadOption.DECIMAL_MARK.key(), List.of("point", "comma"));
    }
}
