package org.bailiwick.server.reports;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bailiwick.formats.export.ExportFormat;
import org.bailiwick.formats.export.PlanExport;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.server.assessment.Assessments;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Downloads;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/plans")
@Tag(name = "Versions")
@Transactional
public class ReportResource {
    private final VersionReader versions;
    private final Revisions revisions;
    private final Assessments assessments;

    /** {@code totals} has one sum per territory. */
    record ColumnTotals(
            String column, @Schema(ref = "Numbers") double[] totals) {}

    record Splits(@Nullable String column, List<Split> groups) {}

    record Split(String name, List<String> territories) {}

    ReportResource(VersionReader versions, Revisions revisions, Assessments assessments) {
        this.assessments = assessments;
        this.versions = versions;
        this.revisions = revisions;
    }

    @GET
    @Path("{id}/versions/{number}/export")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download a version in one of the catalogue's export formats")
    public Response export(@RestPath long id, @RestPath int number, @RestQuery @DefaultValue("csv") String format)
            throws IOException {
        ExportFormat chosen = ExportFormat.ofKey(format);
        VersionEntity version = VersionEntity.require(id, number);
        Content content = versions.content(version);
        Features features = content.features();
        String name = PlanEntity.require(id).name + " v" + number;
        PlanExport export = new PlanExport(
                name,
                versions.dataset(version),
                revisions.shapes(version.datasetId, version.revision),
                content.plain(),
                features.sites().stream().map(Features.Place::toSite).toList(),
                features.spans(),
                features.bridges(),
                assessments.scores(version));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        chosen.write(export, file);
        return Downloads.of(file.toByteArray(), name, chosen);
    }

    @GET
    @Path("{id}/versions/{number}/totals")
    @Operation(summary = "Sum columns over each territory")
    public List<ColumnTotals> totals(@RestPath long id, @RestPath int number, @RestQuery List<String> column) {
        VersionEntity version = VersionEntity.require(id, number);
        Dataset dataset = versions.revision(version).dataset();
        List<Territory> territories = versions.content(version).plain();
        return column.stream()
                .map(name -> {
                    double[] values = dataset.numbers(name, "column");
                    return new ColumnTotals(
                            name,
                            territories.stream()
                                    .mapToDouble(territory -> PlanScores.total(values, territory))
                                    .toArray());
                })
                .toList();
    }

    @GET
    @Path("{id}/versions/{number}/splits")
    @Operation(summary = "List the groups, by default counties, that lie in more than one territory")
    public Splits splits(@RestPath long id, @RestPath int number, @RestQuery @Nullable String column) {
        VersionEntity version = VersionEntity.require(id, number);
        Dataset dataset = versions.revision(version).dataset();
        Optional<Column> groups = column == null
                ? PlanScores.countyColumn(dataset)
                : Optional.of(dataset.requireColumn(column, "column"));
        return groups.map(found -> splits(found, versions.content(version).plain()))
                .orElse(new Splits(null, List.of()));
    }

    private static Splits splits(Column groups, List<Territory> territories) {
        Grouping grouping = Grouping.of(groups);
        List<Split> splits = new ArrayList<>();
        Grouping.splits(
                        grouping.groups(),
                        territories.stream().map(Territory::members).toArray(int[][]::new))
                .forEach((group, holders) -> splits.add(new Split(
                        grouping.names().get(group),
                        holders.stream().map(t -> territories.get(t).name()).toList())));
        return new Splits(groups.name(), splits);
    }
}
