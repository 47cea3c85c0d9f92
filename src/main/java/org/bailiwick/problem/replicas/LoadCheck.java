package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Budget;
import org.bailiwick.model.LinkLoad;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Flow;
import org.bailiwick.solver.replicas.simultaneous.Excuses;
import org.bailiwick.solver.replicas.simultaneous.JointReads;
import org.bailiwick.solver.replicas.simultaneous.JointTask;

/** Verifies that all can read at once, by adding up flows that it takes on no trust. */
final class LoadCheck {
    private final JointTask joint;
    private final CoverTask task;
    private final Graph graph;
    private final BitSet hosts;
    private final long[] carried;
    private final long[] gains;

    LoadCheck(JointTask joint, BitSet hosts) {
        this.joint = joint;
        this.hosts = hosts;
        task = joint.alone();
        graph = task.network().graph();
        carried = new long[graph.edgeCount()];
        gains = new long[task.size()];
    }

    /** Whether a result's loads bring each computer exactly what it draws in the intact network. */
    boolean confirms(List<LinkLoad> loads) {
        IntStream.range(0, carried.length).forEach(link -> carry(link, 0));
        for (LinkLoad load : loads) {
            int link = load.link();
            boolean forward = graph.from(link) == load.from();
            if (carried[link] != 0
                    || load.bitsPerSecond() <= 0
                    || graph.opposite(link, load.from()) != load.to()
                    || (!forward && graph.to(link) != load.from())
                    || !carry(link, forward ? load.bitsPerSecond() : -load.bitsPerSecond())) {
                return false;
            }
        }
        return IntStream.range(0, gains.length)
                .allMatch(v -> isServed(v, joint.draws()[v]) && gains[v] <= (hosts.get(v) ? 0 : joint.draws()[v]));
    }

    /** The failures for which no flow adds up. Each is a change to one flow of the intact network, so it costs only what changes. */
    int[] unsurvived(Excuses offered, RouteCheck excuses) {
        JointReads witness = new JointReads(task, joint.degradedDraws(), hosts, Budget.unlimited());
        Flow flow = witness.flow();
        flow.satisfyAll();
        boolean sound = IntStream.range(0, carried.length).allMatch(link -> carry(link, flow.along(link)))
                && IntStream.range(0, gains.length).allMatch(v -> isServed(v, joint.degradedDraws()[v]));
        return IntStream.range(0, task.failures().size())
                .filter(failure -> {
                    Failure down = task.failure(failure);
                    flow.satisfy(witness.fail(down, offered.in(failure)));
                    boolean survived = sound && survives(down, flow, v -> excuses.isExcused(v, failure));
                    flow.undo(0);
                    return !survived;
                })
                .toArray();
    }

    private boolean survives(Failure down, Flow flow, IntPredicate excused) {
        int[] changed = IntStream.concat(IntStream.of(flow.linksSince(0)), IntStream.of(down.links()))
                .toArray();
        long[] before = IntStream.of(changed).mapToLong(link -> carried[link]).toArray();
        boolean valid = IntStream.of(changed)
                        .allMatch(link ->
                                carry(link, Arrays.binarySearch(down.links(), link) >= 0 ? 0 : flow.along(link)))
                && IntStream.of(changed)
                        .flatMap(link -> IntStream.of(graph.from(link), graph.to(link)))
                        .allMatch(v -> down.kills(v) || isServed(v, excused.test(v) ? 0 : joint.degradedDraws()[v]));
        IntStream.range(0, changed.length).forEach(i -> carry(changed[i], before[i]));
        return valid;
    }

    /** False if the link is overloaded. */
    private boolean carry(int link, long amount) {
        gains[graph.to(link)] += amount - carried[link];
        gains[graph.from(link)] -= amount - carried[link];
        carried[link] = amount;
        return Math.abs(amount) <= task.network().capacities()[link];
    }

    private boolean isServed(int computer, long draw) {
        return gains[computer] >= (hosts.get(computer) ? -task.supplies()[computer] : draw);
    }
}
