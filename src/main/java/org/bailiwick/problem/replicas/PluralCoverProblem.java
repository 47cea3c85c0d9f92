package org.bailiwick.problem.replicas;

import java.util.Set;
import org.bailiwick.model.Dataset;

/** Replicas where a computer may read from all of them at once. */
public final class PluralCoverProblem extends ReplicaProblem {
    public PluralCoverProblem() {
        super(true);
    }

    @Override
    public Description description() {
        return new Description(
                "plural-cover",
                "Plural cover",
                "Where should copies of a file go, if a computer can read from several at once?",
                "Places the fewest or cheapest replicas whose flows together meet every demand. Each computer is"
                        + " listed under one replica near it, but reads from all. " + READS_ALONE,
                "replica",
                Set.of(Dataset.Kind.NETWORK),
                false);
    }
}
