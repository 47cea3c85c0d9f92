package org.bailiwick.server.runs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.bailiwick.model.Report;
import org.bailiwick.server.access.CurrentUser;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/plans")
@Tag(name = "Runs")
public class PlanRunResource {
    private final Runs runs;
    private final Analyses analyses;
    private final CurrentUser user;

    PlanRunResource(Runs runs, Analyses analyses, CurrentUser user) {
        this.runs = runs;
        this.analyses = analyses;
        this.user = user;
    }

    @POST
    @Path("{id}/runs")
    @ResponseStatus(202)
    @Operation(summary = "Queue a run")
    public RunView submit(@RestPath long id, @NotNull @Valid RunRequest request) {
        return runs.get(runs.submit(id, request, user.name()));
    }

    @POST
    @Path("{id}/versions/{number}/rerun")
    @ResponseStatus(202)
    @Operation(summary = "Repeat a solved version from its seed and steps")
    public RunView repeat(@RestPath long id, @RestPath int number) {
        return runs.get(runs.repeat(id, number, user.name()));
    }

    @POST
    @Path("{id}/analyses")
    @Operation(summary = "Answer a what-if question")
    public Report analyze(@RestPath long id, @NotNull @Valid Analyses.AnalysisRequest request)
            throws InterruptedException {
        return analyses.answer(id, request);
    }
}
