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
import org.bailiwick.formats.source.Imported;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.datasets.DatasetWriter;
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
    private final DatasetWriter writer;
    private final TileCache tiles;
    private final CurrentUser user;

    record StoreRequest(@Nullable String name) {}

    ImportResource(Imports imports, Uploads uploads, DatasetWriter writer, TileCache tiles, CurrentUser user) {
        this.imports = imports;
        this.uploads = uploads;
        this.writer = writer;
        this.tiles = tiles;
        this.user = user;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    @Operation(summary = "Start reading files for a preview, under the field `name`")
    public ImportView start(MultipartFormDataInput form) {
        return imports.start(uploads.receive(form, "name"), user.sender()).view();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read an import's progress, question or preview")
    public ImportView get(@RestPath UUID id) {
        return imports.require(id).view();
    }

    @POST
    @Path("{id}/options")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    @Operation(summary = "Read the same files with other options")
    public ImportView change(@RestPath UUID id, @Nullable MultipartFormDataInput form) {
        ImportJob job = leavingPreview(id);
        job.change(form);
        return job.view();
    }

    @POST
    @Path("{id}/store")
    @ResponseStatus(202)
    @Operation(summary = "Store what the preview shows")
    public ImportView store(@RestPath UUID id, @Nullable StoreRequest request) {
        ImportJob job = leavingPreview(id);
        job.store(writer, request == null ? null : request.name(), user.name());
        return job.view();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Cancel an import")
    public void cancel(@RestPath UUID id) {
        imports.cancel(leavingPreview(id).id());
    }

    @GET
    @Path("{id}/tiles/{z}/{x}/{y}")
    @Produces(Tiles.MEDIA_TYPE)
    @Operation(summary = "Draw a vector tile of the preview")
    public Response tile(
            @RestPath UUID id, @RestPath int z, @RestPath int x, @RestPath int y, @Context HttpHeaders request) {
        ImportJob job = imports.require(id);
        String source = job.tileSource();
        Imported imported = job.imported();
        return tiles.answer(source, () -> Tiles.of(imported.dataset(), imported.shapes()), z, x, y, request);
    }

    /** The import, whose present preview need not be drawn any more. */
    private ImportJob leavingPreview(UUID id) {
        ImportJob job = imports.require(id);
        tiles.forget(job.tileSource());
        return job;
    }
}
