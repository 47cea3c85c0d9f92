package org.bailiwick.formats.source;

import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

/** How large an input may be. Each limit lies well above a state's census blocks. */
public final class Limits {
    public static final long FILE_BYTES = 2_000_000_000L;
    public static final long UNPACKED_BYTES = 8_000_000_000L;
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

    private Limits() {}

    /** Refuses a count past its limit; {@code things} is a plural, such as "units". */
    public static void require(long count, long limit, String source, String things) {
        if (count > limit) {
            throw new BadInputException(source + " has more than " + Words.number((double) limit) + " " + things
                    + ", which is the limit. Cut it down to the area and the fields that you need.");
        }
    }
}
