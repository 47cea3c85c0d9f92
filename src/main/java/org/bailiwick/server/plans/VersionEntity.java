package org.bailiwick.server.plans;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What a timeline shows of a version. The rest is in {@link VersionDetailsEntity} and its territories. */
@Entity
@Immutable
@Table(name = "versions")
public class VersionEntity extends Authored {
    public enum Kind {
        SOLVED,
        EDITED,
        IMPORTED,
        RESTORED,
        BRANCHED,
        RESCORED,
        /** Only its rules differ from its parent's. */
        RULED,
        /** Another plan from the run that made its source or, without a source, the nearest of a run that made none. */
        ALTERNATIVE
    }

    public long planId;
    public int number;
    public @Nullable Long parentId;
    public long datasetId;
    public int revision;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    public @Nullable Long sourcePlanId;
    public @Nullable Integer sourceVersion;
    public @Nullable String problem;

    @ManyToOne
    @JoinColumn(name = "run_id")
    public @Nullable SolveEntity solve;

    public String message;
    public String hash;

    @Embedded
    public Scores scores;

    /** Of its stored scores. */
    public int formula = Scorecard.FORMULA;

    @Formula("(select d.state from decisions d where d.version_id = id order by d.id desc limit 1)")
    public @Nullable String lastDecision;

    @Formula("(select count(*) from comments c where c.version_id = id)")
    public long commentCount;

    public static VersionEntity require(long plan, int number) {
        return VersionEntity.<VersionEntity>find("planId = ?1 and number = ?2", plan, number)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("version " + number + " of plan " + plan));
    }

    /** Oldest first. */
    public static List<VersionEntity> of(long plan) {
        return VersionEntity.list(
                "from VersionEntity v left join fetch v.solve where v.planId = ?1 order by v.number",
                PlanEntity.require(plan).id);
    }

    /** The last one of a plan that is approved. */
    static Optional<VersionEntity> approved(long plan) {
        return VersionEntity.<VersionEntity>find(
                        "planId = ?1 and lastDecision = ?2 order by number desc", plan, ReviewState.APPROVED.name())
                .firstResultOptional();
    }

    public VersionRef ref() {
        return new VersionRef(planId, number);
    }

    public ReviewState review() {
        return lastDecision == null ? ReviewState.DRAFT : ReviewState.valueOf(lastDecision);
    }

    public @Nullable String parentHash() {
        return parentId == null ? null : VersionEntity.<VersionEntity>findById(parentId).hash;
    }

    public VersionDetailsEntity details() {
        return VersionDetailsEntity.findById(id);
    }
}
