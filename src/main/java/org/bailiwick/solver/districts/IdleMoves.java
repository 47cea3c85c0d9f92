package org.bailiwick.solver.districts;

import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.Dependents;
import org.bailiwick.solver.districts.state.MutablePartition;
import org.bailiwick.solver.districts.state.Region;

/**
 * Takes back the changes of a least-change plan that move nobody. The search shifts empty units freely to smooth
 * borders, but a border that no person crosses should stay where the planner drew it.
 */
final class IdleMoves {
    private IdleMoves() {}

    /** The labels with every patch of moved units that is wholly empty back home, as far as districts stay connected. */
    static int[] undone(Region map, int[] labels) {
        Graph graph = map.units().graph();
        int[] home = map.units().home();
        Components patches = Components.using(
                graph, e -> labels[graph.from(e)] != home[graph.from(e)] && labels[graph.to(e)] != home[graph.to(e)]);
        MutablePartition partition = new MutablePartition(map, labels);
        Dependents dependents = new Dependents(partition);
        for (int[] patch : patches.members()) {
            boolean changed = labels[patch[0]] != home[patch[0]]
                    && IntStream.of(patch).allMatch(v -> map.units().people()[v] == 0);
            while (changed) {
                changed = false;
                for (int v : patch) {
                    changed |= sendHome(v, home[v], partition, dependents);
                }
            }
        }
        return partition.label;
    }

    private static boolean sendHome(int unit, int home, MutablePartition partition, Dependents dependents) {
        IntList hanging = new IntList();
        boolean possible = partition.label[unit] != home
                && partition.isMovable(unit)
                && partition.memberCount[partition.label[unit]] > 1
                && partition.touches(unit, home)
                && dependents.collect(unit, hanging)
                && hanging.isEmpty();
        if (possible) {
            partition.move(unit, home);
        }
        return possible;
    }
}
