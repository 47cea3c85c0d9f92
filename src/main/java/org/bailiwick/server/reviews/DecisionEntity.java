package org.bailiwick.server.reviews;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.bailiwick.server.plans.ReviewState;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A change of a version's review state. */
@Entity
@Immutable
@Table(name = "decisions")
public class DecisionEntity extends Authored {
    public long versionId;

    @Enumerated(EnumType.STRING)
    public ReviewState state;

    public String note;

    /** The rules that the version did not keep, as a list of sentences. Null where nobody looked. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String broken;

    /** Whether its author said that they knew of those. */
    public boolean acknowledged;
}
