package org.bailiwick.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as messages show them. */
public final class Words {
    private static final int MOST_LISTED = 10;

    private Words() {}

    /** "a", "a and b", "a, b and c"; a long list ends in "and 12 more". */
    public static String list(List<String> items) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int shown = Math.min(items.size() - 1, MOST_LISTED);
        String last = items.size() - shown == 1 ? items.get(shown) : number(items.size() - shown) + " more";
        return String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    /** "1 unit", "1,204 units", "2 territories", "3 vertices". */
    public static String count(long count, String noun) {
        if (count == 1) {
            return "1 " + noun;
        }
        return number((double) count) + " "
                + noun.replaceFirst("([^aeiou])y$", "$1ie")
                        .replaceFirst("ex$", "ice")
                        .replaceFirst("(ch|sh)$", "$1e") + "s";
    }

    /** Grouped thousands; a fraction shows up to six significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : "unlimited";
        }
        // Tables of thousands of counts would spend most of their time in the formatter.
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            StringBuilder digits = new StringBuilder().append((long) value);
            for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
                digits.insert(at, ',');
            }
            return digits.toString();
        }
        if (Math.abs(value) >= 100_000) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** 0.005 is "0.5%", with up to three significant digits. */
    public static String percent(double fraction) {
        return new BigDecimal(100 * fraction, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
