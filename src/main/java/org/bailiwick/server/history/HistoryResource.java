package org.bailiwick.server.history;

import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.server.plans.VersionRef;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/plans")
@Tag(name = "History")
public class HistoryResource {
    private final History history;

    HistoryResource(History history) {
        this.history = history;
    }

    @GET
    @Path("{id}/diff")
    @Operation(summary = "Compare two versions; the first may be of another plan on the same dataset")
    public Diff diff(
            @RestPath long id,
            @RestQuery @NotNull Integer from,
            @RestQuery @NotNull Integer to,
            @RestQuery @Nullable Long fromPlan) {
        return history.diff(new VersionRef(fromPlan == null ? id : fromPlan, from), new VersionRef(id, to));
    }

    @GET
    @Path("{id}/history")
    @Operation(summary = "List every version that moved a unit, newest first")
    public List<History.UnitMove> moves(@RestPath long id, @RestQuery @NotNull String unit) {
        return history.moves(id, unit);
    }
}
