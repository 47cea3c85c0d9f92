package org.bailiwick.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Clue;
import org.bailiwick.formats.source.Fields;
import org.bailiwick.formats.source.Headers;
import org.bailiwick.formats.source.Keys;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.RoleChoice;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Words;

/**
 * Finds the column of a table that names a dataset's vertices, and the dataset's key that it names them by. A full
 * match proves little: ward numbers match a map's row numbers just as well as its ward numbers. So every column is
 * tried against every key, and pairs that match alike but disagree are told apart by other evidence, or asked about.
 */
@Internal
public final class KeyMatch {
    /** Words that any key's header may have, and that so do not tie two headers together. */
    private static final Set<String> GENERAL_WORDS = Set.of("id", "no", "num", "number", "nr", "code", "key", "column");

    /** A pair with this share of the best pair's matches is as good by that measure. */
    private static final double AS_MANY = 0.98;

    /** Names and long codes contradict a pair that differs from them in more than this share of the rows. */
    private static final double CONTRADICTION = 0.2;

    private final Dataset dataset;
    private final Table table;
    private final List<Column> columns;
    private final Options options;
    private final Reading reading;
    private Function<Match, List<Clue>> moreEvidence = match -> List.of();

    /** The options that name the table's column and the dataset's key. */
    public record Options(ReadOption column, ReadOption key) {}

    /** @param matcher finds vertices by the values of {@code key} */
    public record Match(int column, Column key, IdMatcher matcher) {}

    /** @param sample the vertex, or none, of each sampled row */
    private record Pair(Match match, boolean byIds, int[] sample, long hits) {}

    public KeyMatch(Dataset dataset, Table table, Options options, Reading reading) {
        this.dataset = dataset;
        this.table = table;
        this.columns = table.texts();
        this.options = options;
        this.reading = reading;
    }

    /** Adds what the caller knows of a match. It is consulted only where several compete. */
    public KeyMatch weighing(Function<Match, List<Clue>> evidence) {
        moreEvidence = evidence;
        return this;
    }

    /**
     * Empty when no eligible column names any vertex. A column that the user named is returned even then.
     *
     * @param ids the dataset's own matcher
     */
    public Optional<Match> find(IdMatcher ids, IntPredicate eligible) {
        RoleChoice choice = new RoleChoice(options.column(), "the ids", table.source(), columns, reading).quietly();
        Optional<Integer> named = choice.isGiven() ? choice.decide().map(columns::indexOf) : Optional.empty();
        Column ownIds = ownIds();
        List<Column> keys = keys(ownIds);
        List<Integer> tried = named.map(List::of)
                .orElseGet(() -> IntStream.range(0, columns.size())
                        .filter(column -> eligible.test(column) && ids.mayNameVertices(table, column))
                        .boxed()
                        .toList());
        List<Pair> pairs = pairs(tried, keys, ownIds, ids);
        if (pairs.isEmpty()) {
            ids.requireDigits(table);
            return named.map(column -> new Match(column, ownIds, ids));
        }
        List<Weighed> weighed = pairs.stream()
                .map(pair -> new Weighed(pair, clues(pair, pairs)))
                .sorted(Comparator.comparingInt(Weighed::weight).reversed())
                .toList();
        int column = named.orElseGet(() -> chooseColumn(choice, weighed));
        return Optional.of(chooseKey(
                keys,
                weighed.stream().filter(one -> one.match().column() == column).toList()));
    }

    private record Weighed(Pair pair, List<Clue> clues) {
        Match match() {
            return pair.match();
        }

        int weight() {
            return clues.stream().mapToInt(Clue::weight).sum();
        }
    }

