package org.bailiwick.server.history;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Comparison;
import org.bailiwick.model.Dataset;
import org.bailiwick.problem.Objectives;
import org.bailiwick.problem.catalogue.Catalogue;
import org.bailiwick.server.content.Content;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.history.Diff.ScoreChange;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.networks.NetworkChanges;
import org.bailiwick.server.plans.PlanEntity;
import org.bailiwick.server.plans.SolveEntity;
import org.bailiwick.server.plans.TerritoryEntity;
import org.bailiwick.server.plans.VersionEntity;
import org.bailiwick.server.plans.VersionReader;
import org.bailiwick.server.plans.VersionRef;
import org.bailiwick.server.plans.VersionSummary;
import org.jspecify.annotations.Nullable;

/** Answers who changed what: between two versions, and for one unit. */
@Singleton
@Transactional
class History {
    private final VersionReader versions;
    private final Revisions revisions;

    /** Territory names: null for none, and joined by commas for several. */
    record UnitMove(
            VersionSummary version,
            @Nullable String from,
            @Nullable String to) {}

    History(VersionReader versions, Revisions revisions) {
        this.revisions = revisions;
        this.versions = versions;
    }

    /** Vertices and people are counted as in the later version. */
    Diff diff(VersionRef first, VersionRef second) {
        VersionEntity from = VersionEntity.require(first.plan(), first.version());
        VersionEntity to = VersionEntity.require(second.plan(), second.version());
        if (from.datasetId != to.datasetId) {
            throw new BadInputException("These plans are on different datasets, so they cannot be compared.");
        }
        Dataset dataset = versions.dataset(to);
        Content before = versions.content(from);
        Content after = versions.content(to);
        Revision former = versions.revision(from);
        Revision present = versions.revision(to);
        IntUnaryOperator renumbered = v -> present.vertexOf(former, v);
        Comparison comparison = new Comparison(
                before.plain().stream()
                        .map(territory -> Content.renumbered(territory, renumbered))
                        .toList(),
                after.plain(),
                dataset);
        int[] occupied = IntStream.of(before.occupied())
                .map(renumbered)
                .filter(v -> v >= 0)
                .sorted()
                .toArray();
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
                Comparison.onlyIn(after.occupied(), occupied),
                Comparison.onlyIn(occupied, after.occupied()),
                IntStream.of(before.occupied())
                        .filter(v -> renumbered.applyAsInt(v) < 0)
                        .mapToObj(former.dataset()::label)
                        .toList(),
                dataset.kind() == Dataset.Kind.MAP || from.revision == to.revision
                        ? List.of()
                        : NetworkChanges.between(
                                former.dataset(),
                                revisions.shapes(former),
                                present.dataset(),
                                revisions.shapes(present)));
    }

    /** Newest first. A territory that is renamed moves nobody. */
    List<UnitMove> moves(long planId, String unitId) {
        PlanEntity plan = PlanEntity.require(planId);
        List<VersionEntity> timeline = VersionEntity.of(planId);
        Dataset latest = versions.revision(plan, plan.latestVersion, null).dataset();
        // In an edited network, a computer's index differs between revisions.
        Map<Integer, Set<Integer>> versionsByIndex = new HashMap<>();
        for (VersionEntity version : timeline) {
            Dataset dataset = latest.kind() == Dataset.Kind.MAP
                    ? latest
                    : versions.revision(version).dataset();
            dataset.find(unitId)
                    .ifPresent(unit -> versionsByIndex
                            .computeIfAbsent(unit, unseen -> new HashSet<>())
                            .add(version.number));
        }
        if (versionsByIndex.isEmpty()) {
            versionsByIndex.put(latest.require(unitId, "id"), Set.of());
        }
        Map<Integer, Map<Integer, String>> holdersByVersion = new HashMap<>();
        versionsByIndex.forEach((unit, numbers) -> TerritoryEntity.holding(planId, unit).stream()
                .filter(holder -> numbers.contains(holder.version()))
                .forEach(holder -> holdersByVersion
                        .computeIfAbsent(holder.version(), number -> new TreeMap<>())
                        .put(holder.lineage(), holder.name())));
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
        if (first != null && second != null && measureTheSame(from, to)) {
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

    private static boolean measureTheSame(VersionEntity from, VersionEntity to) {
        return from.problem != null
                && from.problem.equals(to.problem)
                && Objectives.areComparable(Catalogue.named(from.problem), parameters(from), parameters(to));
    }

    private static JsonNode parameters(VersionEntity solved) {
        return Json.read(Objects.requireNonNull(solved.details().parameters), JsonNode.class);
    }

    private static @Nullable Double number(JsonNode score) {
        return score.isNumber() ? score.doubleValue() : null;
    }
}
