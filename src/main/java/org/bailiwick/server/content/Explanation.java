package org.bailiwick.server.content;

import java.util.List;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Suggestion;

/** What a solver said about its result. It no longer holds once the plan has been changed by hand. */
public record Explanation(List<Finding> findings, List<Measure> measures, List<Suggestion> suggestions) {
    public static final Explanation NONE = new Explanation(List.of(), List.of(), List.of());
}
