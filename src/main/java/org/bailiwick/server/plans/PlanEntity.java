package org.bailiwick.server.plans;

import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.Authored;
import org.jspecify.annotations.Nullable;

/** A named line of versions. */
@Entity
@Table(name = "plans")
public class PlanEntity extends Authored {
    public long datasetId;
    public String name;
    public @Nullable Long originPlanId;
    public @Nullable Integer originVersion;

    /** 0 before the first version. */
    public int latestVersion;

    public boolean archived;
    public Instant changedAt = createdAt;

    public static PlanEntity require(long id) {
        return require(id, LockModeType.NONE);
    }

    /** Takes the plan's turn to add a version. This must be the transaction's first sight of the plan. */
    public static PlanEntity lock(long id) {
        return require(id, LockModeType.PESSIMISTIC_WRITE);
    }

    public PlanEntity requireOpen() {
        if (archived) {
            throw Refusal.conflict(
                    "The plan \"" + name + "\" is archived. Bring it back, or branch it, to work on it.");
        }
        return this;
    }

    private static PlanEntity require(long id, LockModeType lock) {
        return PlanEntity.<PlanEntity>findByIdOptional(id, lock).orElseThrow(() -> Refusal.notFound("plan " + id));
    }
}
