package org.bailiwick.server.deployment;

import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.formats.export.TransferFormat;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.http.Downloads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Internal
@Path("/api/plans")
@Tag(name = "Placements")
public class TransferResource {
    private final Placements placements;
    private final Transfers transfers;

    TransferResource(Placements placements, Transfers transfers) {
        this.placements = placements;
        this.transfers = transfers;
    }

    @GET
    @Path("{id}/transfers")
    @Operation(summary = "List the copies and deletions that lead to a version, from another or else from today")
    public TransfersView list(
            @RestPath long id,
            @RestQuery @NotNull Integer to,
            @RestQuery @Nullable Integer from,
            @RestQuery @Nullable Long fromPlan,
            @RestQuery @Nullable String fileName,
            @RestQuery @Nullable String fileSize) {
        Placement target = placements.get(id, to);
        return TransfersView.of(
                transfers.between(origin(id, from, fromPlan), target, file(target, fileName, fileSize)),
                !target.placesCatalogue());
    }

    @GET
    @Path("{id}/transfers/export")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download the same as `csv`, or as `rsync` or `rucio` lines to review")
    public Response export(
            @RestPath long id,
            @RestQuery @NotNull Integer to,
            @RestQuery @Nullable Integer from,
            @RestQuery @Nullable Long fromPlan,
            @RestQuery @Nullable String fileName,
            @RestQuery @Nullable String fileSize,
            @RestQuery @DefaultValue("csv") String format)
            throws IOException {
        TransferFormat chosen = TransferFormat.ofKey(format);
        Placement target = placements.get(id, to);
        if (chosen != TransferFormat.CSV && !target.placesCatalogue() && fileName == null) {
            throw new BadInputException(
                    "A script must know which file to copy. Give its path as \"fileName\".",
                    new BadInputException.Question("fileName", List.of()));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        chosen.write(transfers.between(origin(id, from, fromPlan), target, file(target, fileName, fileSize)), file);
        String noun = chosen == TransferFormat.CSV ? "transfers" : chosen.key();
        return Downloads.of(file.toByteArray(), target.name() + " " + noun, chosen.extension(), chosen.mediaType());
    }

    private @Nullable Placement origin(long plan, @Nullable Integer from, @Nullable Long fromPlan) {
        if (from == null && fromPlan != null) {
            throw new BadInputException("Say which version of \"fromPlan\" to start from, as \"from\".");
        }
        return from == null ? null : placements.get(fromPlan == null ? plan : fromPlan, from);
    }

    private static Transfers.OneFile file(Placement target, @Nullable String name, @Nullable String size) {
        if (target.placesCatalogue() && (name != null || size != null)) {
            throw new BadInputException("A catalogue names its own files. Leave out \"fileName\" and \"fileSize\".");
        }
        return Transfers.OneFile.of(name, size);
    }
}
