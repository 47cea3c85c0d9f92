package org.bailiwick.solver.districts.annealing;

import org.bailiwick.graph.IntList;
import org.bailiwick.solver.districts.state.MutablePartition;

/** The best state that a changing partition has been in. Saving it costs only the moves since the last save. */
final class BestSeen {
    private final int[] current;
    private final int[] labels;
    private final boolean[] stale;
    private final IntList staleUnits = new IntList();
    private long excess = Long.MAX_VALUE;
    private long miss = Long.MAX_VALUE;
    private double cost = Double.POSITIVE_INFINITY;

    BestSeen(MutablePartition partition) {
        current = partition.label;
        labels = current.clone();
        stale = new boolean[labels.length];
    }

    void noteMove(int unit) {
        if (!stale[unit]) {
            stale[unit] = true;
            staleUnits.add(unit);
        }
    }

    /** Whether a state that is within its bounds and meets its goals would be better at this cost. */
    boolean isBeatenBy(double otherCost) {
        return excess > 0 || miss > 0 || otherCost < cost - 1e-12 * Math.abs(cost);
    }

    /** Saves the partition's state unless it is worse. Of equal states the later is the cooler one. */
    void offer(long currentExcess, long currentMiss, double currentCost) {
        boolean asNear = currentMiss == miss ? currentCost <= cost + 1e-12 * Math.abs(cost) : currentMiss < miss;
        if (currentExcess == excess ? asNear : currentExcess < excess) {
            miss = currentMiss;
            excess = currentExcess;
            cost = currentCost;
            while (!staleUnits.isEmpty()) {
                int unit = staleUnits.removeLast();
                stale[unit] = false;
                labels[unit] = current[unit];
            }
        }
    }

    int[] labels() {
        return labels;
    }
}
