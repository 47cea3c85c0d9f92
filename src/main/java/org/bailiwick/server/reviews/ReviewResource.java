package org.bailiwick.server.reviews;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.access.CurrentUser;
import org.bailiwick.server.plans.ReviewState;
import org.bailiwick.server.reviews.Reviews.Review;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/plans")
@Tag(name = "Reviews")
public class ReviewResource {
    private final Reviews reviews;
    private final CurrentUser user;

    /** @param acknowledged whether the user knows of the rules that the version breaks */
    record ProposalRequest(@Nullable String note, boolean acknowledged) {}

    record DecisionRequest(
            @NotNull ReviewState state, @Nullable String note, boolean acknowledged) {}

    record CommentRequest(@NotBlank String text, @Nullable String territory) {}

    ReviewResource(Reviews reviews, CurrentUser user) {
        this.reviews = reviews;
        this.user = user;
    }

    @GET
    @Path("{id}/versions/{number}/review")
    @Operation(summary = "Read a version's decisions and comments")
    public Review get(@RestPath long id, @RestPath int number) {
        return reviews.get(id, number);
    }

    @POST
    @Path("{id}/versions/{number}/proposal")
    @Operation(summary = "Propose a version for review")
    public Review propose(@RestPath long id, @RestPath int number, @Nullable ProposalRequest request) {
        return reviews.decide(
                id,
                number,
                ReviewState.PROPOSED,
                request == null ? null : request.note(),
                request != null && request.acknowledged(),
                user.name());
    }

    @DELETE
    @Path("{id}/versions/{number}/proposal")
    @Operation(summary = "Make a proposed version a draft again")
    public Review withdraw(@RestPath long id, @RestPath int number) {
        return reviews.decide(id, number, ReviewState.DRAFT, null, false, user.name());
    }

    @POST
    @Path("{id}/versions/{number}/decision")
    @Operation(summary = "Approve or reject a version")
    public Review decide(@RestPath long id, @RestPath int number, @NotNull @Valid DecisionRequest request) {
        if (request.state() != ReviewState.APPROVED && request.state() != ReviewState.REJECTED) {
            throw new BadInputException("A decision is \"approved\" or \"rejected\".");
        }
        return reviews.decide(id, number, request.state(), request.note(), request.acknowledged(), user.name());
    }

    @POST
    @Path("{id}/versions/{number}/comments")
    @ResponseStatus(201)
    @Operation(summary = "Comment on a version, or on one of its territories")
    public Review comment(@RestPath long id, @RestPath int number, @NotNull @Valid CommentRequest request) {
        return reviews.comment(id, number, request.text(), request.territory(), user.name());
    }
}
