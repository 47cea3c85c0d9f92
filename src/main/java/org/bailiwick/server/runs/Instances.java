package org.bailiwick.server.runs;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.LongFunction;
import org.bailiwick.Internal;
import org.bailiwick.model.Dataset;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.centers.CenterSets;
import org.bailiwick.server.centers.CostTables;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Editor;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.VersionReader;
import org.jspecify.annotations.Nullable;

/** Puts a problem together with its stored inputs, and validates them. */
@Internal
@Singleton
@Transactional
public class Instances {
    private static final String CENTER_SET = "centerSet";
    private static final String COST_TABLE = "costTable";

    private final Revisions revisions;
    private final VersionReader versions;
    private final CenterSets centerSets;
    private final CostTables costTables;

    Instances(Revisions revisions, VersionReader versions, CenterSets centerSets, CostTables costTables) {
        this.revisions = revisions;
        this.versions = versions;
        this.centerSets = centerSets;
        this.costTables = costTables;
    }

    Instance<?> of(RunEntity run) {
        Revision revision = revisions.get(run.datasetId, run.revision);
        Start start = run.startingPoint();
        return bind(
                Catalogue.named(run.problem),
                Json.read(run.parameters, ObjectNode.class),
                revision,
                start(run.startPlanId, start, revision),
                start == null ? predecessor(run, revision) : Content.EMPTY);
    }

    /** The plan whose names and colors a run's answer takes after: the one that it repeats, starts from or follows. */
    Content predecessor(RunEntity run, Revision revision) {
        if (run.repeatsVersion != null) {
            return versions.content(run.planId, run.repeatsVersion);
        }
        return run.start == null
                ? versions.content(run.planId, PlanEntity.require(run.planId).latestVersion)
                : start(run.startPlanId, run.startingPoint(), revision);
    }

    /** {@code parameters} have been {@linkplain #withCenters given their centers}. */
    Instance<?> of(String problem, ObjectNode parameters, Revision revision, Content start) {
        return bind(Catalogue.named(problem), parameters, revision, start, Content.EMPTY);
    }

    private <P extends Record> Instance<P> bind(
            Problem<P> problem, ObjectNode parameters, Revision revision, Content start, Content predecessor) {
        Dataset dataset = revision.dataset();
        P bound = ParameterBinder.bind(problem.parameterType(), withCosts(parameters, revision.datasetId()));
        return new Instance<>(problem, new Request<>(dataset, bound, start.asStart(dataset), predecessor.plain()));
    }

    /** The parameters as they are stored: center sets, which may be deleted, are written out, and cost tables are not. */
    public ObjectNode withCenters(@Nullable ObjectNode parameters, long dataset) {
        return resolve(
                parameters == null ? JsonNodeFactory.instance.objectNode() : parameters,
                CENTER_SET,
                id -> centerSets.centers(dataset, id));
    }

    /** Stored parameters as a problem takes them. */
    public ObjectNode withCosts(ObjectNode parameters, long dataset) {
        return resolve(parameters, COST_TABLE, id -> costTables.costs(dataset, id));
    }

    Content start(long plan, @Nullable Start start, Revision revision) {
        return start == null
                ? Content.EMPTY
                : Editor.apply(start, versions.content(plan, start.version()), revision.dataset());
    }

    private static ObjectNode resolve(ObjectNode parameters, String reference, LongFunction<List<?>> stored) {
        ObjectNode resolved = parameters.objectNode();
        parameters.forEachEntry((name, value) -> resolved.set(
                name,
                value.path(reference).isIntegralNumber()
                        ? Json.tree(stored.apply(value.get(reference).asLong()))
                        : value));
        return resolved;
    }
}
