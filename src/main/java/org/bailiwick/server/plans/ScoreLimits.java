package org.bailiwick.server.plans;

import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.http.Json;
import org.jspecify.annotations.Nullable;

/** Limits on scores as versions and runs store them: a JSON list, or null for none. */
@Internal
public final class ScoreLimits {
    private ScoreLimits() {}

    public static List<ScoreLimit> read(@Nullable String stored) {
        return stored == null ? List.of() : List.of(Json.read(stored, ScoreLimit[].class));
    }

    public static @Nullable String write(List<ScoreLimit> limits) {
        return limits.isEmpty() ? null : Json.write(limits);
    }

    /** Those of the plan's latest version, which its next one takes over. */
    public static List<ScoreLimit> inForce(PlanEntity plan) {
        return read(VersionWriter.Lineage.unsolved(plan).limits());
    }
}
