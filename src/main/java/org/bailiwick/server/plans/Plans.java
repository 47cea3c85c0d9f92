package org.bailiwick.server.plans;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.http.Relabel;
import org.bailiwick.server.http.Texts;
import org.jspecify.annotations.Nullable;

/** Creates, lists and relabels plans. */
@Singleton
@Transactional
public class Plans {
    private final Versions versions;

    public record PlanView(
            long id,
            long dataset,
            String name,
            String author,
            Instant createdAt,
            boolean archived,
            @Nullable Origin origin,
            @Nullable VersionSummary latest,
            @Nullable VersionSummary approved) {}

    /** The version that a plan was branched from, and its plan's name. */
    public record Origin(long plan, int version, String name) {}

    Plans(Versions versions) {
        this.versions = versions;
    }

    /** A plan without a version or, given an origin, a branch that begins with a copy of it. */
    public PlanView create(long dataset, String name, @Nullable VersionRef origin, String author) {
        PlanEntity plan = new PlanEntity();
        plan.datasetId = DatasetEntity.require(dataset).id;
        plan.name = Texts.name(name, "plan");
        plan.author = author;
        if (origin == null) {
            plan.persist();
            return view(plan);
        }
        VersionEntity source = VersionEntity.require(origin.plan(), origin.version());
        if (source.datasetId != dataset) {
            throw new BadInputException("A branch stays on its origin's dataset, which is " + source.datasetId + ".");
        }
        plan.originPlanId = source.planId;
        plan.originVersion = source.number;
        plan.persist();
        versions.branch(plan, source, author);
        return view(plan);
    }

    PlanView get(long id) {
        return view(PlanEntity.require(id));
    }

    List<PlanView> list(@Nullable Long dataset, boolean archived) {
        List<PlanEntity> plans = dataset == null
                ? PlanEntity.list("archived = ?1 order by changedAt desc", archived)
                : PlanEntity.list(
                        "archived = ?1 and datasetId = ?2 order by changedAt desc",
                        archived,
                        DatasetEntity.require(dataset).id);
        return plans.stream().map(Plans::view).toList();
    }

    PlanView relabel(long id, Relabel change) {
        PlanEntity plan = PlanEntity.lock(id);
        plan.name = change.name() == null ? plan.name : Texts.name(change.name(), "plan");
        plan.archived = Objects.requireNonNullElse(change.archived(), plan.archived);
        return view(plan);
    }

    private static PlanView view(PlanEntity plan) {
        return new PlanView(
                plan.id,
                plan.datasetId,
                plan.name,
                plan.author,
                plan.createdAt,
                plan.archived,
                plan.originPlanId == null || plan.originVersion == null
                        ? null
                        : new Origin(plan.originPlanId, plan.originVersion, PlanEntity.require(plan.originPlanId).name),
                plan.latestVersion == 0 ? null : VersionSummary.of(VersionEntity.require(plan.id, plan.latestVersion)),
                VersionEntity.approved(plan.id).map(VersionSummary::of).orElse(null));
    }
}
