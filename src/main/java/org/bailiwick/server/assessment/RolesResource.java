package org.bailiwick.server.assessment;

import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.score.Election;
import org.bailiwick.score.GroupShare;
import org.bailiwick.score.RegionColumn;
import org.bailiwick.score.RoleSuggestions;
import org.bailiwick.score.ScoredPlan;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionRef;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/datasets/{id}")
@Tag(name = "Scores")
@Transactional
public class RolesResource {
    private static final int MOST_SUBJECTS = 200;

    private final Revisions revisions;
    private final CurrentUser user;

    /** @param suggested what the names of the latest revision's columns point to */
    record DatasetRoles(ColumnRoles confirmed, ColumnRoles suggested) {}

    /** {@code values} has a fraction for each unit, or null where its base is 0. */
    record UnitShares(double[] values) {}

    RolesResource(Revisions revisions, CurrentUser user) {
        this.revisions = revisions;
        this.user = user;
    }

    @GET
    @Path("roles")
    @Operation(
            summary =
                    "Read the elections, groups and regions that a dataset's plans are scored on, and those suggested")
    public DatasetRoles get(@RestPath long id) {
        RoleSuggestions names = new RoleSuggestions(revisions.latest(id).dataset());
        return new DatasetRoles(
                ColumnRolesEntity.inForce(id),
                new ColumnRoles(
                        names.elections(),
                        names.shares(),
                        names.regions().stream().map(RegionColumn::of).toList(),
                        List.of(),
                        null));
    }

    @POST
    @Path("roles")
    @Operation(summary = "Confirm what a dataset's plans are scored on, in place of what was")
    public DatasetRoles confirm(@RestPath long id, @NotNull @Valid ColumnRoles request) {
        Revision latest = revisions.latest(id);
        Dataset dataset = latest.dataset();
        ColumnRoles roles = new ColumnRoles(
                request.elections().stream()
                        .map(one -> new Election(
                                name(one.name()), columns(one.of()), name(one.partyA()), name(one.partyB())))
                        .toList(),
                request.shares().stream()
                        .map(one -> new GroupShare(name(one.name()), columns(one.of())))
                        .toList(),
                request.regions(),
                request.incumbents(),
                request.previous());
        if (roles.subjects().size() > MOST_SUBJECTS) {
            throw new BadInputException(
                    "At most " + MOST_SUBJECTS + " elections, groups and regions can be scored. Leave some out.");
        }
        // Tallying the empty plan refuses unknown columns and missing counts.
        ScoredPlan empty = new ScoredPlan(dataset, List.of(), List.of(), revisions.shapes(latest));
        roles.subjects().forEach(subject -> subject.tally(empty));
        VersionRef previous = roles.previous();
        if (previous != null && VersionEntity.require(previous.plan(), previous.version()).datasetId != id) {
            throw new BadInputException("The earlier plan is on another dataset. Bring it to this one first.");
        }
        ColumnRolesEntity row = new ColumnRolesEntity();
        row.datasetId = id;
        row.roles = Json.write(roles);
        row.author = user.name();
        row.persist();
        return get(id);
    }

    @GET
    @Path("revisions/{revision}/shares")
    @Operation(summary = "Read each unit's share of an election's votes, or of a group")
    public UnitShares shares(
            @RestPath long id,
            @RestPath int revision,
            @RestQuery @Nullable String election,
            @RestQuery @Nullable String share) {
        Dataset dataset = ColumnRoles.withLaterColumns(
                revisions.get(id, revision).dataset(), revisions.latest(id).dataset());
        if ((election == null) == (share == null)) {
            throw new BadInputException("Give either \"election\", as DEM:REP, or \"share\", as BVAP/VAP.");
        }
        return new UnitShares(
                election == null
                        ? GroupShare.of(columns(share)).unitShares(dataset)
                        : Election.of(election).unitShares(dataset));
    }

    private static String name(@Nullable String given) {
        return given == null || given.isBlank() ? "" : Texts.name(given, "election, party or group");
    }

    private static String columns(@Nullable String given) {
        return Texts.message(given, "");
    }
}
