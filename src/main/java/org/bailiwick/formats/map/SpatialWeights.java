package org.bailiwick.formats.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.formats.edges.LengthColumn.Lengths;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.formats.table.Table;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Words;

/** Reads the GAL and GWT files of GeoDa, PySAL and spdep. The weights of a GWT file go unused. */
final class SpatialWeights {
    /** The count of units, alone or as in "0 99 counties FIPS", where the last word is the field of the ids. */
    private static final Pattern HEADER =
            Pattern.compile("(\\d{1,9})|0\\h+(\\d{1,9})\\h+(?:.*\\D.*)\\h+\"?([^\\s\"]+)\"?");

    private final String source;
    private final List<String> lines;
    private final List<String> from = new ArrayList<>();
    private final List<String> to = new ArrayList<>();
    private final IntList lineOfPair = new IntList();

    private SpatialWeights(String source, List<String> lines) {
        this.source = source;
        this.lines = lines;
    }

    /** The pairs, or nothing when the file is neither named nor headed as one of these. */
    static Optional<NeighborTable.Listed> read(Path file, Reading reading) {
        Matcher header = HEADER.matcher(
                InputFiles.start(file).lines().findFirst().orElse("").strip());
        if (!header.matches() || (header.group(1) != null && !InputFiles.hasExtension(file, "gal", "gwt"))) {
            return Optional.empty();
        }
        SpatialWeights weights = new SpatialWeights(
                String.valueOf(file.getFileName()),
                PairWords.lines(new InputText(file, reading)).stream()
                        .dropWhile(String::isBlank)
                        .toList());
        if (weights.lines.size() > 1 && weights.words(1).size() == 3) {
            weights.readGwt();
        } else {
            weights.readGal(Integer.parseInt(header.group(header.group(1) == null ? 2 : 1)));
        }
        String field = header.group(3);
        List<String> ends = field == null ? List.of("from", "to") : List.of("src_" + field, "nbr_" + field);
        Table ids = Table.of(weights.source, ends, List.of(weights.from, weights.to), "pair");
        return Optional.of(new NeighborTable.Listed(
                ids, pair -> "line " + (weights.lineOfPair.get(pair) + 1), Lengths.none(ids.rowCount())));
    }

    private List<String> words(int line) {
        return Arrays.stream(lines.get(line).split("\\h+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void readGwt() {
        for (int line = 1; line < lines.size(); line++) {
            List<String> words = words(line);
            if (words.size() == 3) {
                add(words.get(0), words.get(1), line);
            } else if (!words.isEmpty()) {
                throw Damage.of(source, "line " + (line + 1) + " does not have two ids and a weight");
            }
        }
    }

    /** Each unit has a line with its id and its count of neighbors, and then a line with their ids. */
    private void readGal(int count) {
        int listed = 0;
        int line = 1;
        while (line < lines.size()) {
            List<String> head = words(line++);
            if (head.isEmpty()) {
                continue;
            }
            boolean island = head.size() == 2 && head.get(1).equals("0");
            List<String> neighbors = island || line == lines.size() ? List.of() : words(line);
            if (head.size() != 2 || !head.get(1).equals(String.valueOf(neighbors.size()))) {
                throw Damage.of(source, "line " + line + " does not give an id and the count of the ids below it");
            }
            for (String neighbor : neighbors) {
                add(head.get(0), neighbor, line);
            }
            line += island ? 0 : 1;
            listed++;
        }
        if (listed != count) {
            throw Damage.of(source, "it announces " + Words.count(count, "unit") + " but lists " + listed);
        }
    }

    private void add(String unit, String neighbor, int line) {
        Limits.require(from.size() + 1L, Limits.ROWS, source, "neighbors");
        from.add(unit);
        to.add(neighbor);
        lineOfPair.add(line);
    }
}
