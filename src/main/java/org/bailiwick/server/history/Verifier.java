package org.bailiwick.server.history;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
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
    @Transactional
    public Verification verify(@Nullable Long planId) {
        return verify(planId, Scorecard.FORMULA);
    }

    /** Scores that an earlier formula gave cannot be worked out again, and are no part of what is hashed. */
    @Transactional
    Verification verify(@Nullable Long planId, int formula) {
        Audit audit = new Audit(formula);
        List<DatasetEntity> heads = planId == null
                ? DatasetEntity.list("order by id")
                : List.of(DatasetEntity.require(PlanEntity.require(planId).datasetId));
        for (DatasetEntity head : heads) {
            List<PlanEntity> plans = planId == null
                    ? PlanEntity.list("datasetId = ?1 order by id", head.id)
                    : List.of(PlanEntity.require(planId));
            audit.attempt(label(head), () -> audit.dataset(head, plans));
        }
        return new Verification(audit.revisionCount, audit.versionCount, audit.faults);
    }

    private static String label(DatasetEntity head) {
        return "Dataset " + head.id + " (" + head.name + ")";
    }

    private static String label(PlanEntity plan) {
        return "Plan " + plan.id + " (" + plan.name + ")";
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
                if (SqlFailures.isOutage(damage)) {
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
