package org.bailiwick.server.files;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Set;
import org.bailiwick.Internal;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

@Internal
@Path("/api/datasets/{id}/file-catalogues")
@Tag(name = "Datasets")
public class FileCatalogueResource {
    private final FileCatalogues catalogues;
    private final Uploads uploads;
    private final CurrentUser user;

    FileCatalogueResource(FileCatalogues catalogues, Uploads uploads, CurrentUser user) {
        this.catalogues = catalogues;
        this.uploads = uploads;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the stored catalogues of files, newest first")
    public List<FileCatalogueView> list(@RestPath long id) {
        return catalogues.list(id);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(
            summary = "Store a catalogue of files, with the field `name` and the further tables `copies` and `reads`")
    public FileCatalogueView read(@RestPath long id, MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form, Set.of(FileCatalogues.COPIES, FileCatalogues.READS), "name")) {
            return catalogues.read(id, upload, user.name());
        }
    }
}
