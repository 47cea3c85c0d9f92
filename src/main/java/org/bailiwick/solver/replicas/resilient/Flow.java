package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.FlowNetwork;

/**
 * A flow that is repaired where it falls short, by Dinitz's algorithm from the computers that lack something. A repair
 * costs what it explores, and every change can be taken back. Once its budget is spent, a long repair throws
 * {@link Cover.OutOfTime}.
 */
public final class Flow {
    public static final int NO_HORIZON = Integer.MAX_VALUE;

    private static final int[] NOBODY = {};

    /** Arcs between two looks at the budget: about a millisecond. */
    private static final long WORK_PER_LOOK = 100_000;

    /** {@link #satisfyAll} turns to push-relabel after this many rounds of Dinitz's algorithm. */
    private static final int MOST_PHASES = 40;

    private final Budget budget;
    private final Graph graph;
    private final int links;

    /** Each link's flow from its first end, then each link's capacity, then each computer's balance. */
    private final long[] state;

    private final IntList changed = new IntList();
    private long[] former = new long[16];

    private final int[] seenAt;
    private final int[] sentAt;
    private final int[] level;
    private final int[] nextArc;
    private final IntList reached = new IntList();
    private final IntList sending = new IntList();
    private final IntList path = new IntList();
    private IntToLongFunction offers = computer -> 0;
    private boolean sendersConfined;
    private int horizon = NO_HORIZON;
    private boolean gaveUp;
    private int time;
    private long work;
    private long nextLook = WORK_PER_LOOK;

    /** Nothing flows, and every balance is 0. */
    public Flow(FlowNetwork network, Budget budget) {
        this.budget = budget;
        graph = network.graph();
        links = graph.edgeCount();
        state = new long[2 * links + network.size()];
        System.arraycopy(network.capacities(), 0, state, links, links);
        seenAt = new int[network.size()];
        sentAt = new int[network.size()];
        level = new int[network.size()];
        nextArc = new int[network.size()];
    }

    /** Positive from the link's first end to its second. */
    public long along(int link) {
        return state[link];
    }

    public long capacity(int link) {
        return state[links + link];
    }

    /** How much more could go into a computer over one of its links. */
    public long roomInto(int computer, int link) {
        return state[links + link] + (graph.to(link) == computer ? -state[link] : state[link]);
    }

    /** What a computer was given and receives, less what it sends. It lacks something while this is negative. */
    public long balance(int computer) {
        return state[2 * links + computer];
    }

    public void give(int computer, long amount) {
        set(2 * links + computer, balance(computer) + amount);
    }

    /** Takes a link down. Its ends keep the difference. */
    public void cut(int link) {
        give(graph.from(link), state[link]);
        give(graph.to(link), -state[link]);
        set(link, 0);
        set(links + link, 0);
    }

    /** Moves flow into a computer over one of its links, at the expense of the other end. */
    void pull(int computer, int link, long amount) {
        set(link, state[link] + (graph.to(link) == computer ? amount : -amount));
        give(computer, amount);
        give(graph.opposite(link, computer), -amount);
    }

    /** Counts arcs as scanned. */
    void spend(int arcs) {
        work += arcs;
        if (work >= nextLook) {
            nextLook = work + WORK_PER_LOOK;
            Cover.OutOfTime.check(budget);
        }
    }

    private void set(int index, long value) {
        if (changed.size() == former.length) {
            former = Arrays.copyOf(former, 2 * former.length);
        }
        former[changed.size()] = state[index];
        changed.add(index);
        state[index] = value;
    }

    /** A moment to go {@linkplain #undo back} to. */
    public int mark() {
        return changed.size();
    }

    public void undo(int mark) {
        while (changed.size() > mark) {
            int index = changed.removeLast();
            state[index] = former[changed.size()];
        }
    }

    /** Makes all changes final, and all marks void. */
    public void keep() {
        changed.clear();
    }

