package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Flow;

/** The compact integer program: for each of some failures, a flow on every link and a balance at every computer. */
final class FlowProgram {
    private FlowProgram() {}

    /** Adds the flows to a program whose first variables are the hosts. It starts from those of a valid placement. */
    static void addFlows(
            MipModel model,
            JointTask joint,
            Excuses excuses,
            Collection<Integer> failures,
            BitSet start,
            Budget budget) {
        CoverTask task = joint.alone();
        Graph graph = task.network().graph();
        for (int failure : failures) {
            JointReads reads = new JointReads(task, joint.drawsAfter(failure), start, budget);
            Failure down = task.failure(failure);
            reads.fail(down, excuses.in(failure));
            reads.serveAll();
            Flow flow = reads.flow();
            long all = Arrays.stream(joint.drawsAfter(failure)).sum();
            // A typical draw is about 1, which suits the engine's tolerances, and a power of two keeps every figure
            // exact.
            double unit = (double) Long.highestOneBit(Math.max(1, all / task.size()));
            int[] carried = new int[graph.edgeCount()];
            for (int link = 0; link < carried.length; link++) {
                double most = (double) Math.min(all, flow.capacity(link)) / unit;
                carried[link] = model.continuous(-most, most, 0);
                model.hint(carried[link], (double) flow.along(link) / unit);
            }
            for (int v = 0; v < task.size(); v++) {
                if (!down.kills(v)) {
                    long draw = Arrays.binarySearch(excuses.in(failure), v) >= 0 ? 0 : reads.draw(v);
                    MipModel.Row balance = model.atLeast((double) draw / unit);
                    long outlet = 0;
                    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                        balance.add(carried[graph.edge(arc)], graph.to(graph.edge(arc)) == v ? 1 : -1);
                        outlet += flow.capacity(graph.edge(arc));
                    }
                    balance.add(v, (double) Math.min(all, draw + Math.min(outlet, task.supplies()[v])) / unit);
                }
            }
        }
    }
}
