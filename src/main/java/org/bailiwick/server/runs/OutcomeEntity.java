package org.bailiwick.server.runs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/** A trial's {@link Outcome}, kept until the last trial of its run has ended. */
@Entity
@Table(name = "trial_outcomes")
public class OutcomeEntity extends PanacheEntityBase {
    @Id
    public long trialId;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String outcome;
}
