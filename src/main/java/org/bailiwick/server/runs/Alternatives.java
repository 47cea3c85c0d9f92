package org.bailiwick.server.runs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Words;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Explanation;
import org.bailiwick.server.content.Features;
import org.bailiwick.server.content.Succession;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.Scorecard;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.plans.VersionRef;
import org.bailiwick.server.plans.VersionWriter;
import org.bailiwick.server.plans.VersionWriter.Making;
import org.jspecify.annotations.Nullable;

/** Shows the other plans of a run, and makes a version of one. */
@Singleton
@Transactional
class Alternatives {
    private final Revisions revisions;
    private final VersionReader versions;
    private final VersionWriter writer;
    private final Instances instances;

    /**
     * @param parent the number of the latest version; 0 in a new plan
     * @param alternative its number in the run
     */
    record AlternativeRequest(
            @NotNull Integer parent,
            @NotNull Long run,
            @NotNull Integer alternative,
            @Nullable String message) {}

    Alternatives(Revisions revisions, VersionReader versions, VersionWriter writer, Instances instances) {
        this.revisions = revisions;
        this.versions = versions;
        this.writer = writer;
        this.instances = instances;
    }

    AlternativeView get(long runId, int number) {
        RunEntity run = RunEntity.require(runId);
        AlternativeEntity row = AlternativeEntity.require(runId, number);
        Revision revision = revisions.get(run.datasetId, run.revision);
        return AlternativeView.of(run, row, content(run, row, revision), counted(run, revision));
    }

    /** The version has the run's rules, but no solve: nothing is proven about it, and no seed and steps end in it. */
    int take(long planId, AlternativeRequest request, String author) {
        RunEntity run = RunEntity.require(request.run());
        AlternativeEntity row = AlternativeEntity.require(run.id, request.alternative());
        PlanEntity plan = PlanEntity.lock(planId).requireOpen();
        Refusal.unlessLatest(request.parent(), plan.latestVersion, "version");
        if (run.datasetId != plan.datasetId) {
            throw new BadInputException("Run " + run.id + " is on another dataset than this plan.");
        }
        Revision revision = revisions.get(run.datasetId, run.revision);
        Making making = new Making(
                VersionEntity.Kind.ALTERNATIVE,
                run.version == null ? null : new VersionRef(run.planId, run.version),
                author,
                Texts.message(request.message(), title(run, row)));
        return writer.append(plan, revision, content(run, row, revision), making, run.lineageIn(plan, null));
    }

    /** In the colors of the run's own plan, so that the two can be compared by eye. */
    private Content content(RunEntity run, AlternativeEntity row, Revision revision) {
        Content before =
                run.version == null ? instances.predecessor(run, revision) : versions.content(run.planId, run.version);
        String label = row.objectiveLabel.isEmpty() ? "Objective" : row.objectiveLabel;
        Finding origin = Finding.about(
                "alternative",
                title(run, row) + ". " + label + ": " + Words.number(row.objective) + ". " + row.summary);
        return new Succession(before, row.territories(), counted(run, revision))
                .solved(
                        Json.read(row.features, Features.class),
                        new Explanation(List.of(origin), List.of(), List.of()),
                        run.start != null);
    }

    private static Dataset counted(RunEntity run, Revision revision) {
        return Scorecard.counted(revision.dataset(), run.parameters);
    }

    private static String title(RunEntity run, AlternativeEntity row) {
        return run.version == null
                ? "The nearest plan of run " + run.id + ", which missed its goals"
                : "Alternative " + row.number + " of run " + run.id;
    }
}
