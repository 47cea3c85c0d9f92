package org.bailiwick.server.history;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.Dataset;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.history.Diff.ScoreChange;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.plans.VersionRef;
import org.bailiwick.server.plans.VersionSummary;
import org.bailiwick.server.store.Bulk;
import org.jspecify.annotations.Nullable;

/** Answers who changed what: between two versions, and for one unit. */
@Singleton
@Transactional
class History {
    private final VersionReader versions;
    private final Bulk bulk;

    /** Territory names: null for none, and joined by commas for several. */
    record UnitMove(
            VersionSummary version,
            @Nullable String from,
            @Nullable String to) {}

    History(VersionReader versions, Bulk bulk) {
        this.versions = versions;
        this.bulk = bulk;
    }

    /** People are counted as in the later version. */
    Diff diff(VersionRef first, VersionRef second) {
        VersionEntity from = VersionEntity.require(first.plan(), first.version());
        VersionEntity to = VersionEntity.require(second.plan(), second.version());
        if (from.datasetId != to.datasetId) {
            throw new BadInputException("These plans are on different datasets, so they cannot be compared.");
        }
        Dataset dataset = versions.dataset(to);
        Content before = versions.content(from);
        Content after = versions.content(to);
        Comparison comparison = new Comparison(before.plain(), after.plain(), dataset);
        List<Comparison.Move> moves = comparison.moves();
        String population = dataset.vertices().population();
        Double peopleMoved = population == null ? null : Comparison.peopleMoved(moves, dataset.populations(population));
        return new Diff(
                VersionSummary.of(from),
                VersionSummary.of(to),
                moves,
                peopleMoved,
                comparison.matches(),
                changes(from, to),
                Comparison.onlyIn(after.occupied(), before.occupied()),
                Comparison.onlyIn(before.occupied(), after.occupied()));
    }

    /** Newest first. A territory that is renamed moves nobody. */
    List<UnitMove> moves(long planId, String unitId) {
        PlanEntity plan = PlanEntity.require(planId);
        int unit = versions.revision(plan, plan.latestVersion, null).dataset().require(unitId, "id");
        List<VersionEntity> timeline = VersionEntity.of(planId);
        Map<Integer, Map<Integer, String>> holdersByVersion = new HashMap<>();
        // Many versions share a territory, so each territory's members are searched only once.
        bulk.select(
                """
                WITH uses AS (SELECT number, territory_id FROM versions JOIN version_territories ON version_id = id WHERE plan_id = %d),
                holders AS MATERIALIZED (
                    SELECT id, lineage, name FROM (SELECT * FROM territories WHERE id IN (SELECT territory_id FROM uses) OFFSET 0) used
                    WHERE %d = ANY (members))
                SELECT number, lineage, name FROM uses JOIN holders ON id = territory_id
                """,
                (index, row) -> holdersByVersion
                        .computeIfAbsent(row.integer(), number -> new TreeMap<>())
                        .put(row.integer(), row.text()),
                planId,
                unit);
        Deque<UnitMove> moves = new ArrayDeque<>();
        Map<Integer, String> before = Map.of();
        for (VersionEntity version : timeline) {
            Map<Integer, String> after = holdersByVersion.getOrDefault(version.number, Map.of());
            if (!after.keySet().equals(before.keySet())) {
                moves.push(new UnitMove(VersionSummary.of(version), names(before), names(after)));
            }
            before = after;
        }
        return List.copyOf(moves);
    }

    private static @Nullable String names(Map<Integer, String> holders) {
        return holders.isEmpty() ? null : String.join(", ", holders.values());
    }

    private static List<ScoreChange> changes(VersionEntity from, VersionEntity to) {
        List<ScoreChange> changes = new ArrayList<>();
        SolveEntity first = from.solve;
        SolveEntity second = to.solve;
        if (first != null && second != null && first.objectiveLabel.equals(second.objectiveLabel)) {
            changes.add(ScoreChange.of("objective", first.objective, second.objective));
        }
        JsonNode before = Json.tree(from.scores);
        Json.tree(to.scores).forEachEntry((name, after) -> {
            if (after.isNumber() || before.get(name).isNumber()) {
                changes.add(ScoreChange.of(name, number(before.get(name)), number(after)));
            }
        });
        return changes;
    }

    private static @Nullable Double number(JsonNode score) {
        return score.isNumber() ? score.doubleValue() : null;
    }
}
