package org.bailiwick.server.runs;

import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.Internal;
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

    record RunLimits(List<String> sentences) {}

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
        return new RunLimits(instances
                .of(
                        request.problem(),
                        instances.withCenters(request.parameters(), plan.datasetId),
                        revision,
                        instances.start(id, start, revision))
                .limits());
    }

    @GET
    @Path("{id}/versions/{number}/limits")
    @Operation(summary = "State the limits under which a version was solved; none if it was not")
    public RunLimits ofVersion(@RestPath long id, @RestPath int number) {
        SolveEntity solve = VersionEntity.require(id, number).solve;
        return new RunLimits(
                solve == null
                        ? List.of()
                        : instances.of(RunEntity.require(solve.runId)).limits());
    }
}
