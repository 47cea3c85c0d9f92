package org.bailiwick.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole bits per second, as people write them. Prefixes are decimal: M is a million. */
public final class Bandwidth {
    private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T", "P");
    private static final Pattern WRITTEN =
            Pattern.compile("((?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,2})?)\\s*([kKmMgGtTpP]?)"
                    + "(?:(?i:bits?(?:/s|/sec|ps)?)|b(?:/s|ps)?|BPS)?");

    private Bandwidth() {}

    /** Reads "10G", "2.5 Gbit/s", "155 Mbps" or a plain number. Bytes, as in "10 MB/s", are not accepted. */
    public static OptionalLong parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        if (!written.matches()) {
            return OptionalLong.empty();
        }
        String prefix = written.group(2).toUpperCase(Locale.ROOT);
        int power = prefix.isEmpty() ? 0 : 3 * ("KMGTP".indexOf(prefix) + 1);
        BigDecimal bits =
                new BigDecimal(written.group(1)).scaleByPowerOfTen(power).setScale(0, RoundingMode.HALF_UP);
        return bits.toBigInteger().bitLength() < Long.SIZE ? OptionalLong.of(bits.longValue()) : OptionalLong.empty();
    }

    /** "10 Gbit/s", "20.155 Gbit/s". */
    public static String format(double bitsPerSecond) {
        if (!Double.isFinite(bitsPerSecond)) {
            return Words.number(bitsPerSecond);
        }
        int step = 0;
        double scaled = bitsPerSecond;
        while (scaled >= 1000 && step < PREFIXES.size() - 1) {
            scaled /= 1000;
            step++;
        }
        return Words.number(scaled) + " " + PREFIXES.get(step) + "bit/s";
    }
}
