package org.bailiwick.server.datasets;

import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Monitor;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.http.Relabel;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

@Path("/api/datasets")
@Tag(name = "Datasets")
public class DatasetResource {
    private static final int MOST_MATCHES = 20;

    private final Uploads uploads;
    private final DatasetWriter writer;
    private final CurrentUser user;

    record DatasetCreated(long id, List<NoticeView> notices) {}

    record UnitMatch(
            int index,
            String id,
            String name,
            @Schema(ref = "Bounds") double[] bounds) {}

    DatasetResource(Uploads uploads, DatasetWriter writer, CurrentUser user) {
        this.uploads = uploads;
        this.writer = writer;
        this.user = user;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Read files and store them as a dataset, under the field `name`")
    public DatasetCreated create(MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form, "name")) {
            String name = upload.name("dataset");
            Imported imported = Importer.read(upload.mainFile(), upload.options(), Monitor.NONE);
            long id = writer.store(imported, name, String.join(", ", upload.fileNames()), user.name(), Monitor.NONE);
            return new DatasetCreated(id, NoticeView.of(imported.notices(), imported.dataset(), imported.shapes()));
        }
    }

    @GET
    @Transactional
    @Operation(summary = "List the datasets in use, or else the archived ones, newest first")
    public List<DatasetView.Summary> list(@RestQuery boolean archived) {
        return DatasetEntity.<DatasetEntity>list("archived = ?1 order by id desc", archived).stream()
                .map(DatasetView.Summary::of)
                .toList();
    }

    @GET
    @Path("{id}")
    @Transactional
    @Operation(summary = "Read a dataset with its revisions")
    public DatasetView get(@RestPath long id) {
        return DatasetView.of(DatasetEntity.require(id));
    }

    @PATCH
    @Path("{id}")
    @Transactional
    @Operation(summary = "Rename or archive a dataset")
    public DatasetView relabel(@RestPath long id, @NotNull Relabel request) {
        DatasetEntity dataset = DatasetEntity.require(id, LockModeType.PESSIMISTIC_WRITE);
        dataset.name = request.name() == null ? dataset.name : Texts.name(request.name(), "dataset");
        dataset.archived = Objects.requireNonNullElse(request.archived(), dataset.archived);
        return DatasetView.of(dataset);
    }

    @GET
    @Path("{id}/units")
    @Transactional
    @Operation(summary = "Find units or computers of the latest revision by a part of their id or name")
    public List<UnitMatch> search(@RestPath long id, @RestQuery @NotNull String q) {

        RevisionEntity latest = RevisionEntity.require(id, DatasetEntity.require(id).latestRevision);
        RowNumbers rows = new RowNumbers(RowNumbers.ofVertices(latest));
        int outdated =
                latest.topologyId == null ? 0 : Math.toIntExact(VertexEntity.count("datasetId", id)) - rows.count();
        return VertexEntity.search(id, q.strip(), MOST_MATCHES + outdated).stream()
                .filter(unit -> rows.indexOf(unit.vertex) >= 0)
                .limit(MOST_MATCHES)
                .map(unit -> new UnitMatch(rows.indexOf(unit.vertex), unit.code, unit.name, unit.bounds()))
                .toList();
    }
}
