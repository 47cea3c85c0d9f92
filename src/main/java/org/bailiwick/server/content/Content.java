package org.bailiwick.server.content;

import java.util.List;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Territory;

/**
 * All that a version holds about its plan.
 *
 * @param lockedUnits ascending
 */
public record Content(List<Styled> territories, int[] lockedUnits, Features features, Explanation explanation) {
    public static final Content EMPTY = new Content(List.of(), new int[0], Features.NONE, Explanation.NONE);

    public List<Territory> plain() {
        return territories.stream().map(Styled::territory).toList();
    }

    /** As solvers and analyses take a plan: one of sites alone has a territory for each site at a vertex. */
    public List<Territory> asStart(Dataset dataset) {
        return territories.isEmpty()
                ? features.siteVertices()
                        .mapToObj(v -> new Territory(dataset.id(v), v, new int[] {v}))
                        .toList()
                : plain();
    }

    /** The vertices that hold a center or a site, ascending. */
    public int[] occupied() {
        return Comparison.occupied(plain(), features.siteVertices());
    }

    public long bytes() {
        long members = plain().stream()
                .mapToLong(territory -> 50L + territory.members().length)
                .sum();
        long measured = explanation.measures().stream()
                .mapToLong(measure -> measure.values().length)
                .sum();
        return 4 * members + 8 * measured;
    }
}
