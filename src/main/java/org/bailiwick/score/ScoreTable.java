package org.bailiwick.score;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any number of plans side by side, score by score.
 *
 * @param plans the heading of each plan's column
 */
public record ScoreTable(List<String> plans, List<ScoreRow> rows) {
    /**
     * @param section the title of the score's subject
     * @param cells one for each plan
     */
    public record ScoreRow(
            String section, String key, @Nullable String of, String label, List<ScoreCell> cells) {}

    /** @param remark why the value is null, or else whom it favors or where it lies */
    public record ScoreCell(@Nullable Double value, String text, String remark) {}

    private record Line(Topic topic, @Nullable String of, String key) {}

    /** A row for each score that any of the plans has a value of. */
    public static ScoreTable of(List<String> plans, List<List<ScoreSection>> scores) {
        Map<Line, ScoreRow> rows = new LinkedHashMap<>();
        scores.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(ScoreSection::topic))
                .forEach(section -> {
                    for (ScoreValue score : section.scores()) {
                        rows.computeIfAbsent(
                                new Line(section.topic(), score.of(), score.key()),
                                line -> new ScoreRow(
                                        section.title(),
                                        score.key(),
                                        score.of(),
                                        score.label(),
                                        scores.stream()
                                                .map(ofPlan -> cell(ofPlan, line))
                                                .toList()));
                    }
                });
        return new ScoreTable(
                plans,
                rows.values().stream()
                        .filter(row -> row.cells().stream().anyMatch(cell -> cell.value() != null))
                        .toList());
    }

    private static ScoreCell cell(List<ScoreSection> sections, Line line) {
        return sections.stream()
                .filter(section -> section.topic() == line.topic() && Objects.equals(section.of(), line.of()))
                .findFirst()
                .map(section -> section.scores().stream()
                        .filter(score -> score.key().equals(line.key()))
                        .findFirst()
                        .map(score -> new ScoreCell(score.value(), score.text(), score.remark()))
                        .orElse(new ScoreCell(null, "", section.failure())))
                .orElse(new ScoreCell(null, "", "It is not scored on this."));
    }

    /** The same with some rows before the others. */
    public ScoreTable under(List<ScoreRow> first) {
        return new ScoreTable(
                plans, Stream.concat(first.stream(), rows.stream()).toList());
    }
}
