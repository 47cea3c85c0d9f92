package org.bailiwick.server.centers;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.bailiwick.model.Center;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.centers.CenterSets.CenterSet;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Uploads;
import org.bailiwick.server.jobs.Errands;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

@Path("/api/datasets/{id}/center-sets")
@Tag(name = "Datasets")
public class CenterSetResource {
    private final CenterSets sets;
    private final Uploads uploads;
    private final Errands errands;
    private final CurrentUser user;

    record CenterSetRequest(@NotNull String name, @NotEmpty List<@NotNull Center> centers) {}

    CenterSetResource(CenterSets sets, Uploads uploads, Errands errands, CurrentUser user) {
        this.sets = sets;
        this.uploads = uploads;
        this.errands = errands;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the stored sets of centers")
    public List<CenterSet> list(@RestPath long id) {
        return sets.list(id);
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Store a set of centers")
    public CenterSet create(@RestPath long id, @NotNull @Valid CenterSetRequest request) {
        return sets.store(id, Texts.name(request.name(), "center set"), request.centers(), user.name(), List.of());
    }

    @POST
    @Path("file")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Store the centers of a table or a layer of points, under the field `name`")
    public CenterSet read(@RestPath long id, MultipartFormDataInput form) {
        return errands.read(
                uploads.receive(form, "name"),
                CenterSets.class,
                CenterSet.class,
                (service, upload, author) -> service.read(id, upload, author));
    }

    @DELETE
    @Path("{set}")
    @Operation(summary = "Delete a set of centers")
    public void delete(@RestPath long id, @RestPath long set) {
        sets.delete(id, set);
    }
}
