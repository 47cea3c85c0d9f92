package org.bailiwick.formats.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.KeyMatch;
import org.bailiwick.formats.table.Locations;
import org.bailiwick.formats.table.PlacedTable;
import org.bailiwick.formats.table.PointFrame;
import org.bailiwick.formats.table.PositionChoice;
import org.bailiwick.formats.table.PositionChoice.Position;
import org.bailiwick.formats.table.Table;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Finds the vertex of each row of a file of centers. A column that is headed as the vertex counts first, then a position,
 * then any column that names vertices. Row numbers match the ids of many maps, so that they never overrule a position.
 */
final class CenterLocator {
    private static final String VERTEX_HEADERS = "(vertex|unit|node|geo|block|tract)(id)?\\d*";

    private final Dataset dataset;
    private final Shapes shapes;
    private final PointFrame frame;
    private final IdMatcher matcher;
    private final Table table;
    private final Reading reading;
    private final CenterSnapper snapper;

    /** @param columns those that said where the centers stand */
    record Located(int[] vertices, List<Integer> columns, boolean snapped) {}

    CenterLocator(
            Dataset dataset,
            Shapes shapes,
            Optional<CoordinateSystem> mapSystem,
            IdMatcher matcher,
            Table table,
            Reading reading) {
        this.dataset = dataset;
        this.shapes = shapes;
        this.frame =
                shapes.schematic() ? PointFrame.UNKNOWN : new PointFrame(Shapes.extent(shapes.vertices()), mapSystem);
        this.matcher = matcher;
        this.table = table;
        this.reading = reading;
        this.snapper = new CenterSnapper(dataset, table, reading);
    }

    /**
     * @param points those of a layer
     * @param taken the columns that have other roles
     */
    Located locate(Optional<Locations> points, Set<Integer> taken) {
        if (isGiven(ReadOption.CENTERS_ID)) {
            return byIds(find(List.of()).orElseThrow());
        }
        List<Integer> free = IntStream.range(0, table.header().size())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
        boolean isPositionNamed = isGiven(ReadOption.CENTERS_X) || isGiven(ReadOption.CENTERS_Y);
        Optional<Integer> headed = free.stream()
                .filter(column -> !isPositionNamed && isHeadedAsVertex(column) && namesVertices(column))
                .findFirst();
        if (headed.isPresent() && !mayNumberRows(headed.get())) {
            return byHeadedColumn(headed.get());
        }
        PositionChoice choice = positionChoice(free);
        Optional<Located> placed =
                points.isPresent() && !isPositionNamed ? snap(points.get()) : byPosition(choice, free, isPositionNamed);
        if (headed.isPresent()) {
            Located named = byHeadedColumn(headed.get());
            if (placed.filter(other -> !Arrays.equals(other.vertices(), named.vertices()))
                    .isPresent()) {
                throw idChoice()
                        .question(
                                "In " + table.source() + ", \"" + table.header().get(headed.get())
                                        + "\" counts the rows, and "
                                        + "the positions lie elsewhere. Name it if it holds ids; if not, name the position's "
                                        + "columns or remove it.",
                                List.of(table.texts().get(headed.get())));
            }
            return named;
        }
        return placed.orElseGet(() -> byBestColumn(free, choice));
    }

    private PositionChoice positionChoice(List<Integer> free) {
        List<Column> fields = free.stream().map(table::toColumn).toList();
        return PositionChoice.onMap(
                table.source(),
                fields,
                values -> frame.holds(values, reading),
                ReadOption.CENTERS_X,
                ReadOption.CENTERS_Y,
                reading);
    }

    /** A position that would need a question gives way to a column of ids that needs none. */
    private Optional<Located> byPosition(PositionChoice choice, List<Integer> free, boolean isNamed) {
        boolean hasSureIds = !isNamed
                && free.stream()
                        .anyMatch(column -> Keys.isHeadedAsCode(table.header().get(column))
                                && namesVertices(column)
                                && !mayNumberRows(column));
        if (hasSureIds && shapes.schematic()) {
            return Optional.empty();
        }
        try {
            return choice.decide(isGiven(ReadOption.CENTERS_CRS)).flatMap(this::snap);
        } catch (BadInputException doubt) {
            if (hasSureIds && doubt.question() != null) {
                return Optional.empty();
            }
            throw doubt;
        }
    }

