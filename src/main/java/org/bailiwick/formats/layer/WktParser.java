package org.bailiwick.formats.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.bailiwick.formats.layer.WellKnown.ShapeType;
import org.bailiwick.formats.source.Limits;

/** Parses well-known text, with or without PostGIS's SRID before it. Heights and measures are dropped. */
final class WktParser {
    private static final String TYPE = Arrays.stream(ShapeType.values())
            .map(ShapeType::name)
            .collect(Collectors.joining("|", "\\s*(", ")\\s*(?:ZM|Z|M)?"));
    private static final String SRID = "\\s*SRID=(\\d{1,9})\\s*;";

    private static final Pattern START = Pattern.compile("(?i)(?:" + SRID + ")?" + TYPE
            + "\\s*(EMPTY$|\\(\\s*(\\(|[-+.\\d][-+.\\dE]*+\\s+[-+.\\d]|EMPTY|" + TYPE + "))");

    private static final Pattern PREFIX = Pattern.compile(SRID, Pattern.CASE_INSENSITIVE);
    private static final Pattern TAG = Pattern.compile(TYPE, Pattern.CASE_INSENSITIVE);
    private static final Pattern EMPTY = Pattern.compile("(?i)\\s*EMPTY");
    /** Excel cuts a cell's text off at this length. */
    private static final int EXCEL_CELL = 32_767;

    private final String text;
    private final Features features;
    private final Matcher matcher;
    private int at;
    private int srid;

    WktParser(String text, Features features) {
        this.text = text;
        this.features = features;
        this.matcher = PREFIX.matcher(text);
    }

    /** The type that the text starts with. */
    static Optional<ShapeType> type(String text) {
        Matcher start = START.matcher(text);
        return start.lookingAt()
                ? Optional.of(ShapeType.valueOf(start.group(2).toUpperCase(Locale.ROOT)))
                : Optional.empty();
    }

    WellKnown parse() {
        srid = accept(PREFIX) ? Integer.parseInt(matcher.group(1)) : 0;
        WellKnown geometry = geometry(ShapeType.GEOMETRYCOLLECTION, 0);
        require(text.substring(at).isBlank());
        return geometry;
    }

    /** The EPSG code that the parsed geometry stated, or 0. */
    int srid() {
        return srid;
    }

    private WellKnown geometry(ShapeType implied, int depth) {
        require(depth < Limits.NESTING);
        ShapeType type = accept(TAG) ? ShapeType.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)) : implied;
        if (accept(EMPTY)) {
            return WellKnown.ofParts(type, List.of());
        }
        DoubleStream.Builder xy = DoubleStream.builder();
        if (!accept('(')) {
            // The points of a multipoint may go without brackets of their own.
            require(type == ShapeType.POINT && depth > 0);
            position(xy);
            return WellKnown.ofPoints(type, xy.build().toArray());
        }
        List<WellKnown> parts = new ArrayList<>();
        do {
            if (type.hasPoints()) {
                position(xy);
            } else {
                parts.add(geometry(type.part(), depth + 1));
            }
        } while (accept(','));
        require(accept(')'));
        return new WellKnown(type, xy.build().toArray(), parts);
    }

    private void position(DoubleStream.Builder xy) {
        features.countPoints(1);
        String x = word();
        String y = word();
        require(!y.isEmpty() && at < text.length());
        xy.add(features.coordinate(x)).add(features.coordinate(y));
        word();
        word();
    }

    private String word() {
        skipBlanks();
        int start = at;
        while (at < text.length() && text.charAt(at) > ' ' && "(),".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean accept(char mark) {
        skipBlanks();
        boolean found = at < text.length() && text.charAt(at) == mark;
        at += found ? 1 : 0;
        return found;
    }

    private boolean accept(Pattern pattern) {
        boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private void skipBlanks() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
    }

    private void require(boolean wellFormed) {
        if (wellFormed) {
            return;
        }
        if (at < text.length()) {
            throw features.damaged("has a shape that is not well-known text, at character " + (at + 1));
        }
        boolean byExcel = text.length() >= EXCEL_CELL - 1 && text.length() <= EXCEL_CELL;
        throw features.damaged("has a shape that is cut short" + (byExcel ? ", as Excel does to long cells" : ""));
    }
}
