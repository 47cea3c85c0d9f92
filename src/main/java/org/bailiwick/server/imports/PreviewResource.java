package org.bailiwick.server.imports;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bailiwick.Internal;
import org.bailiwick.formats.plan.CentersReader;
import org.bailiwick.formats.plan.ImportedCenters;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FilledRole;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Reads a file for a stored dataset and stores nothing, so that the user can confirm how it is read. */
@Internal
@Path("/api/datasets/{id}/previews")
@Consumes(MediaType.MULTIPART_FORM_DATA)
@Tag(name = "Imports")
public class PreviewResource {
    private final Revisions revisions;
    private final Uploads uploads;

    record PlanPreview(
            List<TerritorySize> territories, int unassignedCount, List<FilledRole> roles, List<NoticeView> notices) {}

    record TerritorySize(String name, int memberCount) {}

    record CentersPreview(List<Center> centers, List<FilledRole> roles, List<NoticeView> notices) {}

    PreviewResource(Revisions revisions, Uploads uploads) {
        this.revisions = revisions;
        this.uploads = uploads;
    }

    @POST
    @Path("plan")
    @Operation(summary = "Show how a plan's file would be read, on a revision or else the latest")
    public PlanPreview plan(@RestPath long id, @RestQuery @Nullable Integer revision, MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form)) {
            Revision chosen = revision == null ? revisions.latest(id) : revisions.get(id, revision);
            Dataset dataset = chosen.dataset();
            Shapes shapes = revisions.shapes(chosen);
            ImportedPlan read = PlanReader.read(upload.mainFile(), dataset, shapes, true, upload.options());
            long assigned = read.territories().stream()
                    .flatMapToInt(territory -> Arrays.stream(territory.members()))
                    .distinct()
                    .count();
            return new PlanPreview(
                    read.territories().stream()
                            .map(territory -> new TerritorySize(territory.name(), territory.members().length))
                            .toList(),
                    dataset.size() - (int) assigned,
                    read.roles(),
                    NoticeView.of(read.notices(), dataset, shapes));
        }
    }

    @POST
    @Path("centers")
    @Operation(summary = "Show how a table or a layer of centers would be read; several `homes` may share a unit")
    public CentersPreview centers(@RestPath long id, @RestQuery boolean homes, MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form)) {
            Revision chosen = revisions.latest(id);
            Dataset dataset = chosen.dataset();
            Shapes shapes = revisions.shapes(chosen);
            ImportedCenters read = homes
                    ? CentersReader.readHomes(upload.mainFile(), dataset, shapes, Optional.empty(), upload.options())
                    : CentersReader.read(upload.mainFile(), dataset, shapes, upload.options());
            return new CentersPreview(read.centers(), read.roles(), NoticeView.of(read.notices(), dataset, shapes));
        }
    }
}
