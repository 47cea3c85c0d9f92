package org.bailiwick.server.history;

import java.util.List;
import org.bailiwick.model.Comparison.Match;
import org.bailiwick.model.Comparison.Move;
import org.bailiwick.server.plans.VersionSummary;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two versions.
 *
 * @param matches territories paired by overlap, so that renumbering is no change
 * @param sitesAdded centers and sites at vertices, such as copies of a file, that only {@code to} has
 * @param sitesGone the names of those of {@code from} that the revision of {@code to} does not have
 * @param networkChanges what differs between their revisions of a network, in sentences
 */
record Diff(
        VersionSummary from,
        VersionSummary to,
        List<Move> moved,
        @Nullable Double peopleMoved,
        List<Match> matches,
        List<ScoreChange> scores,
        int[] sitesAdded,
        int[] sitesRemoved,
        List<String> sitesGone,
        List<String> networkChanges) {

    record ScoreChange(
            String name,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable Double change) {
        static ScoreChange of(String name, @Nullable Double from, @Nullable Double to) {
            return new ScoreChange(name, from, to, from == null || to == null ? null : to - from);
        }
    }
}
