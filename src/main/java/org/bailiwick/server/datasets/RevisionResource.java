package org.bailiwick.server.datasets;

import com.github.benmanes.caffeine.cache.Cache;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.BridgeFinder;
import org.bailiwick.model.Column;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.http.Gzipped;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.bailiwick.server.networks.NetworkEdit;
import org.bailiwick.server.networks.NetworkView;
import org.bailiwick.server.store.Caches;
import org.bailiwick.server.tiles.TileCache;
import org.bailiwick.server.tiles.Tiles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

@Path("/api/datasets/{id}/revisions")
@Tag(name = "Datasets")
public class RevisionResource {
    private final Revisions revisions;
    private final Reviser reviser;
    private final Uploads uploads;
    private final TileCache tiles;
    private final CurrentUser user;
    private final Cache<String, Gzipped> graphs = Caches.ofHeapShare(0.02, Gzipped::size);

    /** {@code values} has a number, or else a text, for every unit. */
    record ColumnValues(String name, ColumnSummary.Kind kind, Object values) {}

    RevisionResource(Revisions revisions, Reviser reviser, Uploads uploads, TileCache tiles, CurrentUser user) {
        this.revisions = revisions;
        this.reviser = reviser;
        this.uploads = uploads;
        this.tiles = tiles;
        this.user = user;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Add or remove neighbor pairs, or count people by another column")
    public RevisionView revise(@RestPath long id, @NotNull @Valid RevisionRequest request) {
        return reviser.revise(id, request, user.name());
    }

    @POST
    @Path("join")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Join a table's columns as a new revision, with the field `message`")
    public RestResponse<RevisionView> join(@RestPath long id, @RestQuery boolean preview, MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form, "message")) {
            return RestResponse.status(
                    preview ? RestResponse.Status.OK : RestResponse.Status.CREATED,
                    reviser.join(id, upload, preview, user.name()));
        }
    }

    @POST
    @Path("transfer")
    @Operation(summary = "Bring columns from another dataset as a new revision")
    public RestResponse<RevisionView> transfer(
            @RestPath long id, @RestQuery boolean preview, @NotNull @Valid TransferRequest request) {
        return RestResponse.status(
                preview ? RestResponse.Status.OK : RestResponse.Status.CREATED,
                reviser.transfer(id, request, preview, user.name()));
    }

    @POST
    @Path("network")
    @ResponseStatus(201)
    @Operation(summary = "Add, change and remove computers and links, as a new revision")
    public RevisionView edit(@RestPath long id, @NotNull @Valid NetworkEdit request) {
        return reviser.edit(id, request, user.name());
    }

    @POST
    @Path("file")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Read a newer file of a network as a new revision, with the fields `parent` and `message`")
    public RestResponse<RevisionView> replace(
            @RestPath long id, @RestQuery boolean preview, MultipartFormDataInput form) {
        try (Upload upload = uploads.receive(form, "parent", "message")) {
            return RestResponse.status(
                    preview ? RestResponse.Status.OK : RestResponse.Status.CREATED,
                    reviser.replace(id, upload, preview, user.name()));
        }
    }

    @GET
    @Path("{revision}/network")
    @Operation(summary = "Read a network's links one by one, and what its computers need, cost and hold")
    public NetworkView network(@RestPath long id, @RestPath int revision) {
        return NetworkView.of(revisions.get(id, revision).dataset());
    }

    @GET
    @Path("{revision}")
    @Transactional
    @Operation(summary = "Read a revision")
    public RevisionView get(@RestPath long id, @RestPath int revision) {
        return RevisionView.of(RevisionEntity.require(id, revision));
    }

    @GET
    @Path("{revision}/graph")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(UnitGraph.class)
    @Operation(summary = "Read all ids, names, populations, positions and edges")
    public Response graph(@RestPath long id, @RestPath int revision, @Context HttpHeaders request) {
        return graphs.get(
                        id + "/" + revision,
                        key -> new Gzipped(Json.write(UnitGraph.of(revisions.get(id, revision)))
                                .getBytes(StandardCharsets.UTF_8)))
                .answer(request)
                .build();
    }

    @GET
    @Path("{revision}/column")
    @Operation(summary = "Read one column's value for every unit")
    public ColumnValues column(@RestPath long id, @RestPath int revision, @RestQuery @NotNull String name) {
        Column column = revisions.get(id, revision).dataset().requireColumn(name, "name");
        Object values = column instanceof Column.Numbers numbers ? numbers.values() : ((Column.Texts) column).values();
        return new ColumnValues(column.name(), ColumnSummary.of(column).kind(), values);
    }

    @GET
    @Path("{revision}/units/{index}")
    @Transactional
    @Operation(summary = "Read one unit's values and neighbors")
    public UnitDetail unit(@RestPath long id, @RestPath int revision, @RestPath int index) {
        Revision shown = revisions.get(id, revision);
        if (index < 0 || index >= shown.dataset().size()) {
            throw Refusal.notFound(shown.dataset().noun() + " with the index " + index);
        }
        return shown.topology() == null
                ? UnitDetail.of(index, shown)
                : UnitDetail.of(index, shown.dataset(), revisions.shapes(shown));
    }

    @GET
    @Path("{revision}/bridges")
    @Operation(summary = "Propose the shortest bridges that join all islands")
    public List<Bridge> bridges(@RestPath long id, @RestPath int revision) {
        return BridgeFinder.bridges(revisions.get(id, revision).dataset());
    }

    @GET
    @Path("{revision}/tiles/{z}/{x}/{y}")
    @Produces(Tiles.MEDIA_TYPE)
    @Operation(summary = "Draw a vector tile")
    public Response tile(
            @RestPath long id,
            @RestPath int revision,
            @RestPath int z,
            @RestPath int x,
            @RestPath int y,
            @Context HttpHeaders request) {
        return tiles.answer(id + "/" + revision, () -> tilesOf(id, revision), z, x, y, request);
    }

    /** The geometry comes first: a page asks for the graph at the same time, so the two load side by side. */
    private Tiles tilesOf(long id, int revision) {
        Shapes shapes = revisions.shapes(id, revision);
        return Tiles.of(revisions.get(id, revision).dataset(), shapes);
    }
}
