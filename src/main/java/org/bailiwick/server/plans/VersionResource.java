package org.bailiwick.server.plans;

import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.bailiwick.server.plans.Versions.VersionSaved;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

@Path("/api/plans")
@Tag(name = "Versions")
public class VersionResource {
    private final Versions versions;
    private final VersionReader reader;
    private final Revisions revisions;
    private final PlanTransfers transfers;
    private final Uploads uploads;
    private final CurrentUser user;

    record RestoreRequest(
            @NotNull Integer parent,
            @NotNull Integer version,
            @Nullable String message) {}

    record RescoreRequest(
            @NotNull Integer parent,
            @NotNull Integer revision,
            @Nullable String message) {}

    VersionResource(
            Versions versions,
            VersionReader reader,
            Revisions revisions,
            PlanTransfers transfers,
            Uploads uploads,
            CurrentUser user) {
        this.versions = versions;
        this.reader = reader;
        this.revisions = revisions;
        this.transfers = transfers;
        this.uploads = uploads;
        this.user = user;
    }

    @GET
    @Path("{id}/versions")
    @Transactional
    @Operation(summary = "List a plan's versions, newest first")
    public List<VersionSummary> timeline(@RestPath long id) {
        return VersionEntity.of(id).stream()
                .map(VersionSummary::of)
                .sorted(Comparator.comparingInt(VersionSummary::number).reversed())
                .toList();
    }

    @GET
    @Path("{id}/versions/{number}")
    @Transactional
    @Operation(summary = "Read a whole version")
    public VersionView get(@RestPath long id, @RestPath int number) {
        VersionEntity version = VersionEntity.require(id, number);
        return VersionView.of(
                version,
                reader.get(version),
                reader.revision(version),
                () -> revisions.shapes(version.datasetId, version.revision));
    }

    @POST
    @Path("{id}/versions")
    @ResponseStatus(201)
    @Operation(summary = "Save an edit as a new version")
    public VersionSaved save(@RestPath long id, @NotNull @Valid SaveRequest request) {
        return versions.save(id, request, user.name());
    }

    @POST
    @Path("{id}/versions/restore")
    @ResponseStatus(201)
    @Operation(summary = "Copy an older version as the latest")
    public VersionSaved restore(@RestPath long id, @NotNull @Valid RestoreRequest request) {
        return versions.restore(id, request.parent(), request.version(), request.message(), user.name());
    }

    @POST
    @Path("{id}/versions/rescore")
    @ResponseStatus(201)
    @Operation(summary = "Carry the latest version over to another revision of its dataset")
    public VersionSaved rescore(@RestPath long id, @NotNull @Valid RescoreRequest request) {
        return versions.rescore(id, request.parent(), request.revision(), request.message(), user.name());
    }

    @POST
    @Path("{id}/versions/transfer")
    @Operation(summary = "Bring a version from a plan on another dataset, as a new version")
    public RestResponse<VersionSaved> transfer(
            @RestPath long id, @RestQuery boolean preview, @NotNull @Valid PlanTransfers.PlanTransferRequest request) {
        return RestResponse.status(
                preview ? RestResponse.Status.OK : RestResponse.Status.CREATED,
                transfers.transfer(id, request, preview, user.name()));
    }

    @POST
    @Path("{id}/versions/import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Read an assignment file as a new version, with the fields `parent` and `message`")
    public VersionSaved read(@RestPath long id, MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form, "parent", "message")) {
            return versions.read(id, upload, user.name());
        }
    }
}
