package org.bailiwick.formats.source;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.Column;

/** What the header and the values of a column say about its use as a key: a column that tells the rows apart. */
@Internal
public final class Keys {
    /** As ArcGIS, GDAL, PostGIS, CARTO, R and pandas name the row numbers that they add. */
    private static final Pattern COUNTER_HEADER = Pattern.compile(
            "(objectid|oid|fid|gid|origfid|targetfid|joinfid|inputfid)\\d?|ogcfid|cartodbid|row(id|no|num|number|names?)?|index|unnamed0");

    private static final Pattern CODE_HEADER = Pattern.compile(
            ".*(id|key|code|fips)\\d{0,4}|[a-z]{2,6}\\d\\dcd|(unit|block|tract|precinct|prec|pct|vtd|ward|zone|site)\\d{0,4}");
    private static final Set<String> CODE_WORDS =
            Set.of("id", "code", "cod", "cd", "key", "no", "nr", "num", "number", "numero", "nummer", "codigo");
    private static final Pattern MEASURE_HEADER = Pattern.compile(
            "x|y|lon|lng|long|longitude|lat|latitude|easting|northing|weight|demand|cost|.*area|.*leng(th)?|perimeter|shape(are|len).*");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9]\\d{0,14}");
    private static final Pattern CODE = Pattern.compile("\\S*\\d\\S*");

    private Keys() {}

    /** Whether every row has its own value, and no value is a fraction. */
    public static boolean isKey(Column column) {
        if (column instanceof Column.Numbers numbers
                && !Arrays.stream(numbers.values()).allMatch(value -> value == Math.rint(value))) {
            return false;
        }
        Set<String> seen = new HashSet<>(List.of(""));
        return IntStream.range(0, column.size()).allMatch(row -> seen.add(column.text(row)));
    }

    public static boolean isMostlyDistinct(Column column) {
        return 2 * distinctCount(column) > column.size();
    }

    /** Empty cells do not count. */
    public static long distinctCount(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
    }

    /** Whether a program numbered the rows under its usual header. Such numbers mean nothing outside their file. */
    public static boolean isToolCounter(Column column) {
        return COUNTER_HEADER.matcher(Headers.key(column.name())).matches() && isWholeNumbers(column);
    }

    /** The same, or a column that is called just "id", or nothing, and counts upward from 0 or 1. */
    public static boolean isRowCounter(Column column) {
        return isToolCounter(column)
                || (Headers.key(column.name()).matches("id|featureid|column1") && countsUp(column));
    }

    public static boolean isHeadedAsCode(String header) {
        return CODE_HEADER.matcher(Headers.key(header)).matches()
                || Headers.words(header).stream().anyMatch(CODE_WORDS::contains);
    }

    /** Whether the header is that of a position, a size or another amount. */
    public static boolean isHeadedAsMeasure(String header) {
        return MEASURE_HEADER.matcher(Headers.key(header)).matches();
    }

    /** Whole numbers with few gaps between them, or else texts with digits that could not be counts. */
    public static boolean looksLikeCodes(Column column) {
        if (isWholeNumbers(column)) {
            LongSummaryStatistics range = IntStream.range(0, column.size())
                    .mapToLong(row -> Long.parseLong(column.text(row)))
                    .summaryStatistics();
            return range.getMax() - range.getMin() < 2L * column.size()
                    || (column instanceof Column.Texts && hasOneWidth(column));
        }
        return column instanceof Column.Texts texts
                && texts.values().stream().allMatch(CODE.asMatchPredicate())
                && !texts.values().stream().allMatch(text -> text.matches("[-+]?\\d*[.,]\\d+"));
    }

    /** Such values can agree with those of another file by chance, which names and long codes cannot. */
    public static boolean isSmallNumbers(Column column) {
        return IntStream.range(0, column.size())
                .allMatch(row -> column.text(row).matches("\\d{0,5}(\\.0+)?"));
    }

    private static boolean hasOneWidth(Column column) {
        return IntStream.range(0, column.size())
                .allMatch(row -> column.text(row).length() == column.text(0).length());
    }

    private static boolean isWholeNumbers(Column column) {
        return IntStream.range(0, column.size())
                .allMatch(row -> WHOLE_NUMBER.matcher(column.text(row)).matches());
    }

    private static boolean countsUp(Column column) {
        return column.size() > 0
                && column.text(0).matches("[01]")
                && isWholeNumbers(column)
                && IntStream.range(1, column.size())
                        .allMatch(row -> Long.parseLong(column.text(row - 1)) < Long.parseLong(column.text(row)));
    }
}
