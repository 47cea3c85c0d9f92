package org.bailiwick.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.NamedUnits;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.ParameterBinder;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.score.Roundness;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.server.centers.CenterSets;
import org.bailiwick.server.centers.CostTables;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Editor;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.files.FileCatalogues;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.ScoreLimits;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.jspecify.annotations.Nullable;

/** Puts a problem together with its stored inputs, and validates them. */
@Internal
@Singleton
@Transactional
public class Instances {
    private static final String DISTRICTS = "districts";
    private static final String CENTER_SET = "centerSet";
    private static final String COST_TABLE = "costTable";
    private static final String FILE_CATALOGUE = "fileCatalogue";
    private static final String PLAN = "plan";
    private static final String KEEP_HOSTS = "keepHosts";

    private final Revisions revisions;
    private final VersionReader versions;
    private final CenterSets centerSets;
    private final CostTables costTables;
    private final FileCatalogues catalogues;

    Instances(
            Revisions revisions,
            VersionReader versions,
            CenterSets centerSets,
            CostTables costTables,
            FileCatalogues catalogues) {
        this.catalogues = catalogues;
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
                start == null ? predecessor(run, revision) : Content.EMPTY,
                run.scoreLimits());
    }

    /** The limits on scores that a run must keep, were it queued now. Only districts are drawn to keep any. */
    static List<ScoreLimit> limitsFor(String problem, PlanEntity plan) {
        return problem.equals(DISTRICTS) ? ScoreLimits.inForce(plan) : List.of();
    }

    /** The plan whose names and colors a run's answer takes after: the one that it repeats, starts from or follows. */
    Content predecessor(RunEntity run, Revision revision) {
        if (run.repeatsVersion != null) {
            return versions.contentOn(run.planId, run.repeatsVersion, revision);
        }
        return run.start == null
                ? versions.contentOn(run.planId, PlanEntity.require(run.planId).latestVersion, revision)
                : start(run.startPlanId, run.startingPoint(), revision);
    }

    /** {@code parameters} have been {@linkplain #asStored written out}. */
    Instance<?> of(String problem, ObjectNode parameters, Revision revision, Content start, List<ScoreLimit> limits) {
        return bind(Catalogue.named(problem), parameters, revision, start, Content.EMPTY, limits);
    }

    private <P extends Record> Instance<P> bind(
            Problem<P> problem,
            ObjectNode parameters,
            Revision revision,
            Content start,
            Content predecessor,
            List<ScoreLimit> limits) {
        Dataset dataset = revision.dataset();
        P bound = ParameterBinder.bind(problem.parameterType(), withReferenced(parameters, revision));
        Roundness roundness = limits.stream().anyMatch(ScoreLimit::needsPolygons)
                ? Roundness.of(revisions.shapes(revision))
                : Roundness.NONE;
        return new Instance<>(
                problem, new Request<>(dataset, bound, start.asStart(dataset), predecessor.plain(), limits, roundness));
    }

    /**
     * The parameters as they are stored. Center sets, which may be deleted, are written out, and so are the hosts to keep
     * of a version, less those that the revision lacks. Other references are not.
     */
    public ObjectNode asStored(@Nullable ObjectNode parameters, Revision revision) {
        ObjectNode stored = resolve(
                parameters == null ? JsonNodeFactory.instance.objectNode() : parameters,
                CENTER_SET,
                reference -> centerSets.centers(
                        revision.datasetId(), reference.get(CENTER_SET).asLong()));
        if (stored.path(KEEP_HOSTS).path(PLAN).isIntegralNumber()) {
            VersionEntity version = referenced(stored.get(KEEP_HOSTS), revision.datasetId());
            int[] hosts =
                    versions.contentOn(version.planId, version.number, revision).occupied();
            stored.set(
                    KEEP_HOSTS,
                    Json.tree(
                            IntStream.of(hosts).mapToObj(revision.dataset()::id).toList()));
        }
        return stored;
    }

    /** Stored parameters as a problem takes them. */
    public ObjectNode withReferenced(ObjectNode parameters, Revision revision) {
        ObjectNode withCosts = resolve(
                parameters,
                COST_TABLE,
                reference ->
                        costTables.costs(revision, reference.get(COST_TABLE).asLong()));
        ObjectNode withFiles = resolve(
                withCosts,
                FILE_CATALOGUE,
                reference ->
                        catalogues.files(revision, reference.get(FILE_CATALOGUE).asLong()));
        return resolve(withFiles, PLAN, reference -> territories(reference, revision.datasetId()));
    }

    private static VersionEntity referenced(JsonNode reference, long datasetId) {
        JsonNode number = reference.path("version");
        if (!number.isInt()) {
            throw new BadInputException("Name a stored plan with its version, as in {\"plan\": 3, \"version\": 1}.");
        }
        VersionEntity version = VersionEntity.require(reference.get(PLAN).asLong(), number.asInt());
        if (version.datasetId != datasetId) {
            throw new BadInputException("The plan " + PlanEntity.require(version.planId).name
                    + " is on another dataset. Bring it to this one first.");
        }
        return version;
    }

    private List<NamedUnits> territories(JsonNode reference, long datasetId) {
        VersionEntity version = referenced(reference, datasetId);
        Dataset dataset = versions.revision(version).dataset();
        return versions.content(version).plain().stream()
                .map(territory -> new NamedUnits(
                        territory.name(),
                        IntStream.of(territory.members()).mapToObj(dataset::id).toList()))
                .toList();
    }

    Content start(long plan, @Nullable Start start, Revision revision) {
        return start == null
                ? Content.EMPTY
                : Editor.apply(start, versions.contentOn(plan, start.version(), revision), revision.dataset());
    }

    private static ObjectNode resolve(ObjectNode parameters, String key, Function<JsonNode, List<?>> stored) {
        ObjectNode resolved = parameters.objectNode();
        parameters.forEachEntry((name, value) ->
                resolved.set(name, value.path(key).isIntegralNumber() ? Json.tree(stored.apply(value)) : value));
        return resolved;
    }
}
