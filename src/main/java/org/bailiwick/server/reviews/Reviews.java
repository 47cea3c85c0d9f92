package org.bailiwick.server.reviews;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.ReviewState;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.jspecify.annotations.Nullable;

/** Records decisions and comments. Neither can be taken back; a later decision takes over from an earlier one. */
@Singleton
@Transactional
class Reviews {
    private final VersionReader versions;

    /** Decisions and comments are oldest first. */
    record Review(ReviewState state, List<Decision> decisions, List<Comment> comments) {}

    record Decision(ReviewState state, String note, String author, Instant createdAt) {}

    record Comment(long id, @Nullable String territory, String text, String author, Instant createdAt) {}

    Reviews(VersionReader versions) {
        this.versions = versions;
    }

    Review get(long plan, int number) {
        return review(VersionEntity.require(plan, number));
    }

    Review decide(long plan, int number, ReviewState state, @Nullable String note, String author) {
        PlanEntity.lock(plan).requireOpen();
        VersionEntity version = VersionEntity.require(plan, number);
        // Proposing and withdrawing are a planner's acts, and must not undo a reviewer's approval.
        boolean allowed = switch (state) {
            case DRAFT -> version.review() == ReviewState.PROPOSED;
            case PROPOSED -> version.review() == ReviewState.DRAFT || version.review() == ReviewState.REJECTED;
            case APPROVED, REJECTED -> true;
        };
        if (!allowed) {
            String now = version.review() == ReviewState.DRAFT
                    ? "a draft"
                    : version.review().name().toLowerCase(Locale.ROOT);
            throw Refusal.conflict("Version " + number + " is " + now + ", so it cannot be "
                    + (state == ReviewState.DRAFT ? "withdrawn." : "proposed."));
        }
        DecisionEntity decision = new DecisionEntity();
        decision.versionId = version.id;
        decision.state = state;
        decision.note = Texts.message(note, "");
        decision.author = author;
        decision.persist();
        return review(version);
    }

    Review comment(long plan, int number, String text, @Nullable String territory, String author) {
        VersionEntity version = VersionEntity.require(plan, number);
        CommentEntity comment = new CommentEntity();
        if (territory != null) {
            comment.territory = names(version).indexOf(territory);
            if (comment.territory < 0) {
                throw new BadInputException("Version " + number + " has no territory \"" + territory + "\".");
            }
        }
        comment.versionId = version.id;
        comment.text = Texts.message(text, "");
        comment.author = author;
        comment.persist();
        return review(version);
    }

    private Review review(VersionEntity version) {
        List<Decision> decisions =
                DecisionEntity.<DecisionEntity>list("versionId = ?1 order by id", version.id).stream()
                        .map(row -> new Decision(row.state, row.note, row.author, row.createdAt))
                        .toList();
        List<Comment> comments = CommentEntity.<CommentEntity>list("versionId = ?1 order by id", version.id).stream()
                .map(row -> new Comment(
                        row.id,
                        row.territory == null ? null : names(version).get(row.territory),
                        row.text,
                        row.author,
                        row.createdAt))
                .toList();
        return new Review(
                decisions.isEmpty()
                        ? ReviewState.DRAFT
                        : decisions.get(decisions.size() - 1).state(),
                decisions,
                comments);
    }

    private List<String> names(VersionEntity version) {
        return versions.content(version).territories().stream()
                .map(Styled::name)
                .toList();
    }
}
