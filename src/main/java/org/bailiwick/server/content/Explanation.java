package org.bailiwick.server.content;

import java.util.List;
import java.util.Objects;
import org.bailiwick.model.Finding;
import org.bailiwick.model.LinkLoad;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Result;
import org.bailiwick.model.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * What a solver said about its result. It no longer holds once the plan has been changed by hand.
 *
 * @param linkLoads while all computers read at once
 * @param fileTotals of a placement of files
 */
public record Explanation(
        List<Finding> findings,
        List<Measure> measures,
        List<Suggestion> suggestions,
        List<LinkLoad> linkLoads,
        @Nullable FileTotals fileTotals) {
    public static final Explanation NONE = new Explanation(List.of(), List.of(), List.of());

    /** As in {@link FileCopies}. */
    public record FileTotals(double moved, double traffic) {}

    public Explanation {
        // Release 0.1.0 stored none.
        linkLoads = Objects.requireNonNullElse(linkLoads, List.of());
    }

    public Explanation(List<Finding> findings, List<Measure> measures, List<Suggestion> suggestions) {
        this(findings, measures, suggestions, List.of(), null);
    }

    public static Explanation of(Result result) {
        return new Explanation(
                result.findings(),
                result.measures(),
                result.suggestions(),
                result.linkLoads(),
                result.copies()
                        .map(copies -> new FileTotals(copies.moved(), copies.traffic()))
                        .orElse(null));
    }
}
