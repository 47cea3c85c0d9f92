package org.bailiwick.formats.map;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.layer.Format;
import org.bailiwick.formats.layer.JsonFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.Notice;

/** Reads files that give each unit's id the list of its neighbors' ids: as a JSON object, or in a line for each. */
final class NeighborLists {
    private static final Pattern SEPARATOR = Pattern.compile("[,;:\\h]+");

    private NeighborLists() {}

    /** The pairs as a table, or nothing when the file is no JSON object. */
    static Optional<Table> read(Path file, IdMatcher matcher, Reading reading) {
        String source = String.valueOf(file.getFileName());
        List<String> from = new ArrayList<>();
        List<String> to = new ArrayList<>();
        try {
            if (Format.of(file, reading) != Format.OTHER_JSON) {
                return Optional.empty();
            }
            try (JsonParser json = JsonFile.openWithin(Limits.ROWS, file, reading)) {
                TextTally tally = new TextTally(source);
                JsonFile.members(
                        json,
                        id -> JsonFile.elements(json, () -> {
                            from.add(id);
                            to.add(JsonFile.text(json));
                            tally.add(to.get(to.size() - 1), () -> JsonFile.place(json));
                        }));
            }
        } catch (IOException fault) {
            throw Damage.of(source, fault);
        }
        return Optional.of(
                withoutOutside(Table.of(source, List.of("from", "to"), List.of(from, to), "pair"), matcher, reading));
    }

    /** The pairs of lines that differ in length and hold nothing but ids, each line with a first id of its own. */
    static Optional<Table> readLines(Path file, IdMatcher matcher, Reading reading) {
        List<List<String>> start = lists(InputFiles.start(file).lines());
        if (start.isEmpty() || start.get(0).stream().anyMatch(id -> matcher.match(id) == IdMatcher.NONE)) {
            return Optional.empty();
        }
        List<List<String>> lists = lists(PairWords.lines(new InputText(file, reading)).stream());
        boolean ragged = lists.stream().map(List::size).distinct().count() > 1;
        if (!ragged
                || lists.stream().map(ids -> ids.get(0)).distinct().count() < lists.size()
                || lists.stream().flatMap(List::stream).anyMatch(id -> matcher.match(id) == IdMatcher.NONE)) {
            return Optional.empty();
        }
        String source = String.valueOf(file.getFileName());
        reading.notice(Notice.Kind.ASSUMED, "Each line of " + source + " was read as a unit and its neighbors.");
        List<String> from = new ArrayList<>();
        List<String> to = new ArrayList<>();
        for (List<String> ids : lists) {
            from.addAll(Collections.nCopies(ids.size() - 1, ids.get(0)));
            to.addAll(ids.subList(1, ids.size()));
        }
        return Optional.of(Table.of(source, List.of("from", "to"), List.of(from, to), "pair"));
    }

    private static List<List<String>> lists(Stream<String> lines) {
        return lines.filter(line -> !line.startsWith("#"))
                .map(line -> SEPARATOR
                        .splitAsStream(line)
                        .filter(id -> !id.isEmpty())
                        .toList())
                .filter(ids -> !ids.isEmpty())
                .toList();
    }

    /** Such files often list the units on the map's edge under a word, such as OUT_OF_STATE. */
    private static Table withoutOutside(Table pairs, IdMatcher matcher, Reading reading) {
        List<String> strangers = pairs.column(0).stream()
                .distinct()
                .filter(id -> matcher.match(id) == IdMatcher.NONE)
                .toList();
        if (strangers.size() != 1 || !strangers.get(0).matches("(?i)out(side|er)?(\\P{L}.*)?|exterior|boundary")) {
            return pairs;
        }
        String outside = strangers.get(0);
        reading.notice(
                Notice.Kind.SKIPPED,
                outside + " in " + pairs.source() + " stands for the outside of the map, and was left out.");
        return pairs.select(IntStream.range(0, pairs.rowCount())
                .filter(row -> !pairs.cell(row, 0).equals(outside)
                        && !pairs.cell(row, 1).equals(outside))
                .toArray());
    }
}
