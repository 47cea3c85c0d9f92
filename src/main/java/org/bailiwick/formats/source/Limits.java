package org.bailiwick.formats.source;

import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

/** How large an input may be. Each limit lies well above a state's census blocks. */
public final class Limits {
    public static final long FILE_BYTES = 2_000_000_000L;
    public static final long UNPACKED_BYTES = 8_000_000_000L;
    /** Of a table, a network file or a problem file, unpacked. */
    public static final long TABLE_BYTES = 512L << 20;

    public static final int ARCHIVE_ENTRIES = 10_000;
    public static final int UNITS = 2_000_000;
    public static final int FIELDS = 5_000;
    /** Units times fields. */
    public static final long VALUES = 400_000_000L;
    /** The cells of a table, or the attribute values of a network file. */
    public static final long CELLS = 60_000_000;
    /** The vertices of all geometries together. */
    public static final int POINTS = 100_000_000;

    public static final int NESTING = 64;

    /** Of a table. Costs between 20,000 places and 1,000 sites have this many. */
    public static final int ROWS = 20_000_000;
    /** Of a table: as many as Excel and LibreOffice have. */
    public static final int COLUMNS = 16_384;
    /** Of a network, as its file lists them. */
    public static final int LINKS = 5_000_000;

    /** In one cell, label or name. */
    public static final int VALUE_CHARACTERS = 1_000_000;
    /** In one value that spells out a geometry: about half a million vertices. Parsers hold no more at a time. */
    public static final int SHAPE_CHARACTERS = 20_000_000;
    /** In one binary geometry. */
    public static final int SHAPE_BYTES = 100_000_000;
    /** A value of more characters than this counts towards {@link #LONG_CHARACTERS}, unless it is a shape. */
    public static final int LONG_VALUE = 10_000;

    public static final int LONG_CHARACTERS = 50_000_000;
    /** In all the values of a file. */
    public static final int TEXT_CHARACTERS = 540_000_000;
    /** The rings, lines and points of all geometries together. */
    public static final int PARTS = 10_000_000;

    /** YAML is parsed whole, at some hundred bytes for each value. */
    public static final int YAML_BYTES = 5_000_000;

    public static final int YAML_VALUES = 500_000;

    /** A file of this size takes little memory whatever it holds, so its limits are checked only as it is read. */
    public static final int UNSURVEYED_BYTES = 4_000_000;

    public static final String CUT_DOWN = "Cut it down to the area and the fields that you need.";
    public static final String SIMPLIFY = "Simplify the shape in a GIS.";

    private Limits() {}

    /** Refuses a count past its limit; {@code things} is a plural, such as "units". */
    public static void require(long count, long limit, String source, String things) {
        if (count > limit) {
            throw new BadInputException(beyond(limit, source, things) + ". " + CUT_DOWN);
        }
    }

    /** Refuses a table, a network file or a problem file that is too large. */
    public static void requireTableSize(long bytes, String source) {
        if (bytes > TABLE_BYTES) {
            throw new BadInputException(source + " holds more than " + (TABLE_BYTES >> 20)
                    + " MB, which is the limit. Remove the rows and columns that you do not need.");
        }
    }

    /** The refusal of a file that passes a limit at a place such as "line 7". The remedy is a sentence. */
    public static BadInputException passed(long limit, String source, String things, String place, String remedy) {
        return new BadInputException(beyond(limit, source, things) + ", at " + place + ". " + remedy);
    }

    /** The refusal of a value whose end a parser has not found within the longest that it holds. */
    public static BadInputException endlessValue(String source, String place) {
        return passed(
                SHAPE_CHARACTERS,
                source,
                "characters in one value or shape",
                place,
                "Shorten it, or look there for a quotation mark that is not closed.");
    }

    private static String beyond(long limit, String source, String things) {
        return source + " has more than " + Words.number((double) limit) + " " + things + ", which is the limit";
    }
}
