package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.edges.EndHeaders;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Finds the field of a map by which neighbor pairs name its units. Ward numbers and a row counter may hold the same
 * numbers in another order, so that every id matches either.
 */
final class NeighborKeys {
    /** Units that are paired by chance lie at least this much further apart than neighbors. */
    private static final double CLEARLY_FURTHER = 1.5;

    /** Fewer pairs may be that much nearer by chance. */
    private static final int LEAST_MEASURED_PAIRS = 10;

    private final Units units;
    private final Footprints footprints;
    private final Reading reading;
    /** The map's id first. */
    private final List<Key> keys = new ArrayList<>();

    private final int[] unitOfRow;

    /** @param values one for each row of the map's file; empty where it is not known, for a row that was left out */
    record Key(String name, List<String> values) {
        IdMatcher matcher() {
            return new IdMatcher(values, values);
        }
    }

    /** @param rows the row of the map's file for each different id of the pairs, or {@link IdMatcher#NONE} */
    private record Match(Key key, int[] rows) {
        long unknown() {
            return Arrays.stream(rows).filter(row -> row == IdMatcher.NONE).count();
        }
    }

    NeighborKeys(Units units, int[] unitOfRow, Footprints footprints, Reading reading) {
        this.units = units;
        this.unitOfRow = unitOfRow;
        this.footprints = footprints;
        this.reading = reading;
        String id = reading.applied().get(ReadOption.ID).orElse("");
        keys.add(new Key(id, units.rowIds()));
        for (Column field : Fields.keys(units.vertices().columns())) {
            if (!field.name().equals(id)) {
                keys.add(new Key(
                        field.name(),
                        Arrays.stream(unitOfRow)
                                .mapToObj(unit -> unit < 0 ? "" : field.text(unit))
                                .toList()));
            }
        }
    }

    List<Key> all() {
        return keys;
    }

    /** By the headers of the pairs, then by what matches, then by what makes near units neighbors; or it asks. */
    Key choose(Table pairs) {
        if (keys.size() == 1) {
            return keys.get(0);
        }
        List<String> ids = Stream.concat(pairs.column(0).stream(), pairs.column(1).stream())
                .distinct()
                .toList();
        Key key = named(pairs).map(found -> completed(found, ids)).orElseGet(() -> matching(pairs, ids));
        if (!key.name.equals(keys.get(0).name)) {
            reading.notice(
                    Notice.Kind.ASSUMED, pairs.source() + " names the units by their field \"" + key.name + "\".");
        }
        return key;
    }

    /** The id in from_id may be any key, whereas ArcGIS puts src_ before a field's very name. */
    private Optional<Key> named(Table pairs) {
        String from = pairs.header().get(0);
        String subject = EndHeaders.of(from, pairs.header().get(1))
                .map(EndHeaders::subject)
                .filter(rest -> !rest.isEmpty())
                .orElse(Headers.key(from));
        return keys.stream()
                .filter(key -> Headers.key(key.name).equals(subject))
                .filter(key -> !subject.matches("id|name") || from.startsWith("src_"))
                .findFirst();
    }

    private Key matching(Table pairs, List<String> ids) {
        Match own = match(keys.get(0), ids);
        List<Match> rivals = new ArrayList<>();
        // With a few unknown ids, the map's id may still be the one that was meant.
        if (2 * own.unknown() <= ids.size()) {
            rivals.add(own);
        }
        for (Key key : keys.subList(1, keys.size())) {
            Match match = match(completed(key, ids), ids);
            if (match.unknown() == 0 && rivals.stream().noneMatch(rival -> Arrays.equals(rival.rows, match.rows))) {
                rivals.add(match);
            }
        }
        if (rivals.size() <= 1) {
            return rivals.isEmpty() ? own.key : rivals.get(0).key;
        }
        List<Key> names = rivals.stream().map(Match::key).toList();
        return nearest(pairs, names)
                .or(() -> reading.options()
                        .get(ReadOption.ID)
                        .map(given -> own.key)
                        .filter(names::contains))
                .orElseThrow(() -> question(pairs, names));
    }

    private static Match match(Key key, List<String> ids) {
        IdMatcher matcher = key.matcher();
        return new Match(key, ids.stream().mapToInt(matcher::match).toArray());
    }

    /** The key, with the ids that it lacks given to the rows that were left out, if there are enough of those. */
    private Key completed(Key key, List<String> ids) {
        if (units.size() == key.values.size() || key.name.equals(keys.get(0).name)) {
            return key;
        }
        IdMatcher matcher = key.matcher();
        List<String> unknown = new ArrayList<>(
                ids.stream().filter(id -> matcher.match(id) == IdMatcher.NONE).toList());
        if (unknown.size() > Collections.frequency(key.values, "") || 2 * unknown.size() > ids.size()) {
            return key;
        }
        List<String> values = new ArrayList<>(key.values);
        values.replaceAll(value -> value.isEmpty() && !unknown.isEmpty() ? unknown.remove(unknown.size() - 1) : value);
        return new Key(key.name, values);
    }

    private Optional<Key> nearest(Table pairs, List<Key> rivals) {
        double[] means =
                rivals.stream().mapToDouble(key -> meanDistance(pairs, key)).toArray();
        int[] order = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(rival -> means[rival]))
                .mapToInt(Integer::intValue)
                .toArray();
        return pairs.rowCount() >= LEAST_MEASURED_PAIRS && CLEARLY_FURTHER * means[order[0]] < means[order[1]]
                ? Optional.of(rivals.get(order[0]))
                : Optional.empty();
    }

    /** NaN without positions. */
    private double meanDistance(Table pairs, Key key) {
        IdMatcher matcher = key.matcher();
        return IntStream.range(0, pairs.rowCount())
                .mapToDouble(row -> {
                    int from = unit(matcher, pairs.cell(row, 0));
                    int to = unit(matcher, pairs.cell(row, 1));
                    return from < 0 || to < 0 ? Double.NaN : footprints.distance(from, to);
                })
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private int unit(IdMatcher matcher, String id) {
        int row = matcher.match(id);
        return row == IdMatcher.NONE ? row : unitOfRow[row];
    }

    private static BadInputException question(Table pairs, List<Key> rivals) {
        List<String> names = rivals.stream().map(Key::name).toList();
        return new BadInputException(
                "The ids in " + pairs.source() + " fit the map's fields " + Words.list(names)
                        + ", which would give different neighbors. Choose the one that it uses as the id.",
                new Question(ReadOption.ID.key(), names));
    }
}
