package org.bailiwick.formats.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.PopulationRole;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Units that a layer of polygons holds in several rows, one for each piece. A GIS that splits them copies their numbers
 * to every piece, so that the people would be counted twice.
 */
final class Pieces {
    private static final List<String> RULES = List.of("repeat", "sum", "apart");

    private final Layer layer;
    private final Column code;
    private final List<List<Integer>> units;
    private final List<List<Integer>> split;

    private Pieces(Layer layer, Column code) {
        this.layer = layer;
        this.code = code;
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < layer.size(); row++) {
            String value = code.text(row);
            rows.computeIfAbsent(value.isEmpty() ? "\0" + row : value, key -> new ArrayList<>())
                    .add(row);
        }
        units = List.copyOf(rows.values());
        split = units.stream().filter(pieces -> pieces.size() > 1).toList();
    }

    /** The layer with one row for each unit. Asks where rows look like copies and the user has not said what they are. */
    static Layer merged(Layer layer, Reading reading) {
        Optional<String> rule = reading.options().get(ReadOption.PIECES).map(Pieces::rule);
        if (rule.equals(Optional.of("apart"))) {
            return layer;
        }
        List<Pieces> candidates = codes(layer, reading).stream()
                .map(code -> new Pieces(layer, code))
                .filter(pieces -> !pieces.split.isEmpty())
                .toList();
        Optional<Pieces> copied = candidates.stream().filter(Pieces::hasCopies).findFirst();
        if (rule.isEmpty()) {
            if (copied.isPresent()) {
                throw copied.get().question();
            }
            return layer;
        }
        return copied.or(() -> candidates.stream().findFirst())
                .map(pieces -> pieces.merge(rule.get().equals("sum"), reading))
                .orElse(layer);
    }

    private static String rule(String text) {
        String rule = text.strip().toLowerCase(Locale.ROOT);
        if (!RULES.contains(rule)) {
            throw new BadInputException(
                    "\"" + text + "\" is no rule for pieces. Choose repeat, sum or apart.",
                    new Question(ReadOption.PIECES.key(), RULES));
        }
        return rule;
    }

    /** The fields that may name the unit of each row: the id, or where the rows are only numbered, any code or name. */
    private static List<Column> codes(Layer layer, Reading reading) {
        Optional<Column> id = trialId(layer, reading);
        if (id.isPresent()
                && (!Keys.isRowCounter(id.get())
                        || reading.options().get(ReadOption.ID).isPresent())) {
            return List.of(id.get());
        }
        return layer.fields().stream()
                .filter(field -> field instanceof Column.Texts || Keys.isHeadedAsCode(field.name()))
                .filter(field -> !isOfPiece(field) && !PopulationRole.isHeadedAsPopulation(field.name()))
                .filter(field -> Keys.isHeadedAsCode(field.name())
                        ? Keys.distinctCount(field) > 1
                        : Keys.isMostlyDistinct(field))
                .sorted((a, b) -> Long.compare(Keys.distinctCount(b), Keys.distinctCount(a)))
                .toList();
    }

    /** A doubt about the id is raised later, when the rows are those of whole units. */
    private static Optional<Column> trialId(Layer layer, Reading reading) {
        try {
            return Fields.id(layer.source(), layer.fields(), new Reading(reading.options(), Monitor.NONE));
        } catch (BadInputException doubt) {
            return Optional.empty();
        }
    }

    private static boolean isOfPiece(Column field) {
        return Keys.isRowCounter(field)
                || Keys.isHeadedAsMeasure(field.name())
                || field.name().equalsIgnoreCase("GlobalID");
    }

    /** Whether the rows of each repeated code have the same population, and somewhere that is more than nobody. */
    private boolean hasCopies() {
        List<Column> people = layer.fields().stream()
                .filter(field -> PopulationRole.isHeadedAsPopulation(field.name()))
                .toList();
        List<Column> compared = people.isEmpty()
                ? layer.fields().stream()
                        .filter(field -> field instanceof Column.Numbers && !isOfPiece(field) && !field.equals(code))
                        .filter(Keys::isMostlyDistinct)
                        .toList()
                : people;
        return compared.stream().allMatch(this::isSameInPieces)
                && compared.stream()
                        .anyMatch(field -> Keys.distinctCount(field) > 1
                                && split.stream()
                                        .anyMatch(
                                                rows -> !field.text(rows.get(0)).matches("0?")));
    }

    private boolean isSameInPieces(Column field) {
        return split.stream().allMatch(rows -> isSame(field, rows));
    }

    private static boolean isSame(Column field, List<Integer> rows) {
        return rows.stream().allMatch(row -> field.text(row).equals(field.text(rows.get(0))));
    }

    private BadInputException question() {
        return new BadInputException(
                "In " + layer.source() + ", features with the same \"" + code.name() + "\" also have the same numbers: "
                        + described(split) + ". They may be pieces of one unit, whose people would be counted twice."
                        + " Say how to read such pieces: repeat (each repeats the unit's numbers), sum (each has its"
                        + " own share) or apart (each is a unit).",
                new Question(ReadOption.PIECES.key(), RULES));
    }

    private String described(List<List<Integer>> some) {
        return Words.list(some.stream()
                .map(rows -> code.text(rows.get(0)) + " (features "
                        + Words.list(rows.stream()
                                .map(row -> String.valueOf(row + 1))
                                .toList()) + ")")
                .toList());
    }

    private Layer merge(boolean sums, Reading reading) {
        List<Column> added =
                layer.fields().stream().filter(field -> isAdded(field, sums)).toList();
        List<Column> fields = layer.fields().stream()
                .map(field -> added.contains(field) ? summed(field) : first(field))
                .toList();
        reading.notice(
                Notice.Kind.REPAIRED,
                "In " + layer.source() + ", features with the same \"" + code.name() + "\" became one unit: "
                        + described(split) + ". "
                        + (added.isEmpty()
                                ? "Their numbers count once."
                                : "Only these were summed: " + Words.list(Fields.names(added)) + "."));
        return new Layer(layer.source(), fields, units.stream().map(this::union).toList(), layer.system());
    }

    private boolean isAdded(Column field, boolean sums) {
        boolean isPopulation = PopulationRole.isHeadedAsPopulation(field.name());
        if (isPopulation && !sums && !isSameInPieces(field)) {
            throw new BadInputException(
                    "In " + layer.source() + ", the pieces of "
                            + described(split.stream()
                                    .filter(rows -> !isSame(field, rows))
                                    .toList())
                            + " differ in \"" + field.name()
                            + "\", so they do not repeat one count. Choose sum or apart.",
                    new Question(ReadOption.PIECES.key(), RULES.subList(1, RULES.size())));
        }
        if (isPopulation) {
            return sums;
        }
        boolean isAmount =
                field instanceof Column.Numbers && !Keys.isRowCounter(field) && !Keys.isHeadedAsCode(field.name());
        boolean isSize = field.name().matches("(?i).*area?");
        return isAmount && !isSameInPieces(field) && (isSize || (sums && !Keys.isHeadedAsMeasure(field.name())));
    }

    private Column summed(Column field) {
        double[] values = Attributes.of(layer.source(), layer.size(), layer.fields(), "feature")
                .numbers(field);
        return new Column.Numbers(
                field.name(),
                units.stream()
                        .mapToDouble(rows ->
                                rows.stream().mapToDouble(row -> values[row]).sum())
                        .toArray());
    }

    private Column first(Column field) {
        int[] rows = units.stream().mapToInt(pieces -> pieces.get(0)).toArray();
        return field instanceof Column.Numbers numbers
                ? new Column.Numbers(
                        field.name(),
                        Arrays.stream(rows)
                                .mapToDouble(row -> numbers.values()[row])
                                .toArray())
                : new Column.Texts(
                        field.name(), IntStream.of(rows).mapToObj(field::text).toList());
    }

    private Geometry union(List<Integer> rows) {
        if (rows.size() == 1) {
            return layer.geometries().get(rows.get(0));
        }
        return Shapes.flat(OverlayNGRobust.union(rows.stream()
                .map(row -> GeometryFixer.fix(layer.geometries().get(row)))
                .toList()));
    }
}
