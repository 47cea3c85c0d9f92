package org.bailiwick.formats.source;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bailiwick.Internal;

/**
 * Holds the text values of one file to their limits. A value counts each time that it is used, since a default, an alias
 * or a shared string is stored that often.
 */
@Internal
public final class TextTally {
    /** Well-known text, hexadecimal well-known binary, GeoJSON or KML. */
    private static final Pattern SHAPE = Pattern.compile("(?i)\\s*(SRID=\\d+;\\s*)?"
            + "(multi|geometry|curve|compound|circular|point|line|polygon)[a-z ]{0,20}\\("
            + "|\\s*(\\\\x|0x)?0[01]\\p{XDigit}{40}|\\s*\\{\\s*\"(type|geodesic|coordinates|rings|paths)\""
            + "|\\s*<(Multi|Polygon|Line)");

    private static final String SHORTEN = "Shorten it, or remove its field.";
    private static final String REMOVE = "Remove the fields that you do not need.";

    private final String source;
    private long characters;
    private long inLongValues;

    public TextTally(String source) {
        this.source = source;
    }

    /** @param place such as "line 7, column 2"; asked only for a refusal */
    public void add(CharSequence value, Supplier<String> place) {
        int length = value.length();
        if (length > Limits.LONG_VALUE) {
            if (SHAPE.matcher(value).lookingAt()) {
                require(length, Limits.SHAPE_CHARACTERS, "characters in one shape", place, Limits.SIMPLIFY);
            } else {
                inLongValues += length;
                require(length, Limits.VALUE_CHARACTERS, "characters in one value", place, SHORTEN);
                require(inLongValues, Limits.LONG_CHARACTERS, "characters in long values", place, REMOVE);
            }
        }
        characters += length;
        require(characters, Limits.TEXT_CHARACTERS, "characters of text", place, REMOVE);
    }

    private void require(long count, long limit, String things, Supplier<String> place, String remedy) {
        if (count > limit) {
            throw Limits.passed(limit, source, things, place.get(), remedy);
        }
    }
}
