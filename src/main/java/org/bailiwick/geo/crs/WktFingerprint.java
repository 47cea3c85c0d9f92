package org.bailiwick.geo.crs;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * What tells one system in well-known text from another without parsing it.
 *
 * @param numbers its parameters, semi-major axis, prime meridian and units, other than 0, 1 and the degree. A false
 *     easting is negated, so that it cannot be taken for a false northing
 */
public record WktFingerprint(String name, String datum, double[] numbers) {
    private static final Pattern NAME =
            Pattern.compile("(?i)(?:PROJCS|PROJCRS|GEOGCS|GEO[GD]CRS)\\s*\\[\\s*\"([^\"]+)");
    private static final Pattern DATUM = Pattern.compile("(?i)\\b(?:DATUM|ENSEMBLE)\\s*\\[\\s*\"([^\"]+)");
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?:PARAMETER|SPHEROID|ELLIPSOID|PRIMEM|UNIT)\\s*\\[\\s*\"([^\"]*)\"\\s*,\\s*(-?\\d+\\.?\\d*(?:E[-+]?\\d+)?)");
    /** Writers round differently. This is 0.2 m in 10,000 km, and a hundredth of the gap between the two feet. */
    private static final double ROUNDING = 2e-8;

    private static final double[] IGNORED = {0, 1, Math.toRadians(1)};

    public static WktFingerprint of(String wkt) {
        return new WktFingerprint(
                first(NAME, wkt),
                first(DATUM, wkt),
                NUMBER.matcher(wkt)
                        .results()
                        .mapToDouble(number -> Double.parseDouble(number.group(2))
                                * (number.group(1).matches("(?i).*easting.*") ? -1 : 1))
                        .filter(number -> !isAmong(number, IGNORED))
                        .toArray());
    }

    public boolean fits(CoordinateTables.Entry entry) {
        return entry.datum().keys().contains(CoordinateTables.key(datum))
                && entry.fingerprints().stream().anyMatch(this::hasNumbers);
    }

    private static String first(Pattern name, String wkt) {
        return name.matcher(wkt)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("without a name");
    }

    private boolean hasNumbers(double[] others) {
        return Arrays.stream(numbers).allMatch(number -> isAmong(number, others))
                && Arrays.stream(others).allMatch(other -> isAmong(other, numbers));
    }

    private static boolean isAmong(double number, double[] others) {
        return Arrays.stream(others).anyMatch(other -> Math.abs(number - other) <= ROUNDING * Math.abs(other));
    }
}
