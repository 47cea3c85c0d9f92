package org.bailiwick.problem.districts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;
import org.jspecify.annotations.Nullable;

/** Population bounds as a user gives them. Null leaves a side open. */
record Range(@Nullable Double min, @Nullable Double max) {
    static final Range OPEN = new Range(null, null);

    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)?";
    private static final Pattern ENTRY =
            Pattern.compile("\\s*([^=;]+?)\\s*=\\s*" + NUMBER + "\\s*\\.\\.\\s*" + NUMBER + "\\s*(?:[;,]\\s*|$)");

    /** Reads {@code North=40000..45000; 2=..30000}. */
    static Map<String, Range> byDistrict(@Nullable String text) {
        Map<String, Range> ranges = new LinkedHashMap<>();
        String all = text == null ? "" : text.strip();
        Matcher entry = ENTRY.matcher(all);
        for (int at = 0; at < all.length(); at = entry.end()) {
            if (!entry.region(at, all.length()).lookingAt()) {
                throw new BadInputException("Cannot read the district bounds at \"" + all.substring(at)
                        + "\". Write them without thousands separators, as in: North=40000..45000; 2=..30000");
            }
            if (ranges.put(entry.group(1), new Range(number(entry.group(2)), number(entry.group(3)))) != null) {
                throw new BadInputException("The district bounds name \"" + entry.group(1) + "\" twice. Remove one.");
            }
        }
        return ranges;
    }

    private static @Nullable Double number(@Nullable String text) {
        return text == null ? null : Double.valueOf(text);
    }

    boolean isOpen() {
        return min == null && max == null;
    }

    /** This range, its open sides taken from another. */
    Range or(Range fallback) {
        return new Range(min == null ? fallback.min : min, max == null ? fallback.max : max);
    }

    void requireSense(String owner) {
        if ((min != null && min < 0) || (max != null && max < 0)) {
            throw new BadInputException("The population bounds of " + owner + " are negative. Use 0 or more.");
        }
        if (min != null && max != null && min > max) {
            throw new BadInputException("The least population of " + owner + ", " + Words.number(min)
                    + ", is above the greatest, " + Words.number(max) + ". Correct one of them.");
        }
    }
}
