package org.bailiwick.server.reviews;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.bailiwick.server.plans.ReviewState;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.Immutable;

/** A change of a version's review state. */
@Entity
@Immutable
@Table(name = "decisions")
public class DecisionEntity extends Authored {
    public long versionId;

    @Enumerated(EnumType.STRING)
    public ReviewState state;

    public String note;
}
