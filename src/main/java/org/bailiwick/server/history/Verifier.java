package org.bailiwick.server.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bailiwick.geo.Shapes;
import org.bailiwick.server.content.Styled;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.datasets.DatasetReader;
import org.bailiwick.server.datasets.Hashes;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.RevisionEntity;
import org.bailiwick.server.erasure.ErasureEntity;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.Scorecard;
import org.bailiwick.server.plans.Scorecard.Roundness;
import org.bailiwick.server.plans.VersionDetailsEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionHash;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.store.SqlFailures;
import org.jspecify.annotations.Nullable;

/** Recomputes every hash and score from the tables, past all caches, and reports what does not agree. */
@Singleton
public class Verifier {
    /** Scores pass through sums and trigonometry, whose last digits may differ between machines. */
    private static final double TOLERANCE = 1e-9;

    private final DatasetReader datasets;
    private final VersionReader versions;

    /** How much was examined, and what is wrong with it. */
    public record Verification(int revisions, int versions, List<String> faults) {}

    Verifier(DatasetReader datasets, VersionReader versions) {
        this.datasets = datasets;
        this.versions = versions;
    }

    /** Examines one plan with its dataset or, given null, everything. It is safe while others are saving. */
    public Verification verify(@Nullable Long planId) {
        return verify(planId, Scorecard.FORMULA);
    }

    /** Scores that an earlier formula gave cannot be worked out again, and are no part of what is hashed. */
    Verification verify(@Nullable Long planId, int formula) {
        List<DatasetEntity> heads = QuarkusTransaction.requiringNew()
                .call(() -> planId == null
                        ? DatasetEntity.<DatasetEntity>list("order by id")
                        : List.of(DatasetEntity.require(PlanEntity.require(planId).datasetId)));
        int revisionCount = 0;
        int versionCount = 0;
        List<String> faults = new ArrayList<>();
        for (DatasetEntity head : heads) {
            Audit audit = audit(head, planId, formula);
            // One that was erased meanwhile lacks its rows, and is no fault.
            if (audit.faults.isEmpty()
                    || QuarkusTransaction.requiringNew().call(() -> DatasetEntity.count("id", head.id)) > 0) {
                revisionCount += audit.revisionCount;
                versionCount += audit.versionCount;
                faults.addAll(audit.faults);
            }
        }
        return new Verification(revisionCount, versionCount, faults);
    }

    /** In a transaction of its own, so that a dataset too large to load keeps no other from being examined. */
    private Audit audit(DatasetEntity head, @Nullable Long planId, int formula) {
        Audit audit = new Audit(formula);
        try {
            QuarkusTransaction.requiringNew()
                    .run(() -> audit.attempt(
                            label(head),
                            () -> audit.dataset(
                                    head,
                                    planId == null
                                            ? PlanEntity.list("datasetId = ?1 order by id", head.id)
                                            : List.of(PlanEntity.require(planId)))));
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!SqlFailures.isOutOfMemory(failure)) {
                throw failure;
            }
            audit.require(
                    false,
                    label(head),
                    "it is too large to examine with this much memory. Allow more, or erase it with 'bailiwick erase "
                            + head.id + "'");
        }
        return audit;
    }

    private static String label(DatasetEntity head) {
        return "Dataset " + head.id + " (" + head.name + ")";
    }

    private static String label(PlanEntity plan) {
        return "Plan " + plan.id + " (" + plan.name + ")";
    }

    private static boolean hasSource(VersionEntity version) {
        Long plan = version.sourcePlanId;
        return plan == null
                || VersionEntity.count("planId = ?1 and number = ?2", plan, version.sourceVersion) > 0
                || ErasureEntity.coversPlan(plan);
    }

    private static boolean agree(JsonNode stored, JsonNode computed) {
        return stored.equals(
                (a, b) -> a.equals(b)
                                || (a.isNumber()
                                        && b.isNumber()
                                        && Math.abs(a.doubleValue() - b.doubleValue())
                                                <= TOLERANCE * Math.max(1, Math.abs(b.doubleValue())))
                        ? 0
                        : 1,
                computed);
    }

    private final class Audit {
        private final List<String> faults = new ArrayList<>();
        private final Map<String, Roundness> roundnessByHash = new HashMap<>();
        private int revisionCount;
        private int versionCount;
        private final int formula;

        Audit(int formula) {
            this.formula = formula;
        }

        void dataset(DatasetEntity head, List<PlanEntity> plans) {

            Map<PlanEntity, List<VersionEntity>> lines = new LinkedHashMap<>();
            for (PlanEntity plan : plans) {
                List<VersionEntity> line = VersionEntity.of(plan.id);
                long present = line.stream()
                        .filter(version -> version.number <= plan.latestVersion)
                        .count();
                require(
                        present == plan.latestVersion,
                        label(plan),
                        "only " + present + " of its " + plan.latestVersion + " versions are there");
                lines.put(plan, line);
            }
            Shapes drawn = null;
            Long topology = null;
            for (RevisionEntity row : RevisionEntity.of(head.id)) {
                revisionCount++;
                if (drawn == null || !Objects.equals(topology, row.topologyId)) {
                    roundnessByHash.clear();
                    topology = row.topologyId;
                    drawn = datasets.shapes(row);
                    require(
                            Hashes.of(drawn).equals(row.geometryHash()),
                            label(head) + (topology == null ? "" : ", revision " + row.number),
                            "the geometry does not match its hash");
                }
                Shapes shapes = drawn;
                Revision revision = datasets.revision(row);
                require(
                        Hashes.of(row, revision.dataset(), row.geometryHash()).equals(row.hash),
                        label(head) + ", revision " + row.number,
                        "the content does not match its hash");
                lines.forEach((plan, line) -> line.stream()
                        .filter(version -> version.revision == row.number)
                        .forEach(version -> {
                            String label = label(plan) + ", version " + version.number;
                            attempt(label, () -> version(label, version, revision, shapes));
                        }));
            }
        }

        private void version(String label, VersionEntity version, Revision revision, Shapes shapes) {
            versionCount++;
            VersionReader.Stored stored = versions.read(version);
            VersionDetailsEntity details = version.details();
            List<Styled> territories = stored.content().territories();
            require(
                    VersionHash.of(version, details, territories, revision.hash())
                            .equals(version.hash),
                    label,
                    "the content, or its parent's hash, does not match its hash");
            VersionDetailsEntity.getEntityManager().detach(details);
            require(hasSource(version), label, "the version that it was made from is missing, and was not erased");
            require(version.formula <= formula, label, "its scores claim a formula that does not exist");
            if (version.formula != formula) {
                return;
            }
            List<Roundness> roundness = territories.stream()
                    .map(styled -> roundnessByHash.computeIfAbsent(
                            styled.hash(), hash -> Roundness.of(styled.territory(), shapes)))
                    .toList();
            Scorecard computed = Scorecard.of(stored.content(), revision.dataset(), details.parameters, roundness);
            require(
                    agree(Json.tree(new Scorecard(version.scores, stored.cards())), Json.tree(computed)),
                    label,
                    "the stored scores are not those of its content");
        }

        /** Altered rows can break the reading itself, which is a finding like any other. */
        void attempt(String label, Runnable examination) {
            try {
                examination.run();
            } catch (RuntimeException damage) {
                if (SqlFailures.isOutage(damage) || SqlFailures.isOutOfMemory(damage)) {
                    throw damage;
                }
                require(false, label, "its rows cannot be read (" + damage + ")");
            }
        }

        private void require(boolean holds, String label, String fault) {
            if (!holds) {
                faults.add(label + ": " + fault + ".");
            }
        }
    }
}
