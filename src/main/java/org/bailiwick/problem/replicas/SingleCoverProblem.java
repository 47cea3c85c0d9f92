package org.bailiwick.problem.replicas;

import java.util.Set;
import org.bailiwick.model.Dataset;

/** Replicas where every computer reads from one of them. */
public final class SingleCoverProblem extends ReplicaProblem {
    public SingleCoverProblem() {
        super(false);
    }

    @Override
    public Description description() {
        return new Description(
                "single-cover",
                "Single cover",
                "Where should copies of a file go, so that every computer gets its bandwidth from one of them?",
                "Places the fewest or cheapest replicas, and says who reads from which. " + READS_ALONE,
                "replica",
                Set.of(Dataset.Kind.NETWORK),
                false);
    }
}
