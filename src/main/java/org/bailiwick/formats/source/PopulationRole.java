package org.bailiwick.formats.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.Column;

/**
 * The evidence for the field that counts people. A header makes a field a candidate, but does not rank it: of two
 * totals that differ, such as those of two censuses, only the user knows which one counts.
 */
@Internal
public final class PopulationRole {
    /** Totals with or without a year, the Census Bureau's table cells for the total, and other words for people. */
    private static final Pattern TOTAL =
            Pattern.compile("(population|totpop|totalpop|totalpopulation|poptotal|pop)\\d{0,4}"
                    + "|p0010001|p001001|p1001n|dp0010001|dp10001c|b01003001e|b01001001e"
                    + "|people|persons|residents|inhabitants|einwohner|habitants|poblacion");

    /** A word for people with nothing beside it but a year and words that narrow nothing, as in POP_EST_2022. */
    private static final Pattern QUALIFIED = Pattern.compile(
            "(?:\\d|tot|total|all|usual|census|adj|adjusted)*(?:population|pop|persons|people|residents|inhabitants|einwohner)"
                    + "(?:\\d|tot|total|all|census|adj|adjusted|est|estimate|count)*");

    /** A census total among the nested numbers of Dave's Redistricting. */
    private static final Pattern NESTED_TOTAL = Pattern.compile("(?:datasets)?t(\\d\\d)cens(?:adj)?total");

    private static final Pattern YEAR = Pattern.compile("\\D+(?:(19|20)(\\d\\d)|([0-2]\\d|[789]0))");

    /** A count from before the latest round of censuses is kept for comparison, beside an undated one. */
    private static final int LATEST_CENSUS = 2020;

    /** A count that is never above another, and in total below this share of it, is one of its groups. */
    private static final double GROUP_SHARE = 0.9;

    private PopulationRole() {}

    /** The choice with the evidence of these fields' headers and values, for the caller to add to or decide. */
    public static RoleChoice choice(String source, List<Column> fields, Reading reading) {
        RoleChoice choice = new RoleChoice(ReadOption.POPULATION, "the population", source, fields, reading);
        if (choice.isGiven()) {
            return choice;
        }
        List<Column> headed = fields.stream()
                .filter(field -> isHeadedAsPopulation(field.name()))
                .toList();
        List<Column> totals = headed.stream()
                .filter(field -> headed.stream().noneMatch(other -> givesWay(field, other)))
                // Of fields with the same values, the one that says "total" or is a census cell is the better name.
                .sorted(Comparator.comparing(field -> Headers.key(field.name()).matches("pop\\d+")))
                .toList();
        for (Column field : totals) {
            boolean isPlain = TOTAL.matcher(Headers.key(field.name())).matches();
            String says = "its header says so"
                    + (totals.size() < headed.size() ? ", and the others like it are older or count a part" : "");
            choice.add(field, isPlain || totals.size() == 1 ? Clue.fair(says) : Clue.weak(says));
        }
        return choice;
    }

    public static boolean isHeadedAsPopulation(String header) {
        String key = Headers.key(header);
        return TOTAL.matcher(key).matches()
                || QUALIFIED.matcher(key).matches()
                || NESTED_TOTAL.matcher(key).matches();
    }

    /** Whether the first count is never above the second, and clearly below it in total. NaN is passed over. */
    public static boolean isGroupOf(double[] part, double[] whole) {
        return IntStream.range(0, part.length).noneMatch(row -> part[row] > whole[row])
                && sum(part) < GROUP_SHARE * sum(whole);
    }

    private static boolean givesWay(Column field, Column other) {
        String key = Headers.key(field.name());
        String otherKey = Headers.key(other.name());
        Matcher nested = NESTED_TOTAL.matcher(key);
        Matcher otherNested = NESTED_TOTAL.matcher(otherKey);
        if (nested.matches() || otherNested.matches()) {
            return nested.matches()
                    && (!otherNested.matches() || nested.group(1).compareTo(otherNested.group(1)) < 0);
        }
        OptionalInt year = year(key);
        boolean otherIsUndated = otherKey.matches("\\D+");
        if (year.isPresent() && year.getAsInt() < LATEST_CENSUS && otherIsUndated) {
            return true;
        }
        // POP65 counts the old, and "residents" may count those of one kind.
        boolean mayBeGroup =
                !key.contains("tot") && !key.matches("population|pop") && (year.isEmpty() || otherIsUndated);
        return mayBeGroup
                && field instanceof Column.Numbers part
                && other instanceof Column.Numbers whole
                && isGroupOf(part.values(), whole.values());
    }

    private static OptionalInt year(String key) {
        Matcher dated = YEAR.matcher(key);
        if (!dated.matches()) {
            return OptionalInt.empty();
        }
        if (dated.group(3) == null) {
            return OptionalInt.of(Integer.parseInt(dated.group(1) + dated.group(2)));
        }
        int digits = Integer.parseInt(dated.group(3));
        return OptionalInt.of(digits + (digits < 70 ? 2000 : 1900));
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).sum();
    }
}
