package org.bailiwick.problem.replicas;

import java.util.Locale;
import org.bailiwick.Internal;
import org.bailiwick.problem.DistanceKind;

/** How far a replica is from its reader. */
@Internal
public enum RouteLength implements DistanceKind.Spelling {
    EDGES,
    HOPS;

    public static final String HELP = "edges: the sum of the links' lengths, such as delay or metres. hops: every link counts 1.";

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
