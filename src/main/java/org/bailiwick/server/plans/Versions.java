package org.bailiwick.server.plans;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.List;
import org.bailiwick.formats.plan.ImportedPlan;
import org.bailiwick.formats.plan.PlanReader;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Editor;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.content.Succession;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.plans.VersionEntity.Kind;
import org.bailiwick.server.plans.VersionWriter.Lineage;
import org.bailiwick.server.plans.VersionWriter.Making;
import org.jspecify.annotations.Nullable;

/** The ways to make a version by hand. Each but branching names its parent, and loses to whoever saved first. */
@Singleton
@Transactional
class Versions {
    private final VersionReader reader;
    private final VersionWriter writer;
    private final Revisions revisions;

    record VersionSaved(int number, List<NoticeView> notices) {}

    Versions(VersionReader reader, VersionWriter writer, Revisions revisions) {
        this.reader = reader;
        this.writer = writer;
        this.revisions = revisions;
    }

    VersionSaved save(long id, SaveRequest request, String author) {
        PlanEntity plan = turn(id, request.parent());
        Revision revision = reader.revision(plan, plan.latestVersion, request.revision());
        Content content = Editor.apply(request, latestOn(plan, revision), revision.dataset());
        Making making = new Making(Kind.EDITED, null, author, Texts.message(request.message(), "Edited"));
        return new VersionSaved(writer.append(plan, revision, content, making, Lineage.unsolved(plan)), List.of());
    }

    VersionSaved restore(long id, int parent, int number, @Nullable String message, String author) {
        PlanEntity plan = turn(id, parent);
        return copy(
                VersionEntity.require(id, number),
                plan,
                Kind.RESTORED,
                Texts.message(message, "Restored version " + number),
                author);
    }

    /** Gives a new plan its first version. */
    void branch(PlanEntity plan, VersionEntity origin, String author) {
        copy(
                origin,
                plan,
                Kind.BRANCHED,
                "Branched from version " + origin.number + " of " + PlanEntity.require(origin.planId).name,
                author);
    }

    /** The latest version on another revision, counted by that revision's population. */
    VersionSaved rescore(long id, int parent, int number, @Nullable String message, String author) {
        PlanEntity plan = turn(id, parent);
        if (parent == 0) {
            throw Refusal.conflict("The plan has no version to rescore.");
        }
        Revision revision = revisions.get(plan.datasetId, number);
        Lineage lineage = Lineage.unsolved(plan);
        if (lineage.parameters() != null) {
            ObjectNode parameters = Json.read(lineage.parameters(), ObjectNode.class);
            parameters.remove(Scorecard.POPULATION);
            RemovedComputers.dropFrom(parameters, lineage.problem(), revision.dataset());
            lineage = new Lineage(lineage.problem(), Json.write(parameters), lineage.limits(), null);
        }
        Making making =
                new Making(Kind.RESCORED, null, author, Texts.message(message, "Rescored on revision " + number));
        Content content = latestOn(plan, revision);
        Revision former = reader.revision(plan, parent, null);
        List<Notice> notices =
                RemovedComputers.notices(reader.content(id, parent), former.dataset(), content, revision.dataset());
        return new VersionSaved(
                writer.append(plan, revision, content, making, lineage),
                notices.isEmpty() ? List.of() : NoticeView.of(notices, revision.dataset(), revisions.shapes(revision)));
    }

    VersionSaved read(long id, Upload upload, String author) {
        String parent = String.valueOf(upload.field("parent")).strip();
        if (!parent.matches("\\d{1,9}")) {
            throw new BadInputException(
                    "The field \"parent\" must be the number of the latest version, or 0 in a new plan.");
        }
        PlanEntity plan = turn(id, Integer.parseInt(parent));
        Revision revision = reader.revision(plan, plan.latestVersion, null);
        Dataset dataset = revision.dataset();
        Shapes shapes = revisions.shapes(revision);
        Path file = upload.mainFile();
        ImportedPlan read = PlanReader.read(file, dataset, shapes, true, upload.options());
        Content before = latestOn(plan, revision);
        Content content = new Succession(before, read.territories(), dataset)
                .keepingNames(Features.of(
                        read.sites(), read.spans(), before.features().bridges()));
        Making making = new Making(
                Kind.IMPORTED, null, author, Texts.message(upload.field("message"), "Imported " + file.getFileName()));
        return new VersionSaved(
                writer.append(plan, revision, content, making, Lineage.unsolved(plan)),
                NoticeView.of(read.notices(), dataset, shapes));
    }

    private static PlanEntity turn(long id, int parent) {
        PlanEntity plan = PlanEntity.lock(id).requireOpen();
        Refusal.unlessLatest(parent, plan.latestVersion, "version");
        return plan;
    }

    /** An exact copy, so whatever the solver proved about it still holds. */
    private VersionSaved copy(VersionEntity source, PlanEntity plan, Kind kind, String message, String author) {
        Making making = new Making(kind, source.ref(), author, message);
        return new VersionSaved(
                writer.append(plan, reader.revision(source), reader.content(source), making, Lineage.of(source)),
                List.of());
    }

    /** The latest version's content, carried over to a revision. */
    private Content latestOn(PlanEntity plan, Revision revision) {
        return reader.contentOn(plan.id, plan.latestVersion, revision);
    }
}