    /** Each column stands with the evidence of its best key. */
    private int chooseColumn(RoleChoice choice, List<Weighed> weighed) {
        Function<Column, Weighed> best = column -> weighed.stream()
                .filter(one -> columns.get(one.match().column()).name().equals(column.name()))
                .findFirst()
                .orElseThrow();
        weighed.stream()
                .map(one -> one.match().column())
                .distinct()
                .map(columns::get)
                .forEach(column -> best.apply(column).clues().forEach(clue -> choice.add(column, clue)));
        choice.interchangeableWhen(
                (a, b) -> agree(best.apply(a).pair(), best.apply(b).pair()));
        Optional<Column> decided = choice.decide();
        return columns.indexOf(decided.orElseThrow(() -> choice.question(
                "Only the row numbers of " + table.source() + " match the dataset, and they may mean nothing there."
                        + " Name the column that holds the ids.",
                Fields.keys(columns).isEmpty() ? columns : Fields.keys(columns))));
    }

    private Match chooseKey(List<Column> keys, List<Weighed> ofColumn) {
        if (keys.size() == 1 && reading.options().get(options.key()).isEmpty()) {
            return ofColumn.get(0).match();
        }
        String header = table.header().get(ofColumn.get(0).match().column());
        RoleChoice choice = keyChoice("the values of \"" + header + "\" in " + table.source(), keys);
        Function<Column, Pair> pairOf = key -> ofColumn.stream()
                .filter(one -> one.match().key().name().equals(key.name()))
                .findFirst()
                .orElseThrow()
                .pair();
        for (Weighed one : ofColumn) {
            // The column is settled, so what counted against it must not leave it without a key.
            choice.add(
                    one.match().key(), new Clue(Math.max(0, 2 - ofColumn.get(0).weight()), ""));
            one.clues().forEach(clue -> choice.add(one.match().key(), clue));
        }
        choice.interchangeableWhen((a, b) -> agree(pairOf.apply(a), pairOf.apply(b)));
        boolean isObvious = ofColumn.get(0).pair().byIds()
                && ofColumn.stream()
                        .allMatch(one -> agree(one.pair(), ofColumn.get(0).pair()));
        return pairOf.apply((isObvious ? choice.quietly() : choice).require()).match();
    }

    private RoleChoice keyChoice(String role, List<Column> keys) {
        return new RoleChoice(options.key(), role, "the dataset", keys, reading);
    }

    /** The ids, under the name of the field that they came from. */
    private Column ownIds() {
        List<Column> stored = dataset.vertices().columns();
        List<String> ids = dataset.vertices().ids();
        return stored.stream()
                .filter(column ->
                        column instanceof Column.Texts texts && texts.values().equals(ids))
                .findFirst()
                .orElseGet(() -> new Column.Texts(dataset.column("id").isPresent() ? "(ids)" : "id", ids));
    }

    /** The ids, and the other columns that are codes or that the table has too; or just the one that the user named. */
    private List<Column> keys(Column ownIds) {
        List<Column> all = new ArrayList<>(List.of(ownIds));
        dataset.vertices().columns().stream()
                .filter(column -> !column.name().equals(ownIds.name()))
                .forEach(all::add);
        if (reading.options().get(options.key()).isPresent()) {
            return List.of(keyChoice("the values to match", all).require());
        }
        return all.stream()
                .filter(column -> column.equals(ownIds) || isOtherKey(column))
                .toList();
    }

    private boolean isOtherKey(Column column) {
        boolean isShared = table.find(column.name()).isPresent();
        boolean isHeaded = Keys.isHeadedAsCode(column.name());
        if (Keys.isKey(column)) {
            return !Fields.keys(List.of(column)).isEmpty()
                    && (isHeaded || column instanceof Column.Texts || Keys.looksLikeCodes(column) || isShared);
        }
        // A code with a few repeats is still what such a table means. Its repeated values then match nothing.
        return isShared && isHeaded && Keys.isMostlyDistinct(column);
    }

    /** The pairs with more than half the matches of the best, best first. */
    private List<Pair> pairs(List<Integer> tried, List<Column> keys, Column ownIds, IdMatcher ids) {
        List<Pair> pairs = new ArrayList<>();
        for (Column key : keys) {
            boolean byIds = key.equals(ownIds);
            IdMatcher matcher = byIds ? ids : IdMatcher.of(key);
            for (int column : tried) {
                if (byIds || mayBeKey(key, columns.get(column), keys.size())) {
                    int[] sample = matcher.sample(table, column);
                    long hits = Arrays.stream(sample)
                            .filter(v -> v != IdMatcher.NONE)
                            .distinct()
                            .count();
                    pairs.add(new Pair(new Match(column, key, matcher), byIds, sample, hits));
                }
            }
        }
        long most = pairs.stream().mapToLong(Pair::hits).max().orElse(0);
        return pairs.stream()
                .filter(pair -> 2 * pair.hits() > most)
                .sorted(Comparator.comparingLong(Pair::hits).reversed())
                .toList();
    }

