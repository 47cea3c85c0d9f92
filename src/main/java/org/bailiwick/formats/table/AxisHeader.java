package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Headers;

/**
 * What a header says about a coordinate. Two columns belong together when their headers differ only in the axis.
 *
 * @param degrees whether it speaks of longitude or latitude, and not of x or y
 * @param rest the header without the axis, such as "dd" of LAT_DD
 */
record AxisHeader(boolean east, boolean degrees, String rest, Strength strength) {
    enum Strength {
        /** It could as well be something else, as pop_x or East could. */
        DOUBTFUL,
        /** A coordinate, but perhaps of something else than the row, as office_lat is. */
        QUALIFIED,
        PLAIN
    }

    private static final String LONGITUDE =
            "longitud(?:ine|e)?|long?|lng|la?e?ngengrad|lengtegraad|boylam|долгота|经度|経度|經度";
    private static final String LATITUDE = "latitud(?:ine|e)?|lat|breitengrad|breedtegraad|enlem|широта|纬度|緯度";
    /** The same words mean length and width. */
    private static final String LENGTH = "lae?nge|d[lł]ugosc";

    private static final String WIDTH = "breite|szerokosc";
    private static final String EASTING = "x|eastings?|rechtswert|ostwert";
    private static final String NORTHING = "y|northings?|hochwert|nordwert";
    private static final String EAST = "e|east|ost|este?|leste";
    private static final String NORTH = "n|north|nord|norte";
    /** Words that only say that this is a position, or in which system. */
    private static final String FILLER =
            "(?:c|[ck]oo?rd(?:inates?|inaten?|enadas?|onnees?|s)?|point|pt|pos(?:ition)?|intpt"
                    + "|cent(?:roid|er|re)?|geo|gps|loc(?:ation)?|map|dd|deg(?:rees)?|dec(?:imal)?|wgs|utm|etrs|nad|epsg|m|ft|\\d)";

    private static final Pattern PLAIN_REST = Pattern.compile(FILLER + "{0,8}");
    private static final List<Vocabulary> VOCABULARIES = List.of(
            new Vocabulary(LONGITUDE, LATITUDE, true, Strength.QUALIFIED, Strength.PLAIN),
            new Vocabulary(EASTING, NORTHING, false, Strength.DOUBTFUL, Strength.PLAIN),
            new Vocabulary(LENGTH, WIDTH, true, Strength.DOUBTFUL, Strength.DOUBTFUL),
            new Vocabulary(EAST, NORTH, false, Strength.DOUBTFUL, Strength.DOUBTFUL));

    /** @param qualified the strength beside other words; {@code plain} is that beside fillers or nothing */
    private record Vocabulary(Pattern axis, boolean degrees, Strength qualified, Strength plain) {
        Vocabulary(String east, String north, boolean degrees, Strength qualified, Strength plain) {
            this(Pattern.compile("(" + east + ")|" + north), degrees, qualified, plain);
        }

        AxisHeader header(Matcher found, String rest) {
            boolean isPlain = PLAIN_REST.matcher(rest).matches();
            return new AxisHeader(found.group(1) != null, degrees, rest, isPlain ? plain : qualified);
        }

        Optional<AxisHeader> amongWords(List<String> words) {
            for (int i = 0; i < words.size(); i++) {
                Matcher found = axis.matcher(words.get(i));
                if (found.matches()) {
                    List<String> rest = new ArrayList<>(words);
                    rest.remove(i);
                    return Optional.of(header(found, String.join("", rest)));
                }
            }
            return Optional.empty();
        }

        /** As in INTPTLAT20 and XCOORD, where only fillers may stand around the axis. */
        Optional<AxisHeader> inside(String key) {
            Matcher found = axis.matcher(key);
            while (found.find()) {
                String rest = key.substring(0, found.start()) + key.substring(found.end());
                if (PLAIN_REST.matcher(rest).matches()) {
                    return Optional.of(header(found, rest));
                }
            }
            return Optional.empty();
        }
    }

    static Optional<AxisHeader> of(String name) {
        List<String> words = Headers.words(name);
        return VOCABULARIES.stream()
                .flatMap(vocabulary ->
                        vocabulary.amongWords(words).or(() -> vocabulary.inside(Headers.key(name))).stream())
                .findFirst();
    }

    boolean isPlain() {
        return strength == Strength.PLAIN;
    }
}
