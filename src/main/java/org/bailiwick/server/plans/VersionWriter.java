package org.bailiwick.server.plans;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.Scorecard.Roundness;
import org.bailiwick.server.plans.Scorecard.TerritoryCard;
import org.bailiwick.server.store.Bulk;
import org.jspecify.annotations.Nullable;

/** Scores, hashes and stores versions. Only territories that the dataset does not have yet are written. */
@Singleton
public class VersionWriter {
    private final Bulk bulk;
    private final Revisions revisions;
    private final EntityManager entities;

    /** Who made a version, how and why. */
    public record Making(VersionEntity.Kind kind, @Nullable VersionRef source, String author, String message) {}

    /** The last problem solved in a line of versions; {@code solve} is there only while the plan is the solver's own. */
    public record Lineage(
            @Nullable String problem,
            @Nullable String parameters,
            @Nullable SolveEntity solve) {
        static Lineage of(VersionEntity version) {
            return new Lineage(version.problem, version.details().parameters, version.solve);
        }

        /** For a version made by hand from the plan's latest. */
        static Lineage unsolved(PlanEntity plan) {
            if (plan.latestVersion == 0) {
                return new Lineage(null, null, null);
            }
            VersionEntity latest = VersionEntity.require(plan.id, plan.latestVersion);
            return new Lineage(latest.problem, latest.details().parameters, null);
        }
    }

    private record Kept(long id, Roundness roundness) {}

    VersionWriter(Bulk bulk, Revisions revisions, EntityManager entities) {
        this.bulk = bulk;
        this.revisions = revisions;
        this.entities = entities;
    }

    /** Adds a version to a plan that this transaction has {@linkplain PlanEntity#lock locked}, and returns its number. */
    @Transactional(Transactional.TxType.MANDATORY)
    public int append(PlanEntity plan, Revision revision, Content content, Making making, Lineage lineage) {
        List<Kept> kept = keep(plan.datasetId, content.territories());
        Scorecard scorecard = Scorecard.of(
                content,
                revision.dataset(),
                lineage.parameters(),
                kept.stream().map(Kept::roundness).toList());

        VersionDetailsEntity details = new VersionDetailsEntity();
        details.parameters = lineage.parameters();
        details.lockedUnits = content.lockedUnits();
        details.features = Json.write(content.features());
        details.explanation = Json.write(content.explanation());

        VersionEntity version = next(plan, making);
        version.revision = revision.number();
        version.problem = lineage.problem();
        version.solve = lineage.solve();
        version.scores = scorecard.plan();
        version.hash = VersionHash.of(version, details, content.territories(), revision.hash());
        version.persist();
        details.versionId = version.id;
        details.persist();
        bulk.insert(
                "version_territories",
                "version_id, position, territory_id, population, deviation, pieces, cut_edges, area, perimeter, polsby_popper, inertia",
                kept.size(),
                (t, row) -> {
                    TerritoryCard card = scorecard.territories().get(t);
                    row.bigint(version.id).integer(t).bigint(kept.get(t).id());
                    row.number(card.population())
                            .number(card.deviation())
                            .integer(card.pieces())
                            .integer(card.cutEdges());
                    row.number(card.area())
                            .number(card.perimeter())
                            .number(card.polsbyPopper())
                            .number(card.inertia());
                });
        plan.latestVersion = version.number;
        plan.changedAt = version.createdAt;
        return version.number;
    }

    private static VersionEntity next(PlanEntity plan, Making making) {
        VersionRef source = making.source();
        VersionRef parent = plan.latestVersion == 0 ? source : new VersionRef(plan.id, plan.latestVersion);
        VersionEntity version = new VersionEntity();
        version.planId = plan.id;
        version.datasetId = plan.datasetId;
        version.number = plan.latestVersion + 1;
        version.parentId = parent == null ? null : VersionEntity.require(parent.plan(), parent.version()).id;
        version.kind = making.kind();
        version.sourcePlanId = source == null ? null : source.plan();
        version.sourceVersion = source == null ? null : source.version();
        version.author = making.author();
        version.message = making.message();
        return version;
    }

    private List<Kept> keep(long datasetId, List<Styled> territories) {
        String[] hashes = territories.stream().map(Styled::hash).toArray(String[]::new);
        Map<String, Kept> known = new HashMap<>();
        List<?> rows = entities.createNativeQuery(
                        "SELECT hash, id, reock, convex_hull FROM territories WHERE dataset_id = ?1 AND hash = ANY (?2)",
                        Tuple.class)
                .setParameter(1, datasetId)
                .setParameter(2, hashes)
                .getResultList();
        rows.stream()
                .map(Tuple.class::cast)
                .forEach(row -> known.put(
                        row.get(0, String.class),
                        new Kept(
                                row.get(1, Long.class),
                                new Roundness(row.get(2, Double.class), row.get(3, Double.class)))));
        Shapes shapes = revisions.shapes(datasetId);
        return IntStream.range(0, hashes.length)
                .mapToObj(t ->
                        known.computeIfAbsent(hashes[t], hash -> store(datasetId, territories.get(t), hash, shapes)))
                .toList();
    }

    private static Kept store(long datasetId, Styled styled, String hash, Shapes shapes) {
        Territory territory = styled.territory();
        Roundness roundness = Roundness.of(territory, shapes);
        TerritoryEntity row = new TerritoryEntity();
        row.datasetId = datasetId;
        row.lineage = styled.key();
        row.name = territory.name();
        row.color = styled.color();
        row.locked = styled.locked();
        row.center = territory.center() == Territory.NO_CENTER ? null : territory.center();
        row.members = territory.members();
        row.reock = roundness.reock();
        row.convexHull = roundness.convexHull();
        row.hash = hash;
        row.persist();
        return new Kept(row.id, roundness);
    }
}
