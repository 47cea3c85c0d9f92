package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Report;

/** Every score that Bailiwick knows, and the one way to work them out. */
public final class ScoreCatalogue {
    /** The scores of a topic share a basis, and are shown in this order. */
    private static final List<Entry> ENTRIES = Stream.of(
                    entries(
                            Topic.POPULATION,
                            PopulationScores.TERRITORIES,
                            PopulationScores.UNASSIGNED,
                            PopulationScores.IDEAL,
                            PopulationScores.MAX_DEVIATION,
                            PopulationScores.RANGE,
                            PopulationScores.SPREAD,
                            PopulationScores.OVER,
                            PopulationScores.UNDER),
                    entries(Topic.SHAPE, ShapeScores.IN_PIECES, ShapeScores.CUT_EDGES),
                    entries(ShapeScores.POLSBY_POPPER),
                    entries(ShapeScores.REOCK),
                    entries(ShapeScores.CONVEX_HULL),
                    entries(Schwartzberg.MEASURE),
                    entries(Topic.SHAPE, ShapeScores.INERTIA),
                    entries(
                            Topic.REGION,
                            RegionScores.SPLIT,
                            RegionScores.SPLITS,
                            RegionScores.PIECES,
                            RegionScores.COUNTY_SPLITTING,
                            RegionScores.DISTRICT_SPLITTING),
                    entries(
                            Topic.GROUP,
                            GroupScores.OVERALL,
                            GroupScores.HIGHEST,
                            GroupScores.MAJORITY,
                            GroupScores.FROM_40,
                            GroupScores.OPPORTUNITY),
                    entries(
                            Topic.ELECTION,
                            ElectionScores.VOTE_SHARE,
                            ElectionScores.SEATS,
                            ElectionScores.EFFICIENCY_GAP,
                            ElectionScores.EFFICIENCY_GAP_SEATS,
                            ElectionScores.MEAN_MEDIAN,
                            ElectionScores.PARTISAN_BIAS,
                            ElectionScores.DECLINATION,
                            ElectionScores.COMPETITIVE,
                            ExpectedScores.SEATS,
                            ExpectedScores.COMPETITIVE,
                            ExpectedScores.EFFICIENCY_GAP,
                            ExpectedScores.SEATS_BIAS,
                            ExpectedScores.VOTES_BIAS,
                            ExpectedScores.DECLINATION),
                    entries(Topic.RETENTION, RetentionScores.MATCHED, RetentionScores.LARGEST),
                    entries(Topic.INCUMBENTS, Incumbents.DISPLACED, Incumbents.PAIRED, Incumbents.OPEN))
            .flatMap(Function.identity())
            .toList();

    public record Entry(Topic topic, Score<?> score) {}

    private ScoreCatalogue() {}

    private static Stream<Entry> entries(Topic topic, Score<?>... scores) {
        return Stream.of(scores).map(score -> new Entry(topic, score));
    }

    private static Stream<Entry> entries(ShapeMeasure measure) {
        return measure.scores().stream().map(score -> new Entry(Topic.SHAPE, score));
    }

    public static List<Entry> all() {
        return ENTRIES;
    }

    public static Entry named(String key) {
        return ENTRIES.stream()
                .filter(entry -> entry.score().key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no score \"" + key + "\". Choose from "
                        + ENTRIES.stream().map(entry -> entry.score().key()).collect(Collectors.joining(", ")) + "."));
    }

    /**
     * What a plan on this dataset is scored on: on a map its population and shapes, and these subjects once each, in the
     * order of their topics. Without a region among them, the dataset's county is one.
     */
    public static List<Subject> subjects(Dataset dataset, List<? extends Subject> chosen) {
        List<Subject> all = new ArrayList<>();
        if (dataset.kind() == Dataset.Kind.MAP) {
            all.addAll(List.of(PopulationScores.SUBJECT, ShapeScores.SUBJECT));
            if (chosen.stream().noneMatch(RegionColumn.class::isInstance)) {
                PlanScores.countyColumn(dataset).ifPresent(county -> all.add(new RegionColumn(county.name())));
            }
        }
        all.addAll(chosen);
        Set<String> seen = new HashSet<>();
        return all.stream()
                .filter(subject -> seen.add(subject.topic() + " " + subject.of()))
                .sorted(Comparator.comparing(Subject::topic))
                .toList();
    }

    /** The scores on {@link #subjects}. A missing column or count raises {@link BadInputException}. */
    public static List<ScoreSection> score(ScoredPlan plan, List<? extends Subject> chosen) {
        return subjects(plan.dataset(), chosen).stream()
                .map(subject -> section(plan, subject))
                .toList();
    }

    public static ScoreSection section(ScoredPlan plan, Subject subject) {
        Subject.Tally tally = subject.tally(plan);
        List<ScoreValue> values = new ArrayList<>();
        List<TerritoryColumn> columns = new ArrayList<>();
        Set<Report> shown = new HashSet<>();
        for (Entry entry : ENTRIES) {
            if (entry.topic() == subject.topic()) {
                Score<?> score = entry.score();
                Figure figure = figure(score, tally);
                Report detail = figure.detail();
                figure.columns().forEach(given -> columns.add(TerritoryColumn.of(score, given)));
                values.add(new ScoreValue(
                        score.key(),
                        subject.of(),
                        score.label(),
                        figure.isAbsent() ? null : figure.value(),
                        score.unit().format(figure.value()),
                        figure.remark(),
                        detail == null || detail.rows().isEmpty() || !shown.add(detail) ? null : detail));
            }
        }
        return new ScoreSection(subject.topic(), subject.of(), subject.title(), values, columns, tally.notes(), "");
    }

    static Figure figure(Score<?> score, Subject.Tally tally) {
        return tally.obstacle().map(Figure::absent).orElseGet(() -> score.of(tally));
    }
}
