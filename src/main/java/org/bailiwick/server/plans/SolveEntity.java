package org.bailiwick.server.plans;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.bailiwick.model.Status;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What a solver proved about a version, and what it takes to repeat that. */
@Entity
@Immutable
@Table(name = "solves")
public class SolveEntity extends PanacheEntityBase {
    @Id
    public long runId;

    @Enumerated(EnumType.STRING)
    public Status status;

    public double objective;
    public String objectiveLabel;
    public @Nullable Double bound;
    public @Nullable Double gap;
    public String method;
    public long seed;
    public long steps;
    public double seconds;
    public String program;

    /** Its run's {@linkplain SearchRevisions revision of the search}. */
    @Formula("(select r.search from runs r where r.id = run_id)")
    public int search;
}
