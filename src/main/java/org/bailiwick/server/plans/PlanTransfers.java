package org.bailiwick.server.plans;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.bailiwick.geo.overlay.Crosswalk;
import org.bailiwick.geo.overlay.Geography;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.content.Succession;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.jspecify.annotations.Nullable;

/** Brings a version of a plan on one dataset to a plan on another. */
@Singleton
@Transactional
class PlanTransfers {
    private final VersionReader reader;
    private final VersionWriter writer;
    private final Revisions revisions;

    /** @param parent the number of this plan's latest version; 0 in a new plan */
    record PlanTransferRequest(
            @NotNull Integer parent,
            @NotNull VersionRef source,
            Crosswalk.@Nullable SharedBy by,
            @Nullable String key,
            @Nullable String message) {}

    PlanTransfers(VersionReader reader, VersionWriter writer, Revisions revisions) {
        this.reader = reader;
        this.writer = writer;
        this.revisions = revisions;
    }

    /** With {@code preview}, stores nothing and tells what it would give. */
    Versions.VersionSaved transfer(long id, PlanTransferRequest request, boolean preview, String author) {
        PlanEntity plan = (preview ? PlanEntity.require(id) : PlanEntity.lock(id)).requireOpen();
        Refusal.unlessLatest(request.parent(), plan.latestVersion, "version");
        VersionEntity source =
                VersionEntity.require(request.source().plan(), request.source().version());
        if (source.datasetId == plan.datasetId) {
            throw new BadInputException("That version is on this dataset already. Branch or restore it.");
        }
        Revision revision = reader.revision(plan, plan.latestVersion, null);
        Geography from = revisions.geography(reader.revision(source));
        Geography to = revisions.geography(revision);
        Crosswalk.BroughtPlan brought = new Crosswalk(
                        from, to, new Crosswalk.Method(request.by(), request.key(), false, false))
                .plan(reader.content(source).plain());
        List<NoticeView> notices = NoticeView.of(brought.notices(), to.dataset(), to.shapes());
        if (preview) {
            return new Versions.VersionSaved(plan.latestVersion + 1, notices);
        }
        Content before = reader.content(id, plan.latestVersion);
        Content content = new Succession(before, brought.territories(), revision.dataset())
                .keepingNames(
                        new Features(List.of(), List.of(), before.features().bridges()));
        String origin = "Brought from " + PlanEntity.require(source.planId).name + ", version " + source.number
                + ", on " + from.name();
        VersionWriter.Making making = new VersionWriter.Making(
                VersionEntity.Kind.IMPORTED, source.ref(), author, Texts.message(request.message(), origin));
        return new Versions.VersionSaved(
                writer.append(plan, revision, content, making, VersionWriter.Lineage.unsolved(plan)), notices);
    }
}
