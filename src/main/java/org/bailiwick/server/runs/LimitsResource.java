package org.bailiwick.server.runs;

import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.problem.Instance;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** What the parameters of a run come to, such as a tolerance in people. */
@Internal
@Path("/api/plans")
@Tag(name = "Runs")
@Transactional
public class LimitsResource {
    private final Instances instances;
    private final VersionReader versions;

    /** @param onScores the plan's limits on scores that the run keeps, as sentences */
    record RunLimits(List<String> sentences, List<String> onScores) {
        static RunLimits of(Instance<?> instance, List<ScoreLimit> limits) {
            return new RunLimits(
                    instance.limits(), limits.stream().map(ScoreLimit::sentence).toList());
        }
    }

    LimitsResource(Instances instances, VersionReader versions) {
        this.instances = instances;
        this.versions = versions;
    }

    @POST
    @Path("{id}/runs/limits")
    @Operation(summary = "State the limits that a run would have, without queueing it")
    public RunLimits ofRequest(@RestPath long id, @NotNull @Valid RunRequest request) {
        PlanEntity plan = PlanEntity.require(id);
        Start start = request.start();
        Revision revision = versions.revision(plan, start == null ? 0 : start.version(), request.revision());
        List<ScoreLimit> limits = Instances.limitsFor(request.problem(), plan);
        return RunLimits.of(
                instances.of(
                        request.problem(),
                        instances.asStored(request.parameters(), revision),
                        revision,
                        instances.start(id, start, revision),
                        limits),
                limits);
    }

    @GET
    @Path("{id}/versions/{number}/limits")
    @Operation(summary = "State the limits under which a version was solved; none if it was not")
    public RunLimits ofVersion(@RestPath long id, @RestPath int number) {
        SolveEntity solve = VersionEntity.require(id, number).solve;
        if (solve == null) {
            return new RunLimits(List.of(), List.of());
        }
        RunEntity run = RunEntity.require(solve.runId);
        return RunLimits.of(instances.of(run), run.scoreLimits());
    }
}
