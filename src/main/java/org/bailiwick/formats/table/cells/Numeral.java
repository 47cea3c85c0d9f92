package org.bailiwick.formats.table.cells;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was written, under both readings of its marks. NaN stands for a reading that is impossible.
 *
 * @param unit the letters after the number, such as "Gbit/s"; often empty
 */
public record Numeral(double withPoint, double withComma, String unit) {
    private static final int LONGEST = 64;
    private static final Pattern PARTS = Pattern.compile("([+\\-\u2212\u2013(]?)\\p{Sc}?\\h?(-?)"
            + "([\\d.,](?:[\\d.,'\u2019\\h]*[\\d.,])?)([eE][+-]?\\d{1,3})?\\h?\\p{Sc}?(\\)?)\\h*([a-zA-Z][a-zA-Z/]*)?");
    private static final Pattern POINT_FORM = form("\\.", ",");
    private static final Pattern COMMA_FORM = form(",", "\\.");
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "unknown", "-", "–", "—", "?", "(x)", "\\n");

    /** Thousands come in threes, or in the Indian twos and a three. */
    private static Pattern form(String decimal, String thousands) {
        String gap = "[" + thousands + "'\u2019\\h]";
        String whole = "\\d+|[1-9]\\d{0,2}(" + gap + "\\d{3})+|[1-9]\\d?(" + gap + "\\d{2})+" + gap + "\\d{3}";
        return Pattern.compile("(" + whole + ")(" + decimal + "\\d*)?|" + decimal + "\\d+");
    }

    /** Whether the text is one of the usual ways to say that there is no value. */
    public static boolean isMissing(String text) {
        return text.length() < 8 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Null when the text is no number under either reading. */
    public static @Nullable Numeral parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        if (isDigits(text)) {
            double value = Double.parseDouble(text);
            return new Numeral(value, value, "");
        }
        Matcher parts = PARTS.matcher(narrow(text));
        if (!parts.matches() || parts.group(1).equals("(") == parts.group(5).isEmpty()) {
            return null;
        }
        boolean negative = !(parts.group(1) + parts.group(2)).replace("+", "").isEmpty();
        String exponent = Objects.requireNonNullElse(parts.group(4), "");
        double withPoint = read(parts.group(3), POINT_FORM, '.', exponent, negative);
        double withComma = read(parts.group(3), COMMA_FORM, ',', exponent, negative);
        if (!exponent.isEmpty() && !Double.isNaN(withPoint + withComma)) {
            // Nobody groups thousands in front of an exponent.
            withPoint = parts.group(3).contains(",") ? Double.NaN : withPoint;
            withComma = parts.group(3).contains(".") ? Double.NaN : withComma;
        }
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? null
                : new Numeral(withPoint, withComma, Objects.requireNonNullElse(parts.group(6), ""));
    }

    /** East Asian keyboards type digits and signs in a full-width form. */
    private static String narrow(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '\uFF01' && letters[i] <= '\uFF5E') {
                letters[i] = (char) (letters[i] - '\uFF01' + '!');
            }
        }
        return new String(letters);
    }

    private static double read(String digits, Pattern form, char mark, String exponent, boolean negative) {
        if (!form.matcher(digits).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark || Character.isDigit(c)) {
                plain.append(c == mark ? '.' : c);
            }
        }
        double value = Double.parseDouble(plain.append(exponent).toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The mark that this numeral proves, if it can be read in one way only. */
    public DecimalMark proves() {
        if (Double.isNaN(withComma)) {
            return DecimalMark.POINT;
        }
        return Double.isNaN(withPoint) ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
    }

    /** Whether the value depends on the mark, as that of 1.204 does. */
    public boolean isAmbiguous() {
        return proves() == DecimalMark.UNKNOWN && withPoint != withComma;
    }

    /** NaN when the numeral cannot be read with this mark, or needs one and there is none. */
    public double value(DecimalMark mark) {
        return switch (mark) {
            case POINT -> withPoint;
            case COMMA -> withComma;
            case UNKNOWN -> withPoint == withComma ? withPoint : Double.NaN;
        };
    }

    /** A finite number without exponent, grouping or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
