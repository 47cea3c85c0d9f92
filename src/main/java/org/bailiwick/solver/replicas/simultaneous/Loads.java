package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.resilient.CoverTask;

/** The flow of least peak utilization in the intact network, by bisection. */
public final class Loads {
    /** The peak is then within a part in 4,000 of the usable capacity. */
    private static final int HALVINGS = 12;

    private Loads() {}

    /** Each link's flow, positive from its first end. The hosts must be valid. */
    public static long[] of(JointTask joint, BitSet hosts) {
        CoverTask task = joint.alone();
        JointReads best = new JointReads(task, joint.draws(), hosts);
        best.serveAll();
        double enough = 1;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double share = enough - Math.scalb(1.0, -halving);
            long[] capacities = Arrays.stream(task.network().capacities())
                    .map(bits -> (long) (share * (double) bits))
                    .toArray();
            JointReads reads =
                    new JointReads(task.on(new FlowNetwork(task.network().graph(), capacities)), joint.draws(), hosts);
            if (reads.serveAll()) {
                best = reads;
                enough = share;
            }
        }
        return IntStream.range(0, task.network().capacities().length)
                .mapToLong(best.flow()::along)
                .toArray();
    }
}
