package org.bailiwick.server.plans;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.bailiwick.score.ScoreLimit;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The large parts of a version, other than its territories. */
@Entity
@Immutable
@Table(name = "version_details")
public class VersionDetailsEntity extends PanacheEntityBase {
    @Id
    public long versionId;

    /** Of the problem last solved or set in this line. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String parameters;

    /** Null where there are none. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String limits;

    public int[] lockedUnits;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String features;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String explanation;

    public List<ScoreLimit> scoreLimits() {
        return ScoreLimits.read(limits);
    }
}
