package org.bailiwick.server.runs;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.server.access.CurrentUser;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/runs")
@Tag(name = "Runs")
public class RunResource {
    private final Runs runs;
    private final Alternatives alternatives;
    private final CurrentUser user;

    RunResource(Runs runs, Alternatives alternatives, CurrentUser user) {
        this.user = user;
        this.runs = runs;
        this.alternatives = alternatives;
    }

    @GET
    @Operation(summary = "List the newest runs, or only those that have not ended")
    public List<RunView> list(@RestQuery @Nullable Long plan, @RestQuery boolean active) {
        return runs.list(plan, active);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a run's state and progress")
    public RunView get(@RestPath long id) {
        return runs.get(id);
    }

    @GET
    @Path("{id}/alternatives/{number}")
    @Operation(summary = "Read another plan that a run found")
    public AlternativeView alternative(@RestPath long id, @RestPath int number) {
        return alternatives.get(id, number);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a run, and keep its best plan")
    public RunView cancel(@RestPath long id) {
        runs.cancel(id, user.name(), user.isAdmin());
        return runs.get(id);
    }
}
