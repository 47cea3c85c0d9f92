package org.bailiwick.server.content;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Suggestion;

/** What a solver said about its result. It no longer holds once the plan has been changed by hand. */
public record Explanation(List<Finding> findings, List<Measure> measures, List<Suggestion> suggestions) {
    public static final Explanation NONE = new Explanation(List.of(), List.of(), List.of());

    /** For territories in a new order: {@code order} has each one's former index. */
    Explanation reordered(int[] order) {
        int[] position = new int[order.length];
        IntStream.range(0, order.length).forEach(t -> position[order[t]] = t);
        return new Explanation(
                findings.stream()
                        .map(old -> old.territory() == Finding.WHOLE_PLAN
                                ? old
                                : new Finding(
                                        old.kind(), position[old.territory()], old.text(), old.vertices(), old.edges()))
                        .toList(),
                measures.stream()
                        .map(old -> old.scope() == Measure.Scope.VERTEX
                                ? old
                                : new Measure(
                                        old.name(),
                                        old.label(),
                                        old.scope(),
                                        old.quantity(),
                                        IntStream.of(order)
                                                .mapToDouble(t -> old.values()[t])
                                                .toArray()))
                        .toList(),
                suggestions);
    }
}
