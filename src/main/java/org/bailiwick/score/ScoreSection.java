package org.bailiwick.score;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scores of a plan on one subject.
 *
 * @param notes what a reader must know to weigh them
 * @param failure why there are none, such as a column that is missing; otherwise empty
 */
public record ScoreSection(
        Topic topic,
        @Nullable String of,
        String title,
        List<ScoreValue> scores,
        List<TerritoryColumn> columns,
        List<String> notes,
        String failure) {
    public ScoreSection noting(String note) {
        return new ScoreSection(
                topic,
                of,
                title,
                scores,
                columns,
                Stream.concat(Stream.of(note), notes.stream()).toList(),
                failure);
    }

    public static ScoreSection failed(Subject subject, String failure) {
        return new ScoreSection(
                subject.topic(), subject.of(), subject.title(), List.of(), List.of(), List.of(), failure);
    }
}
