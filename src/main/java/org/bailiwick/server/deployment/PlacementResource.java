package org.bailiwick.server.deployment;

import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Client;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FileCopies;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.files.FileParameters;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.files.FileCatalogueView;
import org.bailiwick.server.http.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Internal
@Path("/api/plans")
@Tag(name = "Placements")
public class PlacementResource {
    private static final int MOST_FILES = 1000;

    /** Fallbacks take flows for each computer and failure. Beyond this the request is refused, and no table has gaps. */
    private static final double MOST_SECONDS = 60;

    private static final int MOST_AT_ONCE = 4;

    private final Semaphore places = new Semaphore(MOST_AT_ONCE);
    private final Placements placements;
    private final CurrentUser user;

    /** @param total of the files that match, on all pages */
    record FilePage(int total, List<FileCopies.Placed> files) {}

    record CatalogueRequest(@Nullable String name) {}

    PlacementResource(Placements placements, CurrentUser user) {
        this.placements = placements;
        this.user = user;
    }

    @GET
    @Path("{id}/versions/{number}/placement")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download a placement as a table (`csv`) or as an inventory (`ansible`)")
    public Response download(@RestPath long id, @RestPath int number, @RestQuery @DefaultValue("csv") String format)
            throws IOException {
        PlacementFormat chosen = PlacementFormat.ofKey(format);
        Placement placement = placements.get(id, number);
        return placement.placesCatalogue()
                ? chosen.ofCatalogue(placement)
                : chosen.ofClients(placement, clients(placement));
    }

    @GET
    @Path("{id}/versions/{number}/clients")
    @Operation(summary = "List each computer's replica, bandwidth and fallbacks, where one file is placed")
    public List<ClientView> clients(@RestPath long id, @RestPath int number) {
        return clients(placements.get(id, number)).stream().map(ClientView::of).toList();
    }

    @GET
    @Path("{id}/versions/{number}/disks")
    @Operation(summary = "List how many files and bytes of a catalogue each computer holds")
    public List<DiskView> disks(@RestPath long id, @RestPath int number) {
        Placement placement = placements.get(id, number);
        return DiskView.of(placement.files(), DiskParameters.of(placement).bytes(placement.dataset()));
    }

    @GET
    @Path("{id}/versions/{number}/copies")
    @Operation(
            summary = "List a catalogue's files with their hosts; only those on a `host`, or with `q` in their names")
    public FilePage copies(
            @RestPath long id,
            @RestPath int number,
            @RestQuery @Nullable String host,
            @RestQuery @Nullable String q,
            @RestQuery @DefaultValue("0") int offset,
            @RestQuery @DefaultValue("100") int limit) {
        if (offset < 0 || limit < 1 || limit > MOST_FILES) {
            throw new BadInputException(
                    "Give an \"offset\" of 0 or more, and a \"limit\" from 1 to " + MOST_FILES + ".");
        }
        Placement placement = placements.get(id, number);
        Stream<FileCopies.Placed> files = placement.files().stream();
        if (host != null) {
            int computer = placement.dataset().require(host, "host");
            files = files.filter(file -> Arrays.binarySearch(file.hosts(), computer) >= 0);
        }
        String part = Objects.requireNonNullElse(q, "").toLowerCase(Locale.ROOT);
        List<FileCopies.Placed> matching = files.filter(
                        file -> file.file().toLowerCase(Locale.ROOT).contains(part))
                .toList();
        return new FilePage(
                matching.size(), matching.stream().skip(offset).limit(limit).toList());
    }

    @POST
    @Path("{id}/versions/{number}/file-catalogue")
    @ResponseStatus(201)
    @Operation(summary = "Store a version's catalogue again, with the files where the version puts them")
    public FileCatalogueView storeAsToday(@RestPath long id, @RestPath int number, @NotNull CatalogueRequest request) {
        return placements.storeAsToday(id, number, request.name(), user.name());
    }

    private List<Client> clients(Placement placement) {
        Problem<?> problem = Placements.problem(placement);
        if (problem == null || problem.parameterType() == FileParameters.class) {
            throw new BadInputException("The rules of " + placement.name()
                    + " do not say what bandwidth each computer needs. Give it the rules of a replica problem first.");
        }
        return clients(problem, placement);
    }

    private <P extends Record> List<Client> clients(Problem<P> problem, Placement placement) {
        Dataset network = placement.dataset();
        Request<P> request = new Request<>(
                network,
                placements.parameters(placement, problem.parameterType()),
                placement.content().asStart(network));
        if (!places.tryAcquire()) {
            throw Refusal.busy("The fallbacks of other placements are being worked out. Try again in a moment.");
        }
        try {
            return problem.clients(request, Budget.ofSeconds(MOST_SECONDS, 1));
        } finally {
            places.release();
        }
    }
}
