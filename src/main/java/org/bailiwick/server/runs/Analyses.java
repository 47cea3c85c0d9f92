package org.bailiwick.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Report;
import org.bailiwick.problem.Instance;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.jspecify.annotations.Nullable;

/** Answers what-if questions while the caller waits, so they are brief and only a few run at a time. */
@Singleton
class Analyses {
    private static final int MOST_SECONDS = 60;
    private static final int MOST_AT_ONCE = 2;

    private final Instances instances;
    private final VersionReader versions;
    private final Semaphore places = new Semaphore(MOST_AT_ONCE, true);

    /** {@code problem} and {@code parameters} are by default those of the starting version. */
    record AnalysisRequest(
            @NotNull String analysis,
            @Nullable String problem,
            @Nullable ObjectNode parameters,
            @Nullable @Valid Start start,
            @Nullable Integer revision,
            @Nullable @Positive Double timeLimit) {}

    Analyses(Instances instances, VersionReader versions) {
        this.instances = instances;
        this.versions = versions;
    }

    Report answer(long plan, AnalysisRequest request) throws InterruptedException {
        double seconds = Objects.requireNonNullElse(request.timeLimit(), Runs.DEFAULT_SECONDS);
        if (seconds > MOST_SECONDS) {
            throw new BadInputException("The time limit of an analysis may be at most " + MOST_SECONDS + " seconds.");
        }
        if (!places.tryAcquire((long) Runs.DEFAULT_SECONDS, TimeUnit.SECONDS)) {
            throw Refusal.busy("Other analyses are running. Try again in a moment.");
        }
        try {
            return instance(plan, request).analyze(request.analysis(), Budget.ofSeconds(seconds, 1));
        } finally {
            places.release();
        }
    }

    @Transactional
    Instance<?> instance(long planId, AnalysisRequest request) {
        PlanEntity plan = PlanEntity.require(planId);
        int number = request.start() == null ? 0 : request.start().version();
        String problem = request.problem();
        ObjectNode parameters = request.parameters();
        if (number > 0) {
            VersionEntity version = VersionEntity.require(planId, number);
            String stored = version.details().parameters;
            problem = problem == null ? version.problem : problem;
            if (parameters == null && stored != null && Objects.equals(problem, version.problem)) {
                parameters = Json.read(stored, ObjectNode.class);
            }
        }
        if (problem == null) {
            throw new BadInputException("Name the \"problem\" to analyze, or start from a version that a solver made.");
        }
        Revision revision = versions.revision(plan, number, request.revision());
        return instances.of(
                problem,
                instances.asStored(parameters, revision),
                revision,
                instances.start(planId, request.start(), revision),
                List.of());
    }
}
