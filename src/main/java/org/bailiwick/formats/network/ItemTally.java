package org.bailiwick.formats.network;

import java.util.Map;
import java.util.function.LongSupplier;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;

/** Holds the attributes that a parser gathers to the limits, before their node or edge is complete. */
final class ItemTally {
    private final String source;
    private final LongSupplier line;
    private final TextTally text;

    /** @param line where the parser is */
    ItemTally(String source, LongSupplier line) {
        this.source = source;
        this.line = line;
        text = new TextTally(source);
    }

    /** Counts an attribute that was just put into {@code item}. */
    void count(Map<String, String> item, String name, String value) {
        if (item.size() > Limits.FIELDS) {
            throw Limits.passed(Limits.FIELDS, source, "attributes", place(), Limits.CUT_DOWN);
        }
        if (name.length() > Limits.LONG_VALUE) {
            text.add(name, this::place);
        }
        text.add(value, this::place);
    }

    private String place() {
        return "line " + line.getAsLong();
    }
}