    /** The links whose flow may have changed since a mark, ascending. */
    public int[] linksSince(int mark) {
        int[] some = new int[changed.size() - mark];
        int count = 0;
        for (int i = mark; i < changed.size(); i++) {
            if (changed.get(i) < links) {
                some[count++] = changed.get(i);
            }
        }
        Arrays.sort(some, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || some[i] != some[i - 1]) {
                some[distinct++] = some[i];
            }
        }
        return Arrays.copyOf(some, distinct);
    }

    /** Brings these computers what they lack from those with a positive balance. False if some stay short. */
    public boolean satisfy(int... needy) {
        return satisfy(needy, computer -> 0, NOBODY);
    }

    /**
     * @param offered what each computer may send beyond its balance
     * @param senders all that can send, or none. A search from their side then notices when they are confined.
     */
    boolean satisfy(int[] needy, IntToLongFunction offered, int[] senders) {
        return satisfy(needy, offered, senders, Integer.MAX_VALUE);
    }

    /**
     * Serves everyone, quickly also where routes are long and shared, and makes all changes final. If it answers false, the
     * flow shows no cut and is of no further use.
     */
    public boolean satisfyAll() {
        int[] everyone = IntStream.range(0, graph.vertexCount()).toArray();
        boolean served = satisfy(everyone, computer -> 0, NOBODY, MOST_PHASES) || new PushRelabel(graph, this).run();
        keep();
        return served;
    }

    private boolean satisfy(int[] needy, IntToLongFunction offered, int[] senders, int mostPhases) {
        offers = offered;
        for (int phase = 0; phase < mostPhases; phase++) {
            time++;
            reached.clear();
            long lacking = 0;
            for (int v : needy) {
                if (seenAt[v] != time && spare(v) < 0) {
                    reach(v, 0);
                    lacking -= spare(v);
                }
            }
            int roots = reached.size();
            if (roots == 0) {
                return true;
            }
            if (!findLevels(lacking, senders)) {
                return false;
            }
            for (int i = 0; i < roots; i++) {
                fill(reached.get(i));
            }
        }
        return false;
    }

    /** After a repair that fell short, one side of a full cut. */
    public int[] cutSide() {
        return (sendersConfined ? sending : reached).toArray();
    }

    /** Lets later repairs give up after looking around so many computers in vain. */
    public void setHorizon(int computers) {
        horizon = computers;
    }

    /** Whether the last repair fell short only within its horizon, so that its {@link #cutSide} proves nothing. */
    public boolean gaveUp() {
        return gaveUp;
    }

    boolean cutSideHoldsNeedy() {
        return !sendersConfined;
    }

    /** Arcs scanned so far: a measure of time that is the same on every machine. */
    public long work() {
        return work;
    }

    private long spare(int computer) {
        return balance(computer) + offers.applyAsLong(computer);
    }

    private void reach(int computer, int steps) {
        seenAt[computer] = time;
        level[computer] = steps;
        nextArc[computer] = graph.firstArc(computer);
        reached.add(computer);
    }

    /** Searches until enough is in sight, or for as long again as it took to see anything. */
    private boolean findLevels(long lacking, int[] senders) {
        sending.clear();
        for (int sender : senders) {
            sentAt[sender] = time;
            sending.add(sender);
        }
        sendersConfined = false;
        gaveUp = false;
        boolean watchingSenders = senders.length > 0;
        long inSight = 0;
        int lastEmpty = 0;
        for (int i = 0; i < reached.size() && inSight < lacking && i <= 2 * lastEmpty + 8; i++) {
            if (i >= horizon) {
                gaveUp = inSight == 0;
                break;
            }
            int v = reached.get(i);
            spend(graph.degree(v));
            for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
                int next = graph.head(arc);
                if (seenAt[next] != time && roomInto(v, graph.edge(arc)) > 0) {
                    reach(next, level[v] + 1);
                    inSight += Math.max(0, Math.min(spare(next), roomInto(v, graph.edge(arc))));
                }
            }
            if (inSight == 0) {
                lastEmpty = i;
                watchingSenders = watchingSenders && spreadFromSender(sending.get(i));
                if (watchingSenders && sending.size() == i + 1) {
                    sendersConfined = true;
                    return false;
                }
            }
        }
        return inSight > 0;
    }

    /** False when it meets the search from the other side. */
    private boolean spreadFromSender(int v) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
            int next = graph.head(arc);
            if (sentAt[next] != time && roomInto(next, graph.edge(arc)) > 0) {
                if (seenAt[next] == time) {
                    return false;
                }
                sentAt[next] = time;
                sending.add(next);
            }
        }
        return true;
    }

    /** A blocking flow into one computer, depth first. */
    private void fill(int root) {
        path.clear();
        while (spare(root) < 0) {
            int v = path.isEmpty() ? root : graph.head(path.get(path.size() - 1));
            if (spare(v) > 0) {
                send(root, v);
            } else if (!advance(v)) {
                if (path.isEmpty()) {
                    return;
                }
                level[v] = -1;
                path.removeLast();
            }
        }
    }

    private boolean advance(int v) {
        for (int end = graph.endArc(v); nextArc[v] < end; nextArc[v]++) {
            int next = graph.head(nextArc[v]);
            if (seenAt[next] == time && level[next] == level[v] + 1 && roomInto(v, graph.edge(nextArc[v])) > 0) {
                path.add(nextArc[v]);
                return true;
            }
        }
        return false;
    }

    private void send(int root, int sender) {
        long amount = Math.min(-spare(root), spare(sender));
        for (int i = 0, v = root; i < path.size(); v = graph.head(path.get(i++))) {
            amount = Math.min(amount, roomInto(v, graph.edge(path.get(i))));
        }
        for (int i = 0, v = root; i < path.size(); v = graph.head(path.get(i++))) {
            int link = graph.edge(path.get(i));
            set(link, state[link] + (graph.to(link) == v ? amount : -amount));
        }
        give(root, amount);
        give(sender, -amount);
        spend(path.size());
        path.clear();
    }
}
