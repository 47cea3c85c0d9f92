package org.bailiwick.server.erasure;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.bailiwick.Internal;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.Immutable;

/** What stays of an erased dataset. Its author is who erased it. */
@Entity
@Immutable
@Internal
@Table(name = "erasures")
public class ErasureEntity extends Authored {
    public long datasetId;
    public String name;
    public int revisionCount;

    /** Their ids, which versions that were brought from them still name. */
    public long[] plans;

    public int versionCount;

    public static boolean coversPlan(long plan) {
        return ErasureEntity.count("array_contains(plans, ?1)", plan) > 0;
    }
}