    private Optional<Located> snap(Position position) {
        List<Integer> columns =
                position.fields().stream().map(table.header()::indexOf).toList();
        if (!shapes.schematic()) {
            int[] vertices = snapper.onEarth(frame.place(table.source(), position, reading), shapes);
            return Optional.of(new Located(vertices, columns, true));
        }
        return position.degrees() || !dataset.footprints().hasPositions()
                ? withoutPositions()
                : Optional.of(new Located(snapper.onPlane(position.values()), columns, true));
    }

    private Optional<Located> snap(Locations points) {
        return shapes.schematic()
                ? withoutPositions()
                : Optional.of(new Located(snapper.onEarth(points, shapes), List.of(), true));
    }

    private Optional<Located> withoutPositions() {
        reading.notice(
                Notice.Kind.WARNING,
                "The positions in " + table.source() + " were not used, because the dataset has no places on the "
                        + "Earth. The centers were found by their ids or names.");
        return Optional.empty();
    }

    private Located byHeadedColumn(int column) {
        idChoice()
                .add(table.texts().get(column), Clue.strong("its header says so"))
                .quietly()
                .decide();
        return byIds(new KeyMatch.Match(column, table.texts().get(column), matcher));
    }

    private Located byBestColumn(List<Integer> free, PositionChoice positions) {
        OptionalInt headed = free.stream()
                .mapToInt(column -> column)
                .filter(this::isHeadedAsVertex)
                .findFirst();
        Optional<KeyMatch.Match> match = find(headed.isPresent() ? List.of(headed.getAsInt()) : free);
        if (match.isEmpty() || mayNumberRows(match.get().column())) {
            Optional<Located> byShapes =
                    PlacedTable.inShapeColumn(table, reading).flatMap(this::snap);
            if (byShapes.isPresent()) {
                return byShapes.get();
            }
            Optional<BadInputException> doubt = positions.doubt(
                    "It is not plain where the centers of " + table.source()
                            + " stand. Name the column of their longitudes or eastings, or else that of their ids (centersId).");
            if (doubt.isPresent()) {
                throw doubt.get();
            }
        }
        return byIds(match.orElseGet(
                () -> new KeyMatch.Match(headed.orElse(0), table.texts().get(0), matcher)));
    }

    private Optional<KeyMatch.Match> find(List<Integer> eligible) {
        KeyMatch.Options options = new KeyMatch.Options(ReadOption.CENTERS_ID, ReadOption.CENTERS_ON);
        return new KeyMatch(dataset, table, options, reading).find(matcher, eligible::contains);
    }

    private Located byIds(KeyMatch.Match match) {
        List<Notice> repairs = new ArrayList<>();
        int[] vertices = match.matcher().matchAll(table, match.column(), repairs);
        reading.addAll(repairs);
        List<String> unknown = IntStream.range(0, vertices.length)
                .filter(row -> vertices[row] == IdMatcher.NONE)
                .mapToObj(row -> match.matcher().describe(table, row, match.column()))
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(table.source() + " has centers that are not in the dataset: "
                    + Words.list(unknown) + ". Under a header such as id, give ids such as " + dataset.id(0)
                    + " or names; or give lon and lat.");
        }
        return new Located(vertices, List.of(match.column()), false);
    }

    private RoleChoice idChoice() {
        return new RoleChoice(ReadOption.CENTERS_ID, "the ids", table.source(), table.texts(), reading);
    }

    private boolean isGiven(ReadOption option) {
        return reading.options().get(option).isPresent();
    }

    private boolean isHeadedAsVertex(int column) {
        return Headers.key(table.header().get(column)).matches(VERTEX_HEADERS);
    }

    private boolean namesVertices(int column) {
        return table.column(column).stream().allMatch(id -> matcher.match(id) != IdMatcher.NONE);
    }

    /** Row numbers may have been sorted, or have lost a few rows. */
    private boolean mayNumberRows(int column) {
        return table.column(column).stream()
                .allMatch(cell -> cell.matches("0|[1-9]\\d{0,8}") && Integer.parseInt(cell) <= 2 * table.rowCount());
    }
}
