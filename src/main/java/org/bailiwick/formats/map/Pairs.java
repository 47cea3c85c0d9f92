package org.bailiwick.formats.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.formats.table.TableReader;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Neighbor pairs that a file lists, rather than shows by its geometry. A pair listed twice is one pair. */
final class Pairs {
    private final Units units;
    private final int[] unitOfRow;
    /** The least measure given for each pair, NaN for none, in the order of the pairs. */
    private final SortedMap<Long, Double> measures = new TreeMap<>();

    private final Set<String> looped = new LinkedHashSet<>();

    Pairs(Units units) {
        this.units = units;
        unitOfRow = new int[units.rowIds().size()];
        Arrays.fill(unitOfRow, -1);
        for (int unit = 0; unit < units.size(); unit++) {
            unitOfRow[units.rows()[unit]] = unit;
        }
    }

    static Edges read(Path file, Units units, Reading reading) {
        return read(file, units, Footprints.unknown(units.size()), reading);
    }

    /** @param footprints where the units are, as evidence of the field that the file names them by */
    static Edges read(Path file, Units units, Footprints footprints, Reading reading) {
        Pairs pairs = new Pairs(units);
        NeighborKeys keys = new NeighborKeys(units, pairs.unitOfRow, footprints, reading);
        NeighborTable.Listed listed = listByAnyKey(file, keys.all(), reading);
        IdMatcher matcher = keys.choose(listed.ids()).matcher();
        List<Notice> notices = new ArrayList<>();
        int[] from = requireUnits(listed, 0, matcher, notices);
        int[] to = requireUnits(listed, 1, matcher, notices);
        reading.addAll(notices);
        for (int row = 0; row < from.length; row++) {
            pairs.add(from[row], to[row], listed.lengths().values()[row]);
        }
        return pairs.edges(listed.ids().source(), reading)
                .withLengths(pairs.measures(), listed.lengths().unit());
    }

    /** Headers, columns and lists are told apart by the ids in them, so the file is read by a key that it mostly has. */
    private static NeighborTable.Listed listByAnyKey(Path file, List<NeighborKeys.Key> keys, Reading reading) {
        if (keys.size() > 1) {
            for (NeighborKeys.Key key : keys) {
                Optional<NeighborTable.Listed> listed = tryListing(file, key.matcher(), reading);
                if (listed.isPresent()) {
                    return listed.get();
                }
            }
        }
        return list(file, keys.get(0).matcher(), reading);
    }

    /** Leaves no notice and no role unless most ids are known. */
    private static Optional<NeighborTable.Listed> tryListing(Path file, IdMatcher matcher, Reading reading) {
        Reading trial = new Reading(reading.options(), reading.monitor());
        reading.applied().get(ReadOption.ID).ifPresent(id -> trial.apply(ReadOption.ID, id));
        NeighborTable.Listed listed;
        try {
            listed = list(file, matcher, trial);
        } catch (BadInputException notByThisKey) {
            return Optional.empty();
        }
        long known = listed.ids().column(1).stream()
                .filter(id -> matcher.match(id) != IdMatcher.NONE)
                .count();
        if (2 * known < listed.ids().rowCount()) {
            return Optional.empty();
        }
        reading.addAll(trial.notices());
        trial.roles().forEach(reading::fill);
        for (ReadOption option : List.of(ReadOption.FROM_FIELD, ReadOption.TO_FIELD, ReadOption.LENGTH)) {
            trial.applied().get(option).ifPresent(field -> reading.apply(option, field));
        }
        return Optional.of(listed);
    }

    private static NeighborTable.Listed list(Path file, IdMatcher matcher, Reading reading) {
        return NeighborLists.read(file, matcher, reading)
                .map(NeighborTable.Listed::of)
                .or(() -> SpatialWeights.read(file, reading))
                .or(() -> NeighborLists.readLines(file, matcher, reading).map(NeighborTable.Listed::of))
                .orElseGet(() -> NeighborTable.read(TableReader.read(file, reading.options()), matcher, reading));
    }

    private static int[] requireUnits(
            NeighborTable.Listed listed, int column, IdMatcher matcher, List<Notice> notices) {
        Table table = listed.ids();
        int[] rows = matcher.matchAll(table, column, notices);
        List<String> unknown = IntStream.range(0, rows.length)
                .filter(row -> rows[row] == IdMatcher.NONE)
                .mapToObj(row -> (table.cell(row, column).isEmpty() ? "an empty id" : table.cell(row, column)) + " ("
                        + listed.place().apply(row) + ")")
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(table.source() + " names units that the map does not have: "
                    + Words.list(unknown) + ". Correct them, or choose the id field that this table uses.");
        }
        return rows;
    }

    /**
     * Pairs two rows of the map's file, unless one of them was left out.
     *
     * @param measure their distance or the length of their border; NaN for none
     */
    void add(int fromRow, int toRow, double measure) {
        int low = Math.min(unitOfRow[fromRow], unitOfRow[toRow]);
        int high = Math.max(unitOfRow[fromRow], unitOfRow[toRow]);
        if (low >= 0 && low == high) {
            looped.add(units.vertices().ids().get(low));
        } else if (low >= 0) {
            measures.merge((long) low * units.size() + high, measure, (a, b) -> a.isNaN() || b < a ? b : a);
        }
    }

    Edges edges(String source, Reading reading) {
        if (!looped.isEmpty()) {
            List<String> ids = List.copyOf(looped);
            reading.notice(
                    Notice.Kind.SKIPPED,
                    source + " pairs units with themselves, which was ignored: " + Words.list(ids) + ".",
                    ids);
        }
        int count = units.size();
        Graph graph = new Graph(
                count,
                measures.keySet().stream()
                        .mapToInt(pair -> (int) (pair / count))
                        .toArray(),
                measures.keySet().stream()
                        .mapToInt(pair -> (int) (pair % count))
                        .toArray());
        return Edges.of(graph);
    }

    double[] measures() {
        return measures.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
