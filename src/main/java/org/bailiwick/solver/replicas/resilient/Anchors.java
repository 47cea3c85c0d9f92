package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;

/**
 * The senders of a route: hosts, and readers that stand in for them. Readers are examined by descending demand. One that is
 * known to be served can pass as much on, so a route may start there, and few routes are long.
 *
 * <p>Where one replica must give it all, a route comes from one computer or from one group. Any two living members of a
 * group can exchange the later one's need, whatever has failed. Under a limit on distance, only hosts send.
 */
final class Anchors implements Router.Senders {
    private static final int[] NONE = {};

    private final CoverTask task;
    private final boolean enabled;
    private final int[] order;
    private final int[] rank;
    private final int[] groupOf;
    private final IntList[] groups;
    private final int[][] unservedIn;
    private BitSet hosts = new BitSet();
    private int reader;
    private int failure;
    private int joining;

    /** The first member of the largest group, and how many readers have joined any. */
    private int largest;

    private int joined;

    Anchors(CoverTask task, boolean enabled) {
        this.task = task;
        this.enabled = enabled && task.range() == null;
        order = IntStream.of(Orders.descending(task.demands()))
                .filter(v -> task.demands()[v] > 0)
                .toArray();
        rank = new int[task.size()];
        Arrays.fill(rank, Integer.MAX_VALUE);
        IntStream.range(0, order.length).forEach(i -> rank[order[i]] = i);
        groupOf = IntStream.range(0, task.size()).toArray();
        groups = new IntList[task.size()];
        for (int v = 0; v < groups.length; v++) {
            groups[v] = new IntList();
            groups[v].add(v);
        }
        unservedIn = new int[task.size()][];
        Arrays.fill(unservedIn, NONE);
    }

    /** The computers with a demand, in the order in which they must be examined. */
    int[] readers() {
        return order;
    }

    /** @param sought a member of the group that the reader is about to join, or {@link SoloReads#NO_GROUP} */
    void turnTo(BitSet newHosts, int newReader, int newFailure, int sought) {
        joining = sought;
        hosts = newHosts;
        reader = newReader;
        failure = newFailure;
    }

    @Override
    public long offer(int computer) {
        if (hosts.get(computer)) {
            return task.supplies()[computer];
        }
        return isEarlier(computer) && Arrays.binarySearch(unservedIn[computer], failure) < 0 ? CoverTask.UNLIMITED : 0;
    }

    /** The largest group is near every reader once it holds a good share of them. */
    @Override
    public int favorite() {
        if (joining != SoloReads.NO_GROUP) {
            return joining;
        }
        return isEarlier(largest) && groups[largest].size() > 1 && 4 * groups[largest].size() > joined
                ? largest
                : SoloReads.NO_GROUP;
    }

    private boolean isEarlier(int computer) {
        return enabled && rank[computer] < rank[reader];
    }

    @Override
    public IntList group(int sender) {
        if (isEarlier(sender)) {
            return groups[groupOf[sender]];
        }
        IntList alone = new IntList();
        alone.add(sender);
        return alone;
    }

    @Override
    public boolean areGrouped(int sender, int other) {
        return sender == other || (groupOf[sender] == groupOf[other] && isEarlier(sender) && isEarlier(other));
    }

    /** The failures after which a reader is short, ascending. */
    int[] unservedIn(int computer) {
        return hosts.get(computer) ? NONE : unservedIn[computer];
    }

    void setUnserved(int computer, int[] failures) {
        unservedIn[computer] = failures;
    }

    /** Whether the reader is in no group yet, and comes after every member of this sender's. */
    boolean mayJoin(int sender) {
        IntList group = groups[groupOf[sender]];
        return isEarlier(sender)
                && isEarlier(group.get(group.size() - 1))
                && groupOf[reader] == reader
                && groups[reader].size() == 1;
    }

    boolean killsGroup(Failure down, int sender) {
        IntList group = groups[groupOf[sender]];
        return IntStream.range(0, group.size()).allMatch(i -> down.kills(group.get(i)));
    }

    void join(int sender) {
        groupOf[reader] = groupOf[sender];
        groups[groupOf[sender]].add(reader);
        joined++;
        largest = groups[groupOf[sender]].size() > groups[largest].size() ? groupOf[sender] : largest;
    }
}
