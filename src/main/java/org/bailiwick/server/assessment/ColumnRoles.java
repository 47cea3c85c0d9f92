package org.bailiwick.server.assessment;

import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bailiwick.model.Center;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.score.Election;
import org.bailiwick.score.GroupShare;
import org.bailiwick.score.Incumbents;
import org.bailiwick.score.RegionColumn;
import org.bailiwick.score.Subject;
import org.bailiwick.server.plans.VersionRef;
import org.jspecify.annotations.Nullable;

/**
 * What the plans on a dataset are scored on, beside their population and their shapes.
 *
 * @param regions columns whose groups should not be split; without any, the county is one
 * @param previous the version that core retention is measured against, such as the plan in force
 */
record ColumnRoles(
        @NotNull List<@NotNull Election> elections,
        @NotNull List<@NotNull GroupShare> shares,
        @NotNull List<@NotNull String> regions,
        @NotNull List<@NotNull Center> incumbents,
        @Nullable VersionRef previous) {
    static final ColumnRoles NONE = new ColumnRoles(List.of(), List.of(), List.of(), List.of(), null);

    /** A revision's dataset with the columns that a later one added, if it has the same vertices. */
    static Dataset withLaterColumns(Dataset own, Dataset later) {
        if (!own.vertices().ids().equals(later.vertices().ids())) {
            return own;
        }
        Stream<Column> added = later.vertices().columns().stream()
                .filter(column -> own.column(column.name()).isEmpty());
        return own.withColumns(
                Stream.concat(own.vertices().columns().stream(), added).toList(),
                own.vertices().population());
    }

    /** All but the previous plan, which must be read. */
    List<Subject> subjects() {
        List<Subject> subjects = new ArrayList<>(elections);
        subjects.addAll(shares);
        regions.forEach(column -> subjects.add(new RegionColumn(column)));
        if (!incumbents.isEmpty()) {
            subjects.add(new Incumbents(incumbents));
        }
        return subjects;
    }
}
