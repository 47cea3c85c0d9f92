package org.bailiwick.solver.replicas.resilient;

import java.util.function.IntPredicate;
import org.bailiwick.graph.IntList;

/** Replicas as the only senders, each by itself. */
record HostsOnly(CoverTask task, IntPredicate isHost) implements Router.Senders {
    @Override
    public long offer(int computer) {
        return isHost.test(computer) ? task.supplies()[computer] : 0;
    }

    @Override
    public IntList group(int sender) {
        IntList alone = new IntList();
        alone.add(sender);
        return alone;
    }

    @Override
    public boolean areGrouped(int sender, int other) {
        return sender == other;
    }
}