    /** Numbers that only happen to be distinct, such as a count of voters, are a key to their namesake alone. */
    private static boolean mayBeKey(Column key, Column column, int keyCount) {
        return keyCount == 1
                || key instanceof Column.Texts
                || Keys.isHeadedAsCode(key.name())
                || Headers.key(key.name()).equals(Headers.key(column.name()))
                || Keys.looksLikeCodes(key);
    }

    private List<Clue> clues(Pair pair, List<Pair> all) {
        Column column = columns.get(pair.match().column());
        Column key = pair.match().key();
        List<Clue> clues = new ArrayList<>();
        String matches = Words.percent((double) Arrays.stream(pair.sample())
                                .filter(v -> v != IdMatcher.NONE)
                                .count()
                        / pair.sample().length)
                + " of the rows tried match";
        boolean isAsGood =
                all.size() == 1 || pair.hits() >= AS_MANY * all.get(0).hits();
        clues.add(isAsGood ? Clue.fair(matches) : Clue.weak(matches));
        headerClue(column, key, pair.byIds()).ifPresent(clues::add);
        if (pair.byIds()) {
            clues.add(Clue.weak("they match the dataset's ids"));
        }
        if (Keys.isToolCounter(column) && hasOtherKey(column)) {
            clues.add(new Clue(-6, "it only numbers the table's rows"));
        }
        if (all.size() > 1) {
            if (Keys.isRowCounter(key)) {
                clues.add(Clue.weak("it only numbers the dataset's rows").against());
            }
            if (Keys.isSmallNumbers(column) && all.stream().anyMatch(other -> contradicts(other, pair))) {
                clues.add(new Clue(-8, "the names in the same rows say otherwise"));
            }
            clues.addAll(moreEvidence.apply(pair.match()));
        }
        return clues;
    }

    private static Optional<Clue> headerClue(Column column, Column key, boolean byIds) {
        String header = Headers.key(column.name());
        boolean isGeneral = header.equals("id");
        if (header.equals(Headers.key(key.name())) && !isGeneral) {
            return Optional.of(Clue.strong("the headers are the same"));
        }
        List<String> words = Headers.words(column.name());
        if (Headers.words(key.name()).stream()
                .anyMatch(word -> words.contains(word) && !GENERAL_WORDS.contains(word) && !word.matches("\\d+|."))) {
            return Optional.of(new Clue(3, "the headers share a word"));
        }
        boolean fits = IdMatcher.isHeadedAsId(column.name())
                && (byIds || (isGeneral && key.name().equalsIgnoreCase("id")));
        return fits ? Optional.of(Clue.fair("its header is that of ids")) : Optional.empty();
    }

    private boolean hasOtherKey(Column counter) {
        return Fields.keys(columns).stream()
                .anyMatch(other -> !other.name().equals(counter.name())
                        && !Keys.isToolCounter(other)
                        && (Keys.isHeadedAsCode(other.name()) || !Table.isAmount(other.text(0))));
    }

    private boolean contradicts(Pair witness, Pair pair) {
        return differences(witness, pair) > CONTRADICTION * pair.hits()
                && !Table.isAmount(table.cell(0, witness.match().column()));
    }

    private static boolean agree(Pair a, Pair b) {
        return differences(a, b) == 0;
    }

    /** The sampled rows that both match, but to different vertices. */
    private static long differences(Pair a, Pair b) {
        return IntStream.range(0, a.sample().length)
                .filter(row -> a.sample()[row] != b.sample()[row]
                        && Math.min(a.sample()[row], b.sample()[row]) != IdMatcher.NONE)
                .count();
    }
}
