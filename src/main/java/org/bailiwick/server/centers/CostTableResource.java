package org.bailiwick.server.centers;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.bailiwick.server.centers.CostTables.CostTable;
import org.bailiwick.server.http.Uploads;
import org.bailiwick.server.jobs.Errands;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

@Path("/api/datasets/{id}/cost-tables")
@Tag(name = "Datasets")
public class CostTableResource {
    private final CostTables tables;
    private final Uploads uploads;
    private final Errands errands;

    CostTableResource(CostTables tables, Uploads uploads, Errands errands) {
        this.tables = tables;
        this.uploads = uploads;
        this.errands = errands;
    }

    @GET
    @Operation(summary = "List the stored tables of service costs")
    public List<CostTable> list(@RestPath long id) {
        return tables.list(id);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Store a table of service costs, under the field `name`")
    public CostTable read(@RestPath long id, MultipartFormDataInput form) {
        return errands.read(
                uploads.receive(form, "name"),
                CostTables.class,
                CostTable.class,
                (service, upload, author) -> service.read(id, upload, author));
    }
}
