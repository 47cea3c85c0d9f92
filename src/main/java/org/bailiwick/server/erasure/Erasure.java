package org.bailiwick.server.erasure;

import java.time.Instant;
import org.bailiwick.Internal;
import org.bailiwick.model.Words;

/** The record of an erased dataset: what it had, who erased it, and when. */
@Internal
public record Erasure(
        long dataset,
        String name,
        int revisionCount,
        long[] plans,
        int versionCount,
        String author,
        Instant createdAt) {
    static Erasure of(ErasureEntity row) {
        return new Erasure(
                row.datasetId, row.name, row.revisionCount, row.plans, row.versionCount, row.author, row.createdAt);
    }

    /** As in: dataset 3 (Iowa) with 2 revisions, 1 plan and 14 versions. */
    public String summary() {
        return "dataset " + dataset + " (" + name + ") with " + Words.count(revisionCount, "revision") + ", "
                + Words.count(plans.length, "plan") + " and " + Words.count(versionCount, "version");
    }
}
