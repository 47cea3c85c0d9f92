package org.bailiwick.server.plans;

import jakarta.inject.Singleton;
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
import org.jspecify.annotations.Nullable;

/** Scores, hashes and stores versions. Only territories that the dataset does not have yet are written. */
@Singleton
public class VersionWriter {
    /** Well below the 65,535 parameters that one statement can take. */
    private static final int HASHES_PER_QUERY = 1000;

    private final Revisions revisions;

    /** Who made a version, how and why. */
    public record Making(VersionEntity.Kind kind, @Nullable VersionRef source, String author, String message) {}

    /**
     * The rules that a version hands on: the problem last solved or set in its line, and its limits on scores, as stored.
     * {@code solve} is there only while the plan is the solver's own.
     */
    public record Lineage(
            @Nullable String problem,
            @Nullable String parameters,
            @Nullable String limits,
            @Nullable SolveEntity solve) {
        static Lineage of(VersionEntity version) {
            return new Lineage(version.problem, version.details().parameters, version.details().limits, version.solve);
        }

        /** For a version made by hand from the plan's latest. */
        public static Lineage unsolved(PlanEntity plan) {
            if (plan.latestVersion == 0) {
                return new Lineage(null, null, null, null);
            }
            VersionEntity latest = VersionEntity.require(plan.id, plan.latestVersion);
            return new Lineage(latest.problem, latest.details().parameters, latest.details().limits, null);
        }
    }

    /** A territory's row without its members. */
    record StoredTerritory(
            String hash,
            long id,
            @Nullable Double reock,
            @Nullable Double convexHull) {
        Roundness roundness() {
            return new Roundness(reock, convexHull);
        }
    }

    VersionWriter(Revisions revisions) {

        this.revisions = revisions;
    }

    /** Adds a version to a plan that this transaction has {@linkplain PlanEntity#lock locked}, and returns its number. */
    @Transactional(Transactional.TxType.MANDATORY)
    public int append(PlanEntity plan, Revision revision, Content content, Making making, Lineage lineage) {
        List<StoredTerritory> kept = keep(revision, content.territories());
        Scorecard scorecard = Scorecard.of(
                content,
                revision.dataset(),
                lineage.parameters(),
                kept.stream().map(StoredTerritory::roundness).toList());

        VersionDetailsEntity details = new VersionDetailsEntity();
        details.parameters = lineage.parameters();
        details.limits = lineage.limits();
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
        for (int t = 0; t < kept.size(); t++) {
            VersionTerritoryEntity.store(
                    version, t, kept.get(t).id(), scorecard.territories().get(t));
        }
        plan.latestVersion = version.number;
        plan.changedAt = version.createdAt;
        return version.number;
    }

    private static VersionEntity next(PlanEntity plan, Making making) {
        VersionRef source = making.source();
        VersionRef first = making.kind() == VersionEntity.Kind.IMPORTED ? null : source;
        VersionRef parent = plan.latestVersion == 0 ? first : new VersionRef(plan.id, plan.latestVersion);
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

    private List<StoredTerritory> keep(Revision revision, List<Styled> territories) {
        long datasetId = revision.datasetId();
        List<String> hashes = territories.stream().map(Styled::hash).toList();
        Map<String, StoredTerritory> known = new HashMap<>();
        for (int from = 0; from < hashes.size(); from += HASHES_PER_QUERY) {
            List<String> some = hashes.subList(from, Math.min(hashes.size(), from + HASHES_PER_QUERY));
            TerritoryEntity.find("datasetId = ?1 and hash in ?2 and formula = ?3", datasetId, some, Scorecard.FORMULA)
                    .project(StoredTerritory.class)
                    .list()
                    .forEach(row -> known.put(row.hash(), row));
        }
        Shapes shapes = revisions.shapes(revision);
        return IntStream.range(0, hashes.size())
                .mapToObj(t -> known.computeIfAbsent(
                        hashes.get(t), hash -> store(datasetId, territories.get(t), hash, shapes)))
                .toList();
    }

    private static StoredTerritory store(long datasetId, Styled styled, String hash, Shapes shapes) {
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
        return new StoredTerritory(hash, row.id, row.reock, row.convexHull);
    }
}
