package org.bailiwick.server.runs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;

/** One seed of a run: the piece of work that a worker takes. */
@Entity
@Table(name = "trials")
public class TrialEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long runId;
    public long seed;

    /** How often a worker has taken it. Only the latest attempt may write to it. */
    public int attempts;

    public boolean ended;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String progress = "[]";

    static List<TrialEntity> of(long run) {
        return TrialEntity.list("runId = ?1 order by id", run);
    }
}
