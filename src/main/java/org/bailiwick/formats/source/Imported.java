package org.bailiwick.formats.source;

import java.util.List;
import java.util.Optional;
import org.bailiwick.geo.CoordinateSystem;
import org.bailiwick.geo.Islands;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Notice;

/**
 * What a file held.
 *
 * @param options the reading options as they were applied, guesses filled in
 * @param fields every field of the file and of a joined table, for a user who wants to choose others
 * @param roles the columns that were taken for the ids, the population and so on
 * @param system that of the file's own coordinates, in which its centers may be given too
 */
public record Imported(
        Dataset dataset,
        Shapes shapes,
        List<Notice> notices,
        ReadOptions options,
        List<String> fields,
        List<FilledRole> roles,
        Optional<CoordinateSystem> system) {
    public Imported {
        dataset = Islands.withShores(dataset, () -> shapes);
    }

    public Imported(Dataset dataset, Shapes shapes, List<Notice> notices, ReadOptions options, List<String> fields) {
        this(dataset, shapes, notices, options, fields, List.of(), Optional.empty());
    }

    /** With the notices, options and roles of a reading that has ended. */
    public static Imported of(Dataset dataset, Shapes shapes, List<String> fields, Reading reading) {
        return new Imported(
                dataset, shapes, reading.notices(), reading.applied(), fields, reading.roles(), reading.system());
    }
}
