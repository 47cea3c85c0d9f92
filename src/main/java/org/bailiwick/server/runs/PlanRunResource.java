package org.bailiwick.server.runs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.bailiwick.model.Report;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.jobs.Errands;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/plans")
@Tag(name = "Runs")
public class PlanRunResource {
    private final Runs runs;
    private final Errands errands;
    private final Alternatives alternatives;
    private final CurrentUser user;

    record AlternativeSaved(int number) {}

    PlanRunResource(Runs runs, Errands errands, Alternatives alternatives, CurrentUser user) {
        this.runs = runs;
        this.errands = errands;
        this.alternatives = alternatives;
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
    @Path("{id}/versions/alternative")
    @ResponseStatus(201)
    @Operation(summary = "Take another plan that a run found, as a new version with the run's rules")
    public AlternativeSaved take(@RestPath long id, @NotNull @Valid Alternatives.AlternativeRequest request) {
        return new AlternativeSaved(alternatives.take(id, request, user.name()));
    }

    @POST
    @Path("{id}/analyses")
    @Operation(summary = "Answer a what-if question")
    public Report analyze(@RestPath long id, @NotNull @Valid Analyses.AnalysisRequest request) {
        return errands.ask(Analyses.work(id, request));
    }
}
