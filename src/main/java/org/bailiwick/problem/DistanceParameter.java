package org.bailiwick.problem;

import org.bailiwick.Internal;
import org.jspecify.annotations.Nullable;

/** The parameter {@code distance}, declared once for the parameter records of all problems that measure. */
@Internal
public interface DistanceParameter {
    @Param(
            kind = ParameterKind.CHOICE,
            label = "Distance",
            help = "edges (or graph): along the network, or from neighbor to neighbor on a map. straight: in a straight"
                    + " line, in metres; the default for plain points. hops: every edge counts 1.")
    DistanceKind.@Nullable Spelling distance();

    default DistanceKind distanceOr(DistanceKind byDefault) {
        DistanceKind.Spelling given = distance();
        return given == null ? byDefault : given.kind();
    }
}
