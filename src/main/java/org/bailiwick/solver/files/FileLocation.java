package org.bailiwick.solver.files;

import java.util.Arrays;
import org.bailiwick.model.Budget;

/** Local search for the hosts of one file. It adds, drops or swaps one, by the fast interchange of Resende and Werneck. */
final class FileLocation {
    /** In place of hosts, where none were found that keep the file's rules. */
    static final int[] FAILED = {-1};

    private static final int NONE = -1;

    private final FileCosts costs;
    private final int hostCount;
    private final int[] domains;
    private final int[] open;

    /** Each host's place among the open ones, or NONE. */
    private final int[] slotOf;

    private final int[] inDomain;
    private final double[] gain;
    private final double[] loss;

    /** For each open host and each other, how much of the loss the other would make up for. */
    private double[] relief = {};

    private int count;
    private int domainCount;

    /** What it costs to leave a reader without a copy: more than any copy would. */
    private double penalty;

    private boolean servesAll;

    FileLocation(FileCosts costs) {
        this.costs = costs;
        hostCount = costs.opening.length;
        domains = costs.task.domains();
        open = new int[hostCount];
        slotOf = new int[hostCount];
        Arrays.fill(slotOf, NONE);
        inDomain = new int[hostCount];
        gain = new double[hostCount];
        loss = new double[hostCount];
    }

    static boolean isFailed(int[] hosts) {
        return hosts.length == 1 && hosts[0] == NONE;
    }

    /** Hosts that no single change improves, ascending, or {@link #FAILED}. An interrupted search answers with what it has. */
    int[] improve(int[] start, Budget budget) {
        FileTask.File file = costs.file;
        setPenalty();
        for (int host : file.pinned()) {
            add(host);
        }
        for (int host : start) {
            int owed = Math.max(0, file.minDomains() - domainCount - (inDomain[domains[host]] == 0 ? 1 : 0));
            if (slotOf[host] == NONE
                    && costs.opening[host] < Double.POSITIVE_INFINITY
                    && count + owed < file.maxCopies()) {
                add(host);
            }
        }
        do {
            measure();
        } while (!budget.interrupted() && (domainCount < file.minDomains() ? addDomain() : change()));
        int[] hosts = servesAll && domainCount >= file.minDomains() && count <= file.maxCopies()
                ? Arrays.copyOf(open, count)
                : FAILED.clone();
        while (count > 0) {
            drop(open[count - 1]);
        }
        Arrays.sort(hosts);
        return hosts;
    }

    private void setPenalty() {
        double most = 0;
        for (double cost : costs.opening) {
            most = cost > most && cost < Double.POSITIVE_INFINITY ? cost : most;
        }
        for (int i = 0; i < costs.file.readers().length; i++) {
            int[] hosts = costs.nearestFirst[costs.file.readers()[i]];
            most += hosts.length == 0
                    ? 0
                    : costs.weight(i) * costs.task.distances()[costs.file.readers()[i]][hosts[hosts.length - 1]];
        }
        penalty = most > 0 ? 2 * most : 1;
    }

    private void measure() {
        relief = relief.length < count * hostCount ? new double[2 * count * hostCount] : relief;
        Arrays.fill(relief, 0, count * hostCount, 0);
        Arrays.fill(gain, 0);
        Arrays.fill(loss, 0, count, 0);
        servesAll = true;
        int[] readers = costs.file.readers();
        for (int i = 0; i < readers.length; i++) {
            measure(costs.nearestFirst[readers[i]], costs.task.distances()[readers[i]], costs.weight(i));
        }
    }

    /** Only the hosts before a reader's second copy can matter to it. */
    private void measure(int[] hosts, double[] distance, double weight) {
        int first = 0;
        while (first < hosts.length && slotOf[hosts[first]] == NONE) {
            first++;
        }
        double best = first < hosts.length ? weight * distance[hosts[first]] : penalty;
        for (int i = 0; i < first; i++) {
            gain[hosts[i]] += best - weight * distance[hosts[i]];
        }
        if (first == hosts.length) {
            servesAll = false;
            return;
        }
        int second = first + 1;
        while (second < hosts.length && slotOf[hosts[second]] == NONE) {
            second++;
        }
        double next = second < hosts.length ? weight * distance[hosts[second]] : penalty;
        int slot = slotOf[hosts[first]];
        loss[slot] += next - best;
        for (int i = 0, row = slot * hostCount; i < second; i++) {
            relief[row + hosts[i]] += next - (i < first ? best : weight * distance[hosts[i]]);
        }
    }

    private boolean addDomain() {
        int best = NONE;
        for (int host = 0; host < hostCount; host++) {
            if (inDomain[domains[host]] == 0
                    && costs.opening[host] < Double.POSITIVE_INFINITY
                    && (best == NONE || profit(host) > profit(best))) {
                best = host;
            }
        }
        if (best != NONE) {
            add(best);
        }
        return best != NONE;
    }

    private double profit(int host) {
        return gain[host] - costs.opening[host];
    }

    /** Makes the best change, if there is one that gains more than rounding could feign. */
    private boolean change() {
        double best = 1e-13 * penalty * (1 + costs.file.readers().length);
        int in = NONE;
        int out = NONE;
        for (int host = 0; host < hostCount && count < costs.file.maxCopies(); host++) {
            if (slotOf[host] == NONE && profit(host) > best) {
                best = profit(host);
                in = host;
            }
        }
        for (int slot = costs.file.pinned().length; slot < count; slot++) {
            int old = open[slot];
            double saved = costs.opening[old] - loss[slot];
            boolean spare = inDomain[domains[old]] > 1 || domainCount > costs.file.minDomains();
            if (spare && saved > best) {
                best = saved;
                in = NONE;
                out = old;
            }
            for (int host = 0, row = slot * hostCount; host < hostCount; host++) {
                double swap = saved + profit(host) + relief[row + host];
                if (swap > best
                        && slotOf[host] == NONE
                        && (spare || domains[host] == domains[old] || inDomain[domains[host]] == 0)) {
                    best = swap;
                    in = host;
                    out = old;
                }
            }
        }
        if (out != NONE) {
            drop(out);
        }
        if (in != NONE) {
            add(in);
        }
        return in != NONE || out != NONE;
    }

    private void add(int host) {
        slotOf[host] = count;
        open[count++] = host;
        domainCount += inDomain[domains[host]]++ == 0 ? 1 : 0;
    }

    private void drop(int host) {
        int last = open[--count];
        open[slotOf[host]] = last;
        slotOf[last] = slotOf[host];
        slotOf[host] = NONE;
        domainCount -= --inDomain[domains[host]] == 0 ? 1 : 0;
    }
}
