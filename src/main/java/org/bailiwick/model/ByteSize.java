package org.bailiwick.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.Internal;

/** Sizes of files and disks, as in "40 GB" or "2TiB". */
@Internal
public final class ByteSize {
    /** A small b stands for bits, and is refused. */
    private static final Pattern WRITTEN = Pattern.compile(
            "(\\d{1,30}(?:\\.\\d{1,30})?(?:[eE]\\+?\\d{1,2})?)\\h*(?:([kKMGTPE])(i)?)?(?:B|[bB]ytes?)?");

    private static final String PREFIXES = "KMGTPE";

    private ByteSize() {}

    /** Whole bytes, rounded up. A bare number is bytes, GB is 10⁹ and GiB is 2³⁰. */
    public static OptionalLong parse(String text) {
        Matcher size = WRITTEN.matcher(text.strip());
        if (!size.matches()) {
            return OptionalLong.empty();
        }
        int power =
                size.group(2) == null ? 0 : 1 + PREFIXES.indexOf(size.group(2).toUpperCase(Locale.ROOT));
        BigDecimal bytes = new BigDecimal(size.group(1))
                .multiply(
                        BigDecimal.valueOf(size.group(3) == null ? 1000 : 1024).pow(power))
                .setScale(0, RoundingMode.CEILING);
        return bytes.toBigInteger().bitLength() < Long.SIZE ? OptionalLong.of(bytes.longValue()) : OptionalLong.empty();
    }

    /** To four digits, with a decimal prefix. */
    public static String format(double bytes) {
        BigDecimal rounded = new BigDecimal(bytes, new MathContext(4));
        int power = Math.max(0, Math.min(PREFIXES.length(), (rounded.precision() - rounded.scale() - 1) / 3));
        String prefix = power == 0 ? "" : power == 1 ? "k" : PREFIXES.substring(power - 1, power);
        return rounded.movePointLeft(3 * power).stripTrailingZeros().toPlainString() + " " + prefix + "B";
    }
}
