package org.bailiwick.server.erasure;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.server.access.CurrentUser;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Internal
@Path("/api/erasures")
@Tag(name = "Datasets")
public class ErasureResource {
    private final Erasures erasures;
    private final CurrentUser user;

    /** @param name the dataset's, as the admin has typed it */
    record ErasureRequest(@NotNull Long dataset, @NotNull String name) {}

    ErasureResource(Erasures erasures, CurrentUser user) {
        this.erasures = erasures;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the records of erased datasets, newest first")
    public List<Erasure> list() {
        return erasures.list();
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Erase a dataset with all its plans, for good")
    public Erasure erase(@NotNull @Valid ErasureRequest request) {
        return erasures.erase(request.dataset(), request.name(), user.name());
    }
}
