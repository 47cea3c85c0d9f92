package org.bailiwick.server.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

    /** The vertices that hold a center, a site or a copy of a file, ascending. */
    public int[] occupied() {
        List<Features.PlacedFile> files = features.files();
        if (files != null) {
            return files.stream()
                    .flatMap(file -> file.hosts().stream())
                    .mapToInt(Integer::intValue)
                    .distinct()
                    .sorted()
                    .toArray();
        }
        return Comparison.occupied(plain(), features.siteVertices());
    }

    /**
     * This plan on another revision, without what maps to a negative number there. A territory goes with its center, or
     * with its last member. What a solver said is dropped.
     */
    public Content renumbered(IntUnaryOperator vertices, IntUnaryOperator edges) {
        List<Styled> kept = new ArrayList<>();
        for (Styled styled : territories) {
            Territory former = styled.territory();
            Territory present = renumbered(former, vertices);
            if ((present.center() == Territory.NO_CENTER) == (former.center() == Territory.NO_CENTER)
                    && (present.members().length > 0 || former.members().length == 0)) {
                kept.add(styled.with(present));
            }
        }
        return new Content(
                List.copyOf(kept),
                renumbered(lockedUnits, vertices),
                features.withVertices(vertices).withEdges(edges),
                Explanation.NONE);
    }

    /** The territory without the members, and the center, that map to a negative number. */
    public static Territory renumbered(Territory territory, IntUnaryOperator vertices) {
        int center = territory.center() == Territory.NO_CENTER ? -1 : vertices.applyAsInt(territory.center());
        return new Territory(
                territory.name(), center < 0 ? Territory.NO_CENTER : center, renumbered(territory.members(), vertices));
    }

    private static int[] renumbered(int[] members, IntUnaryOperator vertices) {
        return IntStream.of(members).map(vertices).filter(v -> v >= 0).sorted().toArray();
    }

    public long bytes() {
        long members = plain().stream()
                .mapToLong(territory -> 50L + territory.members().length)
                .sum();
        long measured = explanation.measures().stream()
                .mapToLong(measure -> measure.values().length)
                .sum();
        List<Features.PlacedFile> files = features.files();
        return 4 * members
                + 8 * measured
                + 48L * explanation.linkLoads().size()
                + (files == null ? 0 : 200L * files.size());
    }
}
