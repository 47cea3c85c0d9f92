package org.bailiwick.server.reviews;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A remark on a version, or on one of its territories. */
@Entity
@Immutable
@Table(name = "comments")
public class CommentEntity extends Authored {
    public long versionId;

    /** A position among the version's territories. */
    public @Nullable Integer territory;

    public String text;
}
