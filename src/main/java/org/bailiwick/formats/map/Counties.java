package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.table.CensusIds;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Column;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Derives each unit's county from its US census code. Other countries have codes of the same form. */
final class Counties {
    /** Each state's code, with the whole degrees that enclose it: west, east, south and north. */
    private static final String STATES = """
            01 -89 -84 30 36, 02 -188 -129 51 72, 04 -115 -109 31 38, 05 -95 -89 33 37, 06 -125 -114 32 43,
            08 -110 -102 36 42, 09 -74 -71 40 43, 10 -76 -74 38 40, 11 -78 -76 38 39, 12 -88 -79 24 32,
            13 -86 -80 30 36, 15 -179 -154 18 29, 16 -118 -111 41 50, 17 -92 -87 36 43, 18 -89 -84 37 42,
            19 -97 -90 40 44, 20 -103 -94 36 41, 21 -90 -81 36 40, 22 -95 -88 28 34, 23 -72 -66 42 48,
            24 -80 -74 37 40, 25 -74 -69 41 43, 26 -91 -82 41 49, 27 -98 -89 43 50, 28 -92 -88 30 35,
            29 -96 -89 35 41, 30 -117 -104 44 50, 31 -105 -95 39 44, 32 -121 -114 35 43, 33 -73 -70 42 46,
            34 -76 -73 38 42, 35 -110 -103 31 38, 36 -80 -71 40 46, 37 -85 -75 33 37, 38 -105 -96 45 50,
            39 -85 -80 38 43, 40 -104 -94 33 38, 41 -125 -116 41 47, 42 -81 -74 39 43, 44 -72 -71 41 43,
            45 -84 -78 31 36, 46 -105 -96 42 46, 47 -91 -81 34 37, 48 -107 -93 25 37, 49 -115 -109 36 43,
            50 -74 -71 42 46, 51 -84 -75 36 40, 53 -125 -116 45 50, 54 -83 -77 37 41, 55 -93 -86 42 48,
            56 -112 -104 40 46, 60 -172 -168 -15 -11, 66 -216 -214 13 14, 69 -216 -213 14 21, 72 -68 -65 17 19,
            78 -66 -64 17 19""";

    private static final Map<String, Envelope> EXTENTS = Arrays.stream(STATES.split(",\\s"))
            .collect(Collectors.toMap(state -> state.substring(0, 2), state -> extent(state.substring(3))));

    private Counties() {}

    /**
     * Empty unless all ids have the form, and either their header is the Census Bureau's or the units lie in the states
     * that they name. For a map without positions, a header that says nothing else will do.
     */
    static Optional<Column> of(List<String> ids, String idField, Shapes shapes) {
        List<String> counties = new ArrayList<>();
        for (String id : ids) {
            Optional<String> county = CensusIds.county(id);
            if (county.isEmpty() || id.length() != ids.get(0).length()) {
                return Optional.empty();
            }
            counties.add(county.get().intern());
        }
        String header = Headers.key(idField);
        boolean isCensus = header.matches(".*(geoid|fips).*")
                || ids.get(0).contains("US")
                || (shapes.schematic()
                        ? header.matches("id|geocode|(census|block|tract|vtd|bg).*")
                        : liesInStates(counties, shapes));
        return isCensus ? Optional.of(new Column.Texts("county", counties)) : Optional.empty();
    }

    private static boolean liesInStates(List<String> counties, Shapes shapes) {
        long inside = IntStream.range(0, counties.size())
                .filter(unit -> {
                    Coordinate place = shapes.vertices().get(unit).getCoordinate();
                    Envelope state = EXTENTS.get(counties.get(unit).substring(0, 2));
                    return place != null
                            && state != null
                            && state.contains(place.x > 0 ? place.x - 360 : place.x, place.y);
                })
                .count();
        return 2 * inside > counties.size();
    }

    private static Envelope extent(String degrees) {
        int[] sides =
                Arrays.stream(degrees.split(" ")).mapToInt(Integer::parseInt).toArray();
        return new Envelope(sides[0], sides[1], sides[2], sides[3]);
    }
}
