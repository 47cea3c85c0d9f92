package org.bailiwick.server.imports;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.bailiwick.server.tiles.TileCache;
import org.bailiwick.server.tiles.Tiles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

@Path("/api/imports")
@Tag(name = "Imports")
public class ImportResource {
    private final Imports imports;
    private final Uploads uploads;
    private final TileCache tiles;
    private final CurrentUser user;

    record StoreRequest(@Nullable String name) {}

    ImportResource(Imports imports, Uploads uploads, TileCache tiles, CurrentUser user) {
        this.imports = imports;
        this.uploads = uploads;
        this.tiles = tiles;
        this.user = user;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    @Operation(summary = "Start reading files for a preview, under the field `name`")
    public ImportView start(MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form, "name")) {
            return imports.start(upload, user.name(), user.sender());
        }
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read an import's progress, question or preview")
    public ImportView get(@RestPath UUID id) {
        return imports.get(id);
    }

    @POST
    @Path("{id}/options")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    @Operation(summary = "Read the same files with other options")
    public ImportView change(@RestPath UUID id, @Nullable MultipartFormDataInput form) {
        tiles.forgetAll(id + "/");
        return imports.change(id, form, user.name(), user.sender());
    }

    @POST
    @Path("{id}/store")
    @ResponseStatus(202)
    @Operation(summary = "Store what the preview shows")
    public ImportView store(@RestPath UUID id, @Nullable StoreRequest request) {
        tiles.forgetAll(id + "/");
        return imports.store(id, request == null ? null : request.name(), user.name());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Cancel an import")
    public void cancel(@RestPath UUID id) {
        tiles.forgetAll(id + "/");
        imports.cancel(id);
    }

    @GET
    @Path("{id}/tiles/{z}/{x}/{y}")
    @Produces(Tiles.MEDIA_TYPE)
    @Operation(summary = "Draw a vector tile of the preview")
    public Response tile(
            @RestPath UUID id, @RestPath int z, @RestPath int x, @RestPath int y, @Context HttpHeaders request) {
        return tiles.answer(imports.tileSource(id), () -> imports.tiles(id), z, x, y, request);
    }
}
