package org.bailiwick.solver.replicas.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.HostRows;
import org.bailiwick.solver.replicas.resilient.SoloReads;

/**
 * More capacity on one link, with which the other replicas would do without one of them.
 *
 * @param usable the bits per second that the link must offer
 */
public record Upgrade(int link, long usable, int host) {
    /** The links times the failures that may go into all attempts together. */
    private static final long MOST_WORK = 400_000;

    private static final int LEAST_ATTEMPTS = 8;

    /** The smallest that some attempts find. They begin with the replicas whose loss leaves the least lacking. */
    public static Optional<Upgrade> find(JointTask joint, BitSet hosts, Budget budget) {
        CoverTask task = joint.alone();
        long[] capacities = task.network().capacities();
        long attempts = Math.max(
                LEAST_ATTEMPTS,
                MOST_WORK / (capacities.length + 20L * task.failures().size() + 1000));
        List<Upgrade> found = new ArrayList<>();
        try {
            Excuses excuses = Excuses.of(task, budget);
            for (int host : byLack(joint, hosts, budget)) {
                BitSet others = (BitSet) hosts.clone();
                others.clear(host);
                if (attempts-- <= 0) {
                    break;
                }
                List<Congestion> missed = task.domains().areEnough(others)
                        ? Congestion.find(
                                joint, excuses, others, task.failures().size() + 1, budget)
                        : List.of();
                long lack = missed.stream().mapToLong(Congestion::lack).max().orElse(0);
                for (int link : linksOfEveryCut(task, missed)) {
                    long[] more = capacities.clone();
                    more[link] += lack;
                    if (attempts-- > 0
                            && suffice(
                                    new JointTask(
                                            task.on(new FlowNetwork(
                                                    task.network().graph(), more)),
                                            joint.draws(),
                                            joint.degradedDraws()),
                                    others,
                                    budget)) {
                        found.add(new Upgrade(link, more[link], host));
                        break;
                    }
                }
            }
        } catch (Cover.OutOfTime stopped) {
            return smallest(found, capacities);
        }
        return smallest(found, capacities);
    }

    private static Optional<Upgrade> smallest(List<Upgrade> found, long[] capacities) {
        return found.stream().min(Comparator.comparingLong(upgrade -> upgrade.usable - capacities[upgrade.link]));
    }

    private static List<Integer> byLack(JointTask joint, BitSet hosts, Budget budget) {
        JointReads reads = new JointReads(joint.alone(), joint.draws(), hosts, budget);
        reads.flow().satisfyAll();
        long[] lacks = new long[joint.alone().size()];
        List<Integer> fresh = hosts.stream()
                .filter(joint.alone().hosting()::allowsNew)
                .boxed()
                .toList();
        for (int host : fresh) {
            Cover.OutOfTime.check(budget);
            reads.close(host);
            reads.flow().satisfy(host);
            lacks[host] = reads.lack(new int[] {host});
            reads.flow().undo(0);
        }
        return fresh.stream()
                .sorted(Comparator.comparingLong(host -> lacks[host]))
                .toList();
    }

    /** Only a living link across every full cut can help alone. */
    private static int[] linksOfEveryCut(CoverTask task, List<Congestion> missed) {
        BitSet links = new BitSet();
        links.set(0, missed.isEmpty() ? 0 : task.network().capacities().length);
        for (Congestion congestion : missed) {
            BitSet border = new BitSet();
            Arrays.stream(task.border(congestion.region(), congestion.failure()))
                    .forEach(border::set);
            links.and(border);
        }
        return links.stream().toArray();
    }

    private static boolean suffice(JointTask joint, BitSet hosts, Budget budget) {
        CoverTask task = joint.alone();
        if (!Congestion.find(joint, Excuses.of(task, budget), hosts, 1, budget).isEmpty()) {
            return false;
        }
        BitSet repaired = (BitSet) hosts.clone();
        return joint.drawsInFull()
                || (new SoloReads(task, false, budget)
                                .repair(repaired, new HostRows(task))
                                .isEmpty()
                        && repaired.equals(hosts));
    }
}
