package org.bailiwick.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.bailiwick.Internal;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Distances;

/** What the parameter {@code distance} can ask for, in every problem that has it. */
@Internal
public enum DistanceKind {
    EDGES,
    STRAIGHT,
    HOPS;

    /** A constant of one problem's public enum of distances. It stands for the kind that its name spells. */
    public interface Spelling {
        String name();

        default DistanceKind kind() {
            return spelled(name()).orElseThrow();
        }
    }

    /** The kind with this name, in any letter case; "graph" is another name for "edges". */
    static Optional<DistanceKind> spelled(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        return name.equals("GRAPH")
                ? Optional.of(EDGES)
                : Arrays.stream(values())
                        .filter(kind -> kind.name().equals(name))
                        .findFirst();
    }

    /** Plain points have only straight lines; all else goes along its edges. */
    public static DistanceKind usualFor(Dataset dataset) {
        return dataset.graph().edgeCount() == 0 && dataset.footprints().hasPositions() ? STRAIGHT : EDGES;
    }

    /** Refuses a dataset that lacks the positions or the lengths. */
    public Distances on(Dataset dataset) {
        return switch (this) {
            case EDGES ->
                new Distances.AlongEdges(
                        dataset.graph(), dataset.lengths(), dataset.edges().lengthUnit());
            case STRAIGHT -> new Distances.Straight(dataset.positions());
            case HOPS -> Distances.AlongEdges.hops(dataset.graph());
        };
    }
}
