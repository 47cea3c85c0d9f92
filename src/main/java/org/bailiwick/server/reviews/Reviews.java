package org.bailiwick.server.reviews;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Verdict;
import org.bailiwick.server.assessment.Assessments;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.http.Json;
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
    private final Assessments assessments;
    private final ReviewSettings settings;

    /** Decisions and comments are oldest first. */
    record Review(ReviewState state, List<Decision> decisions, List<Comment> comments) {}

    /** @param broken the rules that the version did not keep when it was proposed or approved */
    record Decision(
            ReviewState state,
            String note,
            String author,
            Instant createdAt,
            List<String> broken,
            boolean acknowledged) {}

    record Comment(long id, @Nullable String territory, String text, String author, Instant createdAt) {}

    Reviews(VersionReader versions, Assessments assessments, ReviewSettings settings) {
        this.assessments = assessments;
        this.settings = settings;
        this.versions = versions;
    }

    Review get(long plan, int number) {
        return review(VersionEntity.require(plan, number));
    }

    Review decide(
            long plan, int number, ReviewState state, @Nullable String note, boolean acknowledged, String author) {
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
        if (state == ReviewState.APPROVED) {
            requireDueProcess(version, author);
        }
        DecisionEntity decision = new DecisionEntity();
        if (state == ReviewState.PROPOSED || state == ReviewState.APPROVED) {
            List<String> broken = broken(version, acknowledged);
            decision.broken = Json.write(broken);
            decision.acknowledged = acknowledged && !broken.isEmpty();
        }
        decision.versionId = version.id;
        decision.state = state;
        decision.note = Texts.message(note, "");
        decision.author = author;
        decision.persist();
        return review(version);
    }

    private List<String> broken(VersionEntity version, boolean acknowledged) {
        List<String> broken = assessments.verdicts(version).stream()
                .filter(verdict -> !verdict.stands())
                .map(Verdict::sentence)
                .toList();
        if (!broken.isEmpty() && !acknowledged && settings.acknowledgeBroken()) {
            throw Refusal.conflict("Version " + version.number + " does not keep its rules. " + String.join(" ", broken)
                    + " Mend it, or acknowledge that.");
        }
        return broken;
    }

    private void requireDueProcess(VersionEntity version, String approver) {
        if (settings.proposalFirst() && version.review() != ReviewState.PROPOSED) {
            throw Refusal.conflict("Version " + version.number + " must be proposed before it can be approved.");
        }
        if (settings.separateApprover()
                && (authors(version).contains(approver)
                        || DecisionEntity.count(
                                        "versionId = ?1 and state = ?2 and author = ?3",
                                        version.id,
                                        ReviewState.PROPOSED,
                                        approver)
                                > 0)) {
            throw Refusal.of(
                    403, "You made or proposed version " + version.number + ", so someone else must approve it.");
        }
    }

    /** Its author, and those of the versions that it only copies: another's copy does not make one's own work approvable. */
    private static Set<String> authors(VersionEntity version) {
        Set<String> authors = new HashSet<>();
        VersionEntity copy = version;
        while (copy != null) {
            authors.add(copy.author);
            copy = switch (copy.kind) {
                case RESTORED, BRANCHED ->
                    VersionEntity.require(
                            Objects.requireNonNull(copy.sourcePlanId), Objects.requireNonNull(copy.sourceVersion));
                case RESCORED, RULED -> copy.parentId == null ? null : VersionEntity.findById(copy.parentId);
                case ALTERNATIVE ->
                    copy.sourcePlanId == null
                            ? null
                            : VersionEntity.require(copy.sourcePlanId, Objects.requireNonNull(copy.sourceVersion));
                case SOLVED, EDITED, IMPORTED -> null;
            };
        }
        return authors;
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
                        .map(row -> new Decision(
                                row.state,
                                row.note,
                                row.author,
                                row.createdAt,
                                row.broken == null ? List.of() : List.of(Json.read(row.broken, String[].class)),
                                row.acknowledged))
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
