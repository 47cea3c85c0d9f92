package org.bailiwick.formats.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Flaw;
import org.bailiwick.geo.Islands;
import org.bailiwick.geo.Shapes;
import org.bailiwick.graph.Components;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Words what is unusual about a map. Each notice lists its units. */
final class MapNotices {
    private static final int MOST_ISLANDS_NAMED = 5;

    /** A map in so many parts, with so few units in each, has gaps between its units rather than islands. */
    private static final int LEAST_SCATTERED_PARTS = 10;

    private static final int MOST_UNITS_IN_SCATTERED_PART = 10;
    private static final int MEASURED_GAPS = 100;
    private static final double WIDEST_STREET_METRES = 60;
    private static final double SNAP_STEP_METRES = 5;

    private final Dataset map;
    private final Reading reading;

    MapNotices(Dataset map, Reading reading) {
        this.map = map;
        this.reading = reading;
    }

    void flaws(Map<Flaw, int[]> flaws, double toleranceMetres) {
        String tolerance = Words.number(toleranceMetres) + " m";
        flaws.forEach((flaw, units) -> report(kind(flaw), describe(flaw, tolerance), units));
    }

    private static Notice.Kind kind(Flaw flaw) {
        return switch (flaw) {
            case INVALID, COLLAPSED, HAIRLINE_GAP, HAIRLINE_OVERLAP -> Notice.Kind.REPAIRED;
            case T_JUNCTION, SEVERAL_PARTS -> Notice.Kind.ASSUMED;
            case OVERLAP, VOID, ENCLAVE -> Notice.Kind.WARNING;
        };
    }

    private static String describe(Flaw flaw, String tolerance) {
        return switch (flaw) {
            case INVALID -> "Invalid rings were repaired, keeping all their area";
            case COLLAPSED -> "Rings without any area were widened to about 2 m";
            case T_JUNCTION -> "Borders that coincide without shared vertices (T-junctions) count as shared";
            case HAIRLINE_GAP -> "Gaps of up to " + tolerance + " count as shared border";
            case HAIRLINE_OVERLAP -> "Overlaps of up to " + tolerance + " count as shared border";
            case OVERLAP -> "Units that overlap by more than " + tolerance + " count as neighbors";
            case VOID -> "The map has holes that no unit covers, next to these";
            case SEVERAL_PARTS -> "Units in several parts count as connected";
            case ENCLAVE -> "Enclaves have one neighbor, which surrounds them";
        };
    }

    /** Reports the units outside the largest connected part, with the nearest unit across the gap where known. */
    void islands(Shapes shapes) {
        Components parts = Components.of(map.graph());
        if (parts.count() == 1) {
            return;
        }
        reading.monitor().at("Looking at islands", Double.NaN);
        List<int[]> islands = Arrays.stream(parts.members())
                .sorted(Comparator.comparingInt((int[] part) -> -part.length))
                .skip(1)
                .toList();
        Islands crossings = map.footprints().hasPositions() && !shapes.schematic() ? new Islands(shapes) : null;
        List<String> named = islands.stream()
                .limit(MOST_ISLANDS_NAMED)
                .map(island -> crossings == null
                        ? describe(island, island[0])
                        : describe(island, crossings.shortestCrossing(island, parts.labels())))
                .toList();
        reading.notice(
                Notice.Kind.WARNING,
                "The map falls into " + Words.count(parts.count(), "part") + " that do not touch. Apart from the "
                        + "largest: " + String.join("; ", named)
                        + (islands.size() > named.size() ? "; and " + (islands.size() - named.size()) + " more." : "."),
                islands.stream().flatMapToInt(Arrays::stream).mapToObj(map::id).toList());
        if (crossings != null && map.footprints().hasAreas()) {
            adviseSnapping(islands, crossings, parts);
        }
    }

    /** City blocks are often drawn without their streets. Bridges would join them only as a tree. */
    private void adviseSnapping(List<int[]> islands, Islands crossings, Components parts) {
        if (parts.count() < LEAST_SCATTERED_PARTS
                || map.size() > (long) MOST_UNITS_IN_SCATTERED_PART * parts.count()
                || reading.options().get(ReadOption.EDGES).isPresent()) {
            return;
        }
        double[] gaps = IntStream.iterate(0, i -> i < islands.size(), i -> i + 1 + islands.size() / MEASURED_GAPS)
                .mapToDouble(i -> crossings
                        .shortestCrossing(islands.get(i), parts.labels())
                        .metres())
                .sorted()
                .toArray();
        double usual = gaps[gaps.length / 2];
        if (usual > 0 && usual <= WIDEST_STREET_METRES) {
            // Each gap is a part's narrowest, and its other streets are wider.
            double wide = 1.5 * Math.min(WIDEST_STREET_METRES, gaps[gaps.length * 9 / 10]);
            double snap = wide < 1 ? 1 : SNAP_STEP_METRES * Math.ceil(wide / SNAP_STEP_METRES);
            reading.notice(
                    Notice.Kind.WARNING,
                    "Most parts lie only about " + Words.number(Math.ceil(usual))
                            + " m from the next, as blocks do across streets. Rather than add bridges, read the map"
                            + " again with a snapping distance of " + Words.number(snap) + " m (--snap "
                            + Words.number(snap) + ").");
        }
    }

    private String describe(int[] island, Bridge crossing) {
        return describe(island, crossing.from()) + ", " + Words.number(Math.ceil(crossing.metres())) + " m from "
                + map.label(crossing.to());
    }

    private String describe(int[] island, int unit) {
        return map.label(unit) + (island.length > 1 ? " with " + Words.count(island.length - 1, "other unit") : "");
    }

    void report(Notice.Kind kind, String lead, int[] units) {
        if (units.length > 0) {
            reading.notice(
                    kind,
                    lead + " (" + Words.count(units.length, "unit") + "): " + map.labels(units) + ".",
                    Arrays.stream(units).mapToObj(map::id).toList());
        }
    }
}
