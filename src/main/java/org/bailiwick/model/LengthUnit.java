package org.bailiwick.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What lengths and distances are counted in. A unit is known when Bailiwick measured the lengths, or when the file or
 * the user stated it. It is never inferred from the numbers.
 */
public enum LengthUnit {
    METRES("metres", 1, "m", "metre", "meter", "meters"),
    KILOMETRES("kilometres", 1000, "km", "kms", "kilometre", "kilometer", "kilometers"),
    FEET("feet", 0.3048, "ft", "foot"),
    YARDS("yards", 0.9144, "yd", "yds", "yard"),
    MILES("miles", 1609.344, "mi", "mile"),
    NAUTICAL_MILES("nautical miles", 1852, "nmi", "nautical mile"),
    SECONDS("seconds", Double.NaN, "s", "sec", "secs", "second"),
    MINUTES("minutes", Double.NaN, "min", "mins", "minute"),
    HOURS("hours", Double.NaN, "h", "hr", "hrs", "hour"),
    HOPS("hops", Double.NaN, "hops", "hop"),
    UNKNOWN("units of edge length", Double.NaN, "unknown");

    private final String label;
    private final double metres;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    LengthUnit(String label, double metres, String... spellings) {
        this.label = label;
        this.metres = metres;
        this.spellings = List.of(spellings);
    }

    /** The unit with this symbol or name, such as "km" or "Miles", in any letter case. */
    public static Optional<LengthUnit> parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ");
        return Arrays.stream(values())
                .filter(unit -> unit.label.equals(word) || unit.spellings.contains(word))
                .findFirst();
    }

    /** The short form, for options and JSON: "km". */
    public String symbol() {
        return spellings.get(0);
    }

    /** The plural, for labels and messages: "kilometres". */
    public String label() {
        return label;
    }

    /** Whether this is a length on the ground, to which metres can be converted. */
    public boolean isOnGround() {
        return !Double.isNaN(metres);
    }

    /** A length measured in metres, in this unit; NaN unless it {@link #isOnGround}. */
    public double fromMetres(double length) {
        return length / metres;
    }

    /** A length in this unit, in metres; NaN unless it {@link #isOnGround}. */
    public double toMetres(double length) {
        return length * metres;
    }
}
