package org.bailiwick.solver.districts.proof;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;

/**
 * Looks for a unit that no connected district within the bounds can contain, by growing every such district around
 * each populous unit. It gives a unit up after a fixed number of steps, which also limits the recursion.
 */
final class StrandedUnits {
    private static final int STEPS_PER_UNIT = 500;
    /** Units below this part of a district leave too many ways to complete it. */
    private static final int LEAST_PART = 20;

    private final ProofInput input;
    private final long min;
    private final long max;
    private final boolean[] seen;
    /** The units that have touched the growing district, in order. */
    private final IntList frontier = new IntList();

    private int stepsLeft;

    StrandedUnits(ProofInput input, long min, long max) {
        this.input = input;
        this.min = min;
        this.max = max;
        seen = new boolean[input.unitCount()];
    }

    OptionalInt find() {
        return IntStream.range(0, input.unitCount())
                .filter(unit -> input.populations()[unit] >= min / LEAST_PART && isStranded(unit))
                .findFirst();
    }

    private boolean isStranded(int unit) {
        stepsLeft = STEPS_PER_UNIT;
        seen[unit] = true;
        boolean stranded = !mayComplete(unit, 0, 0);
        seen[unit] = false;
        return stranded;
    }

    /** Adds the unit, and then tries each frontier unit from {@code next} on as the next to join. */
    private boolean mayComplete(int unit, long before, int next) {
        long population = before + input.populations()[unit];
        if (population > max) {
            return false;
        }
        if (population >= min || --stepsLeft <= 0) {
            return true;
        }
        Graph graph = input.graph();
        int known = frontier.size();
        for (int arc = graph.firstArc(unit); arc < graph.endArc(unit); arc++) {
            if (!seen[graph.head(arc)]) {
                seen[graph.head(arc)] = true;
                frontier.add(graph.head(arc));
            }
        }
        boolean possible = false;
        for (int i = next; i < frontier.size() && !possible; i++) {
            possible = mayComplete(frontier.get(i), population, i + 1);
        }
        while (frontier.size() > known) {
            seen[frontier.removeLast()] = false;
        }
        return possible;
    }
}
