package org.bailiwick.server.jobs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.bailiwick.server.store.Authored;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "jobs")
public class JobEntity extends Authored {
    public String kind;
    public String subject;

    @Enumerated(EnumType.STRING)
    public Lane lane;

    /** The scheduled task whose worker has it. Null while it waits. */
    public @Nullable String task;

    public int attempts;
    public boolean wanted = true;
    public @Nullable Instant startedAt;
    public @Nullable Instant endedAt;
}
