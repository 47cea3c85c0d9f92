package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.solver.replicas.Hosting;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Flow;
import org.bailiwick.solver.replicas.resilient.HostRow;
import org.bailiwick.solver.replicas.resilient.HostRows;

/** Chooses a new host in the region that a repair of the flow has just found starved, and notes the region as a row. */
final class HostChooser {
    static final int NONE = -1;

    private static final int TRIALS = 2;

    /** A host's promise counts up to this share less, so that moves differ. */
    private static final double NOISE = 0.3;

    /** What a host could send beyond the lack helps later moves, and counts at this rate. */
    private static final double SPARE_WORTH = 0.3;

    /** Larger regions, and more of them, slow the integer program down more than they tighten it. */
    private static final int LARGEST_ROW = 40;

    private static final int ROWS_PER_COMPUTER = 4;
    private static final int LEAST_ROWS = 400;

    private final CoverTask task;
    private final Hosting hosting;
    private final Graph graph;
    private final BitSet hosts;
    private final HostRows rows;
    private final SplittableRandom random;
    private final int[] starvedAt;
    private int time;
    private long work;

    HostChooser(CoverTask task, BitSet hosts, HostRows rows, SplittableRandom random) {
        this.task = task;
        this.hosts = hosts;
        this.rows = rows;
        this.random = random;
        hosting = task.hosting();
        graph = task.network().graph();
        starvedAt = new int[task.size()];
    }

    long work() {
        return work;
    }

    void spend(long more) {
        work += more;
    }

    /** The host that promises most for its cost, in the intact network. */
    int quickly(JointReads reads) {
        return shortlist(reads, Failure.INTACT, 1, NONE, Double.POSITIVE_INFINITY, 0)[0];
    }

    /** Of the few most promising hosts within a cost, the one that does most for its cost. */
    int byTrial(JointReads reads, int failure, int[] needy, int avoided, double mostCost) {
        Flow flow = reads.flow();
        long lack = reads.lack(needy);
        int best = NONE;
        double bestValue = -1;
        for (int host : shortlist(reads, failure, TRIALS, avoided, mostCost, Double.isInfinite(mostCost) ? 0 : NOISE)) {
            if (host != NONE && (double) lack / price(host) > bestValue) {
                int mark = flow.mark();
                reads.open(host);
                flow.satisfy(needy);
                double value = (double) (lack - reads.lack(needy)) / price(host);
                flow.undo(mark);
                if (value > bestValue) {
                    best = host;
                    bestValue = value;
                }
            }
        }
        return best;
    }

    private int[] shortlist(JointReads reads, int failure, int length, int avoided, double mostCost, double noise) {
        int[] region = reads.flow().cutSide();
        note(reads, region, failure);
        time++;
        Arrays.stream(region).forEach(v -> starvedAt[v] = time);
        double lack = (double) reads.lack(region);
        int[] best = new int[length];
        double[] values = new double[length];
        Arrays.fill(best, NONE);
        Arrays.fill(values, -1);
        for (int v : region) {
            if (v != avoided
                    && !hosts.get(v)
                    && hosting.allowsNew(v)
                    && hosting.costs()[v] <= mostCost
                    && reads.offer(v) > 0) {
                double reach = (double) reach(reads, v);
                double value = (Math.min(lack, reach) + SPARE_WORTH * Math.max(0, reach - lack))
                        * (1 - noise * random.nextDouble())
                        / price(v);
                for (int place = length - 1; place >= 0 && value > values[place]; place--) {
                    if (place < length - 1) {
                        best[place + 1] = best[place];
                        values[place + 1] = values[place];
                    }
                    best[place] = v;
                    values[place] = value;
                }
            }
        }
        work += 4L * region.length;
        return best;
    }

    /** The cost, but never 0. */
    private double price(int host) {
        return Math.max(1e-100, hosting.costs()[host]);
    }

    /** What a replica here could give to itself and into the starved region. */
    private long reach(JointReads reads, int host) {
        long reach = -reads.flow().balance(host);
        for (int arc = graph.firstArc(host); arc < graph.endArc(host); arc++) {
            reach += starvedAt[graph.head(arc)] == time ? reads.flow().roomInto(graph.head(arc), graph.edge(arc)) : 0;
        }
        return Math.min(reach, reads.offer(host));
    }

    private void note(JointReads reads, int[] region, int failure) {
        if (!reads.flow().gaveUp()
                && region.length <= LARGEST_ROW
                && rows.count() < LEAST_ROWS + ROWS_PER_COMPUTER * task.size()) {
            rows.add(row(task, reads, region, hosts, failure));
        }
    }

    /** The hosts in a starved region must give what its links cannot. */
    static HostRow row(CoverTask task, JointReads reads, int[] region, BitSet hosts, int failure) {
        double deficit = (double) reads.deficit(region, hosts);
        int[] inside = IntStream.of(region).sorted().toArray();
        int[] useful = IntStream.of(region)
                .filter(v -> task.mayHost(v) && reads.relief(v, inside) > 0)
                .toArray();
        return new HostRow(
                useful,
                IntStream.of(useful)
                        .mapToDouble(v -> Math.min(1, (double) reads.relief(v, inside) / deficit))
                        .toArray(),
                region[0],
                failure);
    }
}
