package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.formats.table.AxisHeader.Strength;
import org.bailiwick.formats.table.PositionCandidates.Candidate;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Notice;

/** The one place where the columns of a position are chosen, for units, computers, sites and centers alike. */
@Internal
public final class PositionChoice {
    private final String source;
    private final Reading reading;
    private final PositionCandidates evidence;
    private final RoleChoice east;
    private final RoleChoice north;
    /** The best candidate for each column as the x. */
    private final Map<String, Candidate> byEast = new LinkedHashMap<>();

    /**
     * A position as the file has it.
     *
     * @param degrees whether it is known to be longitude and latitude; otherwise its system is yet to be settled
     * @param fields the names of the columns that hold it
     */
    public record Position(Locations values, boolean degrees, List<String> fields) {}

    private PositionChoice(String source, PositionCandidates evidence, ReadOption x, ReadOption y, Reading reading) {
        this.source = source;
        this.reading = reading;
        this.evidence = evidence;
        east = new RoleChoice(x, "the longitude or easting", source, evidence.columns(), reading).quietly();
        north = new RoleChoice(y, "the latitude or northing", source, evidence.columns(), reading).quietly();
    }

    /** @param needed false where the units or computers are of use without positions, so that a doubt asks nothing */
    public static PositionChoice ofVertices(String source, List<Column> fields, boolean needed, Reading reading) {
        PositionCandidates evidence = new PositionCandidates(fields, places -> false, needed);
        return new PositionChoice(source, evidence, ReadOption.X_FIELD, ReadOption.Y_FIELD, reading);
    }

    /** For points that belong on a map, which is evidence too. */
    public static PositionChoice onMap(
            String source,
            List<Column> fields,
            Predicate<Locations> fallsOnMap,
            ReadOption x,
            ReadOption y,
            Reading reading) {
        return new PositionChoice(source, new PositionCandidates(fields, fallsOnMap, true), x, y, reading);
    }

    /**
     * Empty where the evidence is weak. Asks between close rivals. To be called once.
     *
     * @param prefersPlane whether x and y count before longitude and latitude, as they do when the user named a system
     */
    public Optional<Position> decide(boolean prefersPlane) {
        weigh(evidence.find(prefersPlane));
        Optional<Column> givenNorth = north.isGiven() ? north.decide() : Optional.empty();
        Optional<Column> x = givenNorth.map(this::partnerOf).or(east::decide);
        if (x.isEmpty()) {
            north.decide();
            return Optional.empty();
        }
        Optional<Candidate> candidate = Optional.ofNullable(byEast.get(x.get().name()));
        candidate.ifPresent(found -> north.add(found.pair().y(), goesWith(x.get())));
        Column y = north.require();
        if (x.get().name().equals(y.name())) {
            throw north.question(
                    "\"" + y.name() + "\" of " + source + " cannot hold both coordinates.", evidence.columns());
        }
        Optional<Candidate> chosen = candidate.filter(found -> found.pair().y() == y);
        chosen.filter(found -> !east.isGiven() && !north.isGiven()).ifPresent(this::tell);
        return Optional.of(position(chosen.map(Candidate::pair).orElseGet(() -> asNamed(x.get(), y))));
    }

    /** After {@link #decide} gave nothing: the question between the columns that might still be a position, if any. */
    public Optional<BadInputException> doubt(String sentence) {
        List<Column> rivals =
                byEast.values().stream().map(candidate -> candidate.pair().x()).toList();
        return rivals.isEmpty() ? Optional.empty() : Optional.of(east.question(sentence, rivals));
    }

    /** Of pairs that agree, the last leads, since a joined table comes after the file that it corrects. */
    private void weigh(List<Candidate> candidates) {
        List<Candidate> lastFirst = new ArrayList<>(candidates);
        if (candidates.stream().allMatch(candidate -> candidate.pair().isPlain())) {
            Collections.reverse(lastFirst);
        }
        lastFirst.sort(Comparator.comparingInt(candidate -> -candidate.clue().weight()));
        lastFirst.forEach(candidate -> byEast.putIfAbsent(candidate.pair().x().name(), candidate));
        byEast.values().forEach(candidate -> east.add(candidate.pair().x(), candidate.clue()));
        east.interchangeableWhen((a, b) -> pairOf(a).agrees(pairOf(b)));
    }

    private ColumnPair pairOf(Column x) {
        return Optional.ofNullable(byEast.get(x.name())).orElseThrow().pair();
    }

    private Column partnerOf(Column y) {
        byEast.values().stream()
                .filter(candidate -> candidate.pair().y() == y)
                .forEach(candidate -> east.add(candidate.pair().x(), goesWith(y)));
        return east.require();
    }

    private static Clue goesWith(Column other) {
        return Clue.strong("it goes with \"" + other.name() + "\"");
    }

    private static ColumnPair asNamed(Column x, Column y) {
        boolean degrees = Stream.of(x, y)
                .allMatch(column ->
                        AxisHeader.of(column.name()).filter(AxisHeader::degrees).isPresent());
        return new ColumnPair(x, y, degrees, Strength.DOUBTFUL);
    }

    /** Says nothing of headers as plain as lon and lat. */
    private void tell(Candidate candidate) {
        ColumnPair pair = candidate.pair();
        if (AxisHeader.of(pair.x().name())
                .filter(header -> header.isPlain() && header.east())
                .isEmpty()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "In " + source + ", \"" + pair.x().name() + "\" and \""
                            + pair.y().name() + "\" hold the "
                            + (pair.degrees() ? "longitude and latitude" : "easting and northing") + ", because "
                            + candidate.clue().text() + ".");
        }
    }

    /** Plain pairs that agree with the chosen one fill its gaps. */
    private Position position(ColumnPair pair) {
        Locations values = pair.values(source);
        for (Candidate other : byEast.values()) {
            if (!other.pair().equals(pair) && other.pair().isPlain() && !east.isGiven() && pair.agrees(other.pair())) {
                values = values.orElse(other.pair().values(source));
            }
        }
        boolean isNamed = reading.options().get(ReadOption.CRS).isPresent();
        boolean degrees = pair.degrees() && (values.fitsDegrees() || !isNamed);
        if (degrees) {
            values.requireDegrees(source);
        }
        return new Position(values, degrees, List.of(evidence.fieldOf(pair.x()), evidence.fieldOf(pair.y())));
    }
}
