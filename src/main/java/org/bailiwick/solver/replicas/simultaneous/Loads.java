package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Flow;

/** The flow of least peak utilization in the intact network, by bisection. */
public final class Loads {
    /** The peak is then within a part in 4,000 of the usable capacity. */
    private static final int HALVINGS = 12;

    private Loads() {}

    /** Each link's flow, positive from its first end. The hosts must be valid. The budget limits only the bisection. */
    public static long[] of(JointTask joint, BitSet hosts, Budget budget) {
        CoverTask task = joint.alone();
        Flow best = new JointReads(task, joint.draws(), hosts, Budget.unlimited()).flow();
        best.satisfyAll();
        double enough = 1;
        try {
            for (int halving = 1; halving <= HALVINGS; halving++) {
                Cover.OutOfTime.check(budget);
                double share = enough - Math.scalb(1.0, -halving);
                Flow flow = new JointReads(narrowed(task, share), joint.draws(), hosts, budget).flow();
                if (flow.satisfyAll()) {
                    best = flow;
                    enough = share;
                }
            }
        } catch (Cover.OutOfTime stopped) {
            return along(best, task);
        }
        return along(best, task);
    }

    private static long[] along(Flow flow, CoverTask task) {
        return IntStream.range(0, task.network().capacities().length)
                .mapToLong(flow::along)
                .toArray();
    }

    private static CoverTask narrowed(CoverTask task, double share) {
        long[] capacities = Arrays.stream(task.network().capacities())
                .map(bits -> (long) (share * (double) bits))
                .toArray();
        return task.on(new FlowNetwork(task.network().graph(), capacities));
    }
}
