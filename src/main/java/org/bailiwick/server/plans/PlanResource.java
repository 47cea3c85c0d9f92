package org.bailiwick.server.plans;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.http.Relabel;
import org.bailiwick.server.plans.Plans.PlanView;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/plans")
@Tag(name = "Plans")
public class PlanResource {
    private final Plans plans;
    private final CurrentUser user;

    record PlanRequest(
            @NotNull Long dataset,
            @NotNull String name,
            @Nullable VersionRef origin) {}

    PlanResource(Plans plans, CurrentUser user) {
        this.plans = plans;
        this.user = user;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a plan, or branch one from a version")
    public PlanView create(@NotNull @Valid PlanRequest request) {
        return plans.create(request.dataset(), request.name(), request.origin(), user.name());
    }

    @GET
    @Operation(summary = "List the plans in use, or else the archived ones, last changed first")
    public List<PlanView> list(@RestQuery @Nullable Long dataset, @RestQuery boolean archived) {
        return plans.list(dataset, archived);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a plan")
    public PlanView get(@RestPath long id) {
        return plans.get(id);
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Rename or archive a plan")
    public PlanView relabel(@RestPath long id, @NotNull Relabel request) {
        return plans.relabel(id, request);
    }
}
