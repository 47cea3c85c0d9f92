package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.problem.PlainDijkstra;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;

/** Verifies, by adding up cuts, that not even a replica on every allowed host would do. */
final class StarvationCheck {
    private final CoverTask task;
    private final Graph graph;
    private final double[] lengths;
    private final PlainDijkstra dijkstra;

    StarvationCheck(CoverTask task) {
        this.task = task;
        graph = task.network().graph();
        lengths = task.range() == null ? new double[0] : task.range().lengths().clone();
        dijkstra = new PlainDijkstra(graph, lengths);
    }

    /** Whether cuts with these sides keep a computer short when it reads alone. */
    boolean holds(int reader, int failure, List<int[]> sides) {
        if (failure < Failure.INTACT || failure >= task.failures().size()) {
            return false;
        }
        Failure down = task.failure(failure);
        long need = task.need(reader, failure);
        if (need == 0 || down.kills(reader) || task.mayHost(reader)) {
            return false;
        }
        IntPredicate counts = inRange(reader, down).and(task::mayHost).and(v -> !down.kills(v));
        List<Set<Integer>> narrow = sides.stream()
                .map(StarvationCheck::setOf)
                .filter(side -> inflow(side, down) < need)
                .toList();
        if (task.combined()) {
            return narrow.stream().anyMatch(side -> side.contains(reader) && falls(side, down, counts, need));
        }
        IntStream near = narrow.stream()
                .filter(side -> side.contains(reader))
                .min(Comparator.comparingInt(Set::size))
                .map(side -> side.stream().mapToInt(v -> v))
                .orElseGet(() -> IntStream.range(0, task.size()));
        return near.filter(counts)
                .allMatch(host -> narrow.stream().anyMatch(side -> side.contains(reader) != side.contains(host)));
    }

    /** Whether a region's readers draw more at once than can reach them. Those that may host draw nothing. */
    boolean congests(int[] region, int failure, IntToLongFunction draw) {
        Failure down = task.failure(failure);
        Set<Integer> side = setOf(region);
        side.removeIf(down::kills);
        return falls(
                side,
                down,
                task::mayHost,
                side.stream()
                        .filter(v -> !task.mayHost(v))
                        .mapToLong(draw::applyAsLong)
                        .sum());
    }

    private boolean falls(Set<Integer> side, Failure down, IntPredicate sends, long need) {
        long lack = need - inflow(side, down);
        for (int v : side) {
            lack -= lack > 0 && sends.test(v) ? task.supplies()[v] : 0;
        }
        return lack > 0;
    }

    private static Set<Integer> setOf(int[] computers) {
        return IntStream.of(computers).boxed().collect(Collectors.toCollection(HashSet::new));
    }

    private long inflow(Set<Integer> side, Failure down) {
        long inflow = 0;
        for (int v : side) {
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                if (!side.contains(graph.head(arc)) && Arrays.binarySearch(down.links(), graph.edge(arc)) < 0) {
                    inflow += task.network().capacities()[graph.edge(arc)];
                }
            }
        }
        return inflow;
    }

    private IntPredicate inRange(int reader, Failure down) {
        CoverTask.Range range = task.range();
        if (range == null) {
            return v -> true;
        }
        Set<Integer> near = new HashSet<>();
        Arrays.stream(down.links()).forEach(link -> lengths[link] = Double.POSITIVE_INFINITY);
        dijkstra.walk(new int[] {reader}, (v, distance) -> distance <= range.radius() && near.add(v));
        Arrays.stream(down.links()).forEach(link -> lengths[link] = range.lengths()[link]);
        return near::contains;
    }
}
