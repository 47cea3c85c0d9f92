package org.bailiwick.score;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Report;
import org.bailiwick.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is a limit on a score, such as at most 12 county splits.
 *
 * @param of the score's subject as a flag names it, such as "BVAP/VAP"; null for a score of the plan alone
 * @param min inclusive, and a fraction where the score is a percentage; null for none
 */
public record ScoreLimit(
        String score,
        @Nullable String of,
        @Nullable Double min,
        @Nullable Double max) {
    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d+)?%?)?";
    private static final Pattern WRITTEN = Pattern.compile("([a-z0-9-]+)(?:\\((.+)\\))?=" + NUMBER + "\\.\\." + NUMBER);

    /** A score that equals its limit keeps it, however it was rounded. */
    public static final double ROUNDING = 1e-12;

    /** Reads {@code county-splits(county)=..12} or {@code population-range=..10%}. */
    public static ScoreLimit parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "Cannot read the limit \"" + text + "\". Write it as in county-splits(county)=..12,"
                            + " majority-districts(BVAP/VAP)=2.. or efficiency-gap(DEM:REP)=-7%..7%.");
        }
        return new ScoreLimit(parts.group(1), parts.group(2), number(parts.group(3)), number(parts.group(4)));
    }

    private static @Nullable Double number(@Nullable String text) {
        return text == null ? null : Double.valueOf(text.replace("%", "e-2"));
    }

    /** A limit that makes no sense, or whose columns are missing, raises {@link BadInputException}. */
    public Verdict judge(ScoredPlan plan) {
        ScoreCatalogue.Entry entry = ScoreCatalogue.named(score);
        requireRange();
        Figure figure = ScoreCatalogue.figure(entry.score(), subject().tally(plan));
        if (figure.isAbsent()) {
            return Verdict.unknown(score, sentence(), figure.remark());
        }
        boolean holds = holds(figure.value());
        return new Verdict(
                score,
                sentence(),
                holds ? Verdict.Standing.KEPT : Verdict.Standing.BROKEN,
                ("It is " + entry.score().unit().format(figure.value()) + ". " + figure.remark()).strip(),
                holds
                        ? List.of()
                        : faults(plan, entry.score(), figure)
                                .limit(Verdict.MOST_FAULTS)
                                .toList());
    }

    public String sentence() {
        Score<?> limited = ScoreCatalogue.named(score).score();
        String least = min == null ? "" : limited.unit().format(min);
        String most = max == null ? "" : limited.unit().format(max);
        String range =
                min == null ? "at most " + most : max == null ? "at least " + least : "from " + least + " to " + most;
        return limited.label() + (of == null ? "" : " (" + of + ")") + ": " + range + ".";
    }

    /** Whether its score is measured on the polygons themselves, and not on the dataset's areas and borders. */
    public boolean needsPolygons() {
        return Stream.of(ShapeScores.REOCK, ShapeScores.CONVEX_HULL)
                .flatMap(measure -> measure.scores().stream())
                .anyMatch(measured -> measured.key().equals(score));
    }

    void requireRange() {
        if ((min == null && max == null) || (min != null && max != null && min > max)) {
            throw new BadInputException("The limit on " + score
                    + " needs a least or a greatest value, and the least must not be the greater.");
        }
    }

    boolean holds(double value) {
        return (min == null || value >= min - ROUNDING) && (max == null || value <= max + ROUNDING);
    }

    Subject subject() {
        Topic topic = ScoreCatalogue.named(score).topic();
        boolean takesColumns = topic == Topic.REGION || topic == Topic.GROUP || topic == Topic.ELECTION;
        if (takesColumns == (of == null)) {
            throw new BadInputException(
                    "The limit on " + score + (takesColumns ? " must name its columns." : " takes no columns."));
        }
        String columns = Objects.requireNonNullElse(of, "");
        return switch (topic) {
            case POPULATION -> PopulationScores.SUBJECT;
            case SHAPE -> ShapeScores.SUBJECT;
            case REGION -> new RegionColumn(columns);
            case GROUP -> GroupShare.of(columns);
            case ELECTION -> Election.of(columns);
            case RETENTION, INCUMBENTS ->
                throw new BadInputException("No limit can be set on " + score
                        + ", since what it is measured against is no part of a version.");
        };
    }

    /** The territories that break the limit as the worst one does, or else the places that the score's table names. */
    private Stream<Finding> faults(ScoredPlan plan, Score<?> limited, Figure figure) {
        double[] parts = figure.parts();
        boolean isAbove = max != null && figure.value() > max;
        Stream<Finding> territories = IntStream.range(0, parts.length)
                .filter(t -> !Double.isNaN(parts[t]) && !holds(parts[t]) && isAbove == (max != null && parts[t] > max))
                .mapToObj(t -> new Finding(
                        score,
                        t,
                        plan.name(t) + " has " + limited.unit().format(parts[t]) + ".",
                        new int[0],
                        new int[0]));
        Report detail = figure.detail();
        Stream<Finding> places = (detail == null ? Stream.<Report.Row>of() : detail.rows().stream())
                .filter(row -> row.vertices().length > 0)
                .map(row -> Finding.about(
                        score,
                        row.cells().stream().map(Report.Cell::text).collect(Collectors.joining(": ")),
                        row.vertices()));
        return Stream.concat(territories, places);
    }
}
