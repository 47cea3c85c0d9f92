package org.bailiwick.formats.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Candidate;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Column;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * Evidence or a question: the one place where a role of a file's columns is filled. The user's option stands. Otherwise
 * a reader adds its {@link Clue clues}, and a clear winner is taken and told. Anything closer is asked, with the
 * candidates and their values.
 */
@Internal
public final class RoleChoice {
    private static final int SAMPLES = 3;
    private static final int SAMPLED_ROWS = 1000;
    private static final int LONGEST_SAMPLE = 40;
    private static final int CANDIDATES_IN_MESSAGE = 6;

    private final ReadOption option;
    private final String role;
    private final String source;
    private final List<Column> columns;
    private final Reading reading;
    private final Map<String, List<Clue>> clues = new LinkedHashMap<>();
    private BiPredicate<Column, Column> interchangeable = RoleChoice::haveSameValues;
    private boolean quiet;

    /**
     * @param role follows "holds", such as "the population" or "each link's first end"
     * @param columns all that the option may name, with distinct names
     */
    public RoleChoice(ReadOption option, String role, String source, List<Column> columns, Reading reading) {
        this.option = option;
        this.role = role;
        this.source = source;
        this.columns = columns;
        this.reading = reading;
    }

    /** Whether the user named the column, so that no evidence is needed. */
    public boolean isGiven() {
        return reading.options().get(option).isPresent();
    }

    /** A column is a candidate once its clues weigh more than nothing. */
    public RoleChoice add(Column column, Clue clue) {
        clues.computeIfAbsent(column.name(), name -> new ArrayList<>()).add(clue);
        return this;
    }

    /** Rivals that would give the same result need no question. By default, those are the ones with the same values. */
    public RoleChoice interchangeableWhen(BiPredicate<Column, Column> test) {
        interchangeable = test;
        return this;
    }

    /** Gives no notice of the winner, for a reader that words its own. The role is still shown for confirmation. */
    public RoleChoice quietly() {
        quiet = true;
        return this;
    }

    /** For a role that may stay empty: nothing where the evidence for every column is weak. Asks between close rivals. */
    public Optional<Column> decide() {
        Optional<String> given = reading.options().get(option);
        if (given.isPresent()) {
            return Optional.of(take(named(given.get()), ""));
        }
        List<Column> ranked = ranked();
        if (ranked.isEmpty() || weight(ranked.get(0)) < Clue.CLEAR) {
            reading.fill(new FilledRole(option.key(), role, source, "", "", List.of(), choices()));
            return Optional.empty();
        }
        Column best = ranked.get(0);
        List<Column> rivals = ranked.stream()
                .filter(other -> weight(best) - weight(other) < Clue.CLEAR)
                .toList();
        if (rivals.stream().skip(1).anyMatch(other -> !interchangeable.test(best, other))) {
            throw question(rivals);
        }
        String evidence = clues.getOrDefault(best.name(), List.of()).stream()
                .filter(clue -> clue.weight() > 0 && !clue.text().isEmpty())
                .map(Clue::text)
                .collect(Collectors.joining(" and "));
        if (!quiet && !Headers.key(best.name()).equals(option.key().replaceFirst("Field$", ""))) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "In " + source + ", \"" + best.name() + "\" holds " + role + ", because " + evidence + ".");
        }
        return Optional.of(take(best, evidence));
    }

    /** For a role that must be filled: asks where {@link #decide} gives nothing. */
    public Column require() {
        return require(columns);
    }

    /** The same, offering these columns where none has any evidence. */
    public Column require(List<Column> possible) {
        return decide().orElseThrow(() -> question(ranked().isEmpty() ? possible : ranked()));
    }

    /** The question for this role, between these columns. */
    public BadInputException question(List<Column> rivals) {
        return question("It is not plain which column of " + source + " holds " + role + ".", rivals);
    }

    /** The same after a reader's own sentence on what is in doubt. */
    public BadInputException question(String doubt, List<Column> rivals) {
        List<Candidate> candidates = rivals.stream().map(RoleChoice::candidate).toList();
        String listed = candidates.stream()
                .limit(CANDIDATES_IN_MESSAGE)
                .map(one -> one.value()
                        + (one.samples().isEmpty() ? " (empty)" : " (" + String.join("; ", one.samples()) + ")"))
                .collect(Collectors.joining(", "));
        int more = candidates.size() - CANDIDATES_IN_MESSAGE;
        return new BadInputException(
                doubt
                        + (listed.isEmpty()
                                ? ""
                                : " Choose from " + listed + (more > 0 ? " and " + more + " more." : ".")),
                Question.between(option.key(), candidates));
    }

    /** A column's name with its first few different values. */
    public static Candidate candidate(Column column) {
        return new Candidate(
                column.name(),
                IntStream.range(0, Math.min(column.size(), SAMPLED_ROWS))
                        .mapToObj(column::text)
                        .filter(text -> !text.isEmpty())
                        .map(text -> text.length() > LONGEST_SAMPLE ? text.substring(0, LONGEST_SAMPLE) + "…" : text)
                        .distinct()
                        .limit(SAMPLES)
                        .toList());
    }

    public static boolean haveSameValues(Column a, Column b) {
        return a.size() == b.size()
                && IntStream.range(0, a.size()).allMatch(row -> a.text(row).equals(b.text(row)));
    }

    private Column named(String name) {
        return Fields.find(columns, name)
                .or(() -> columns.stream()
                        .filter(column -> Headers.key(column.name()).equals(Headers.key(name)))
                        .findFirst())
                .orElseThrow(() -> new BadInputException(
                        source + " has no column \"" + name + "\" for " + role + ". "
                                + (columns.isEmpty()
                                        ? "It has no columns."
                                        : "Choose from " + Words.list(Fields.names(columns)) + "."),
                        Question.between(option.key(), choices())));
    }

    private Column take(Column column, String evidence) {
        reading.apply(option, column.name());
        reading.fill(new FilledRole(
                option.key(),
                role,
                source,
                column.name(),
                evidence,
                candidate(column).samples(),
                choices()));
        return column;
    }

    private List<Candidate> choices() {
        return Stream.concat(ranked().stream(), columns.stream().filter(column -> weight(column) <= 0))
                .map(RoleChoice::candidate)
                .toList();
    }

    /** Among equals, the column that got its first clue earlier leads. That only matters where they are interchangeable. */
    private List<Column> ranked() {
        List<String> order = List.copyOf(clues.keySet());
        return columns.stream()
                .filter(column -> weight(column) > 0)
                .sorted(Comparator.comparingInt((Column column) -> -weight(column))
                        .thenComparingInt(column -> order.indexOf(column.name())))
                .toList();
    }

    private int weight(Column column) {
        return clues.getOrDefault(column.name(), List.of()).stream()
                .mapToInt(Clue::weight)
                .sum();
    }
}
