package org.bailiwick.problem.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.UnionFind;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Words;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.DistrictTask.Rule;

/** Short proofs that no plan exists because the bounds, the locks, the nests or the goals contradict each other. */
final class Conflicts {
    private final Setup setup;
    private final DistrictTask task;
    private final ScaledPopulation population;
    private final int[][] locked;

    Conflicts(Setup setup, DistrictTask task) {
        this.setup = setup;
        this.task = task;
        population = setup.population();
        locked = Groups.of(task.locks(), task.districtCount());
    }

    Optional<Finding> first() {
        if (task.districtCount() > task.unitCount()) {
            return found(
                    "too-many-districts",
                    "The map has only " + Words.count(task.unitCount(), "unit")
                            + ", and every district needs one. Ask for fewer districts.");
        }
        return task.rules().stream()
                .filter(rule -> rule.min() > rule.max())
                .findFirst()
                .flatMap(this::emptyRange)
                .or(() -> new GoalConflicts(setup, task).first())
                .or(() -> new NestConflicts(setup, task).first())
                .or(() -> setup.locked().isEmpty() ? Optional.empty() : amongLocks());
    }

    private Optional<Finding> emptyRange(Rule rule) {
        long largest = task.rules().stream()
                .mapToLong(some -> Math.max(some.min(), some.max()))
                .max()
                .orElseThrow();
        int[] oversized = IntStream.range(0, task.unitCount())
                .filter(v -> task.people()[v] > largest)
                .toArray();
        if (oversized.length > 0) {
            return found(
                    "oversized-unit",
                    "No district may have more than " + population.words(largest) + " people, yet more live in "
                            + setup.map().labels(oversized) + ". Use smaller units, fewer districts or wider bounds.",
                    oversized);
        }
        return found(
                "empty-range",
                "The bounds fall between " + population.words(rule.max()) + " and " + population.words(rule.min())
                        + ", where no sum of these populations lies. Widen them; a tolerance of 0 allows one person of difference.");
    }

    private Optional<Finding> amongLocks() {
        Graph graph = task.graph();
        int[] locks = task.locks();
        Components pieces = Components.using(graph, e -> locks[graph.from(e)] == locks[graph.to(e)] && task.isOpen(e));
        // The unlocked pieces that each district touches, by an edge that it may grow along.
        List<List<Integer>> exits = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(locked.length)
                .toList();
        boolean[] reachable = new boolean[pieces.count()];
        for (int e = 0; e < graph.edgeCount(); e++) {
            int a = graph.from(e);
            int b = graph.to(e);
            if ((locks[a] == NONE) != (locks[b] == NONE) && task.isOpen(e)) {
                exits.get(Math.max(locks[a], locks[b])).add(e);
                reachable[pieces.labels()[locks[a] == NONE ? a : b]] = true;
            }
        }
        long[] piecePeople = new long[pieces.count()];
        IntStream.range(0, locks.length).forEach(v -> piecePeople[pieces.labels()[v]] += task.people()[v]);
        return IntStream.range(0, locked.length)
                .filter(d -> locked[d].length > 0)
                .mapToObj(d -> ofDistrict(d, pieces, piecePeople, exits.get(d)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> stranded(pieces, piecePeople, reachable))
                .or(this::ofTheRest);
    }

    private Optional<Finding> ofDistrict(int district, Components pieces, long[] piecePeople, List<Integer> exits) {
        Rule rule = task.rules().get(district);
        int[] units = locked[district];
        String name = "District " + setup.specs().get(district).name;
        long people = IntStream.of(units).mapToLong(v -> task.people()[v]).sum();
        if (people > rule.max()) {
            return found(
                    "locked-too-large",
                    name + " has " + population.words(people) + " people in units that must stay, above its limit of "
                            + population.words(rule.max()) + ". Unlock some, or widen the bounds.",
                    units);
        }
        Nests nests = setup.nests();
        int[] across =
                IntStream.of(units).filter(v -> nests.separate(units[0], v)).toArray();
        if (across.length > 0) {
            return found(
                    "locked-apart",
                    name + " must lie within one " + nests.noun() + ", but has units that must stay in both "
                            + nests.nameAt(units[0]) + " and " + nests.nameAt(across[0]) + ". Unlock "
                            + setup.map().labels(across) + ".",
                    across);
        }
        UnionFind joined = new UnionFind(pieces.count());
        exits.forEach(e -> joined.union(
                pieces.labels()[task.graph().from(e)],
                pieces.labels()[task.graph().to(e)]));
        int main = joined.find(pieces.labels()[units[0]]);
        int[] apart = IntStream.of(units)
                .filter(v -> joined.find(pieces.labels()[v]) != main)
                .toArray();
        if (apart.length > 0) {
            return found(
                    "locked-apart",
                    name + " cannot be connected: nothing that it may take leads from "
                            + setup.map().label(units[0]) + " to " + setup.map().labels(apart)
                            + ". Unlock those, or units between them.",
                    apart);
        }
        long inReach = IntStream.range(0, piecePeople.length)
                .filter(p -> joined.find(p) == main)
                .mapToLong(p -> piecePeople[p])
                .sum();
        return inReach >= rule.min()
                ? Optional.empty()
                : found(
                        "locked-too-small",
                        name + " can reach only " + population.words(inReach) + " people, and needs "
                                + population.words(rule.min()) + ". Unlock it or its neighbors, or widen the bounds.",
                        units);
    }

    /** Unlocked units that no drawn district can reach, and that cannot make a new one. */
    private Optional<Finding> stranded(Components pieces, long[] piecePeople, boolean[] reachable) {
        long smallestNew = IntStream.range(0, locked.length)
                .filter(d -> locked[d].length == 0)
                .mapToLong(d -> task.rules().get(d).min())
                .min()
                .orElse(Long.MAX_VALUE);
        int[] units = IntStream.range(0, task.unitCount())
                .filter(v -> task.locks()[v] == NONE
                        && !reachable[pieces.labels()[v]]
                        && piecePeople[pieces.labels()[v]] < smallestNew)
                .toArray();
        return units.length == 0
                ? Optional.empty()
                : found(
                        "stranded",
                        "No district that may grow can reach " + setup.map().labels(units)
                                + ". Unlock a district beside them.",
                        units);
    }

    /** The districts that are not locked must share what the locked ones leave. */
    private Optional<Finding> ofTheRest() {
        List<Rule> open = task.rules().stream().filter(rule -> !rule.closed()).toList();
        long left = IntStream.range(0, task.unitCount())
                .filter(v -> task.locks()[v] == NONE
                        || !task.rules().get(task.locks()[v]).closed())
                .mapToLong(v -> task.people()[v])
                .sum();
        long least = open.stream().mapToLong(Rule::min).sum();
        long most = open.stream().mapToLong(Rule::max).sum();
        return open.size() == task.districtCount() || (least <= left && left <= most)
                ? Optional.empty()
                : found(
                        "locked-remainder",
                        "The locked districts leave " + population.words(left)
                                + " people, but the others must hold from " + population.words(least) + " to "
                                + population.words(most) + ". Unlock a district, or widen the bounds.");
    }

    private static Optional<Finding> found(String kind, String text, int... units) {
        return Optional.of(Finding.about(kind, text, units));
    }
}
