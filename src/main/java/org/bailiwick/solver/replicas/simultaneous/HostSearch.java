package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.Hosting;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.Flow;
import org.bailiwick.solver.replicas.resilient.HostRows;
import org.bailiwick.solver.replicas.resilient.SoloReads;

/**
 * Simulated annealing for hosts. A move closes one or two, repairs the flow, and opens others where it falls short.  A placement must be known to exist. Long work throws {@link Cover.OutOfTime}.
 */
final class HostSearch {
    private static final double PAIR_CHANCE = 0.3;

    /** A move looks for spare flow among the computers of so many hosts, so that its work does not grow with the network. */
    private static final int HORIZON_IN_HOSTS = 10;

    /** The failures that last undid a move are tried first. */
    private static final int RECENT_FAILURES = 16;

    /** What a move costs beside its flows, in arcs. */
    private static final int MOVE_WORK = 100;

    private final JointTask joint;
    private final CoverTask task;
    private final Hosting hosting;
    private final Graph graph;
    private final Excuses excuses;
    private final SoloReads solo;
    private final HostRows rows;
    private final Budget budget;
    private final SplittableRandom random;
    private final BitSet hosts;
    private final JointReads intact;
    private final JointReads degraded;
    private final JointReads[] levels;
    private final HostChooser chooser;
    private final IntList toggled = new IntList();
    private final int[] recent = new int[RECENT_FAILURES];
    private int recentCount;

    /** The new hosts, in any order, and what they cost. */
    private final IntList movable = new IntList();

    private double cost;
    private BitSet best = new BitSet();
    private double bestCost = Double.POSITIVE_INFINITY;

    /** What the present move may still spend. */
    private double allowance = Double.POSITIVE_INFINITY;

    /** Begins with these hosts, and adds to them until they are valid. */
    HostSearch(
            JointTask joint, Excuses excuses, BitSet start, SoloReads solo, HostRows rows, long seed, Budget budget) {
        this.joint = joint;
        this.excuses = excuses;
        this.solo = solo;
        this.rows = rows;
        this.budget = budget;
        task = joint.alone();
        hosting = task.hosting();
        graph = task.network().graph();
        random = new SplittableRandom(seed);
        hosts = (BitSet) start.clone();
        intact = new JointReads(task, joint.draws(), hosts, budget);
        boolean alike = task.failures().isEmpty() || Arrays.equals(joint.draws(), joint.degradedDraws());
        degraded = alike ? intact : new JointReads(task, joint.degradedDraws(), hosts, budget);
        levels = alike ? new JointReads[] {intact} : new JointReads[] {intact, degraded};
        chooser = new HostChooser(task, hosts, rows, random);
        intact.serveAll();
        for (int v : Orders.descending(joint.draws())) {
            Cover.OutOfTime.check(budget);
            while (!intact.flow().satisfy(v)) {
                toggle(chooser.quickly(intact));
            }
            keep();
        }
        degraded.serveAll();
        surviveAll();
        keep();
        takeStock();
    }

    /** The cheapest valid hosts so far. */
    BitSet best() {
        return best;
    }

    double bestCost() {
        return bestCost;
    }

    private BitSet hosts() {
        return (BitSet) hosts.clone();
    }

    /** Arcs scanned so far. */
    long work() {
        return Arrays.stream(levels).mapToLong(level -> level.flow().work()).sum() + solo.work() + chooser.work();
    }

    /** Tries to close each new host without opening another, the least useful for its cost first. */
    void dropNeedless() {
        for (int host : hosts.stream()
                .filter(hosting::allowsNew)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> (double) intact.offer(v) / hosting.costs()[v]))
                .toList()) {
            exchange(new int[] {host}, 0, Flow.NO_HORIZON);
        }
    }

    /**
     * One random move. False when there is no host to move.
     *
     * @param heat what the move may add to the cost on average, as a share of what a host costs
     */
    boolean move(double heat) {
        if (movable.isEmpty()) {
            return false;
        }
        int first = movable.get(random.nextInt(movable.size()));
        int second = random.nextDouble() < PAIR_CHANCE ? hostNear(first) : first;
        int[] closed = second == first ? new int[] {first} : new int[] {first, second};
        double extra = heat * cost / movable.size() * -StrictMath.log(1 - random.nextDouble());
        exchange(
                closed,
                Arrays.stream(closed).mapToDouble(v -> hosting.costs()[v]).sum() + extra,
                (int) ((long) HORIZON_IN_HOSTS
                        * task.size()
                        / (movable.size() + hosting.existing().cardinality())));
        chooser.spend(MOVE_WORK);
        return true;
    }

    /** The first other new host on a random walk, or this one. */
    private int hostNear(int host) {
        int v = host;
        for (int step = 0; step < 64 && graph.degree(v) > 0; step++) {
            v = graph.head(graph.firstArc(v) + random.nextInt(graph.degree(v)));
            if (v != host && hosts.get(v) && hosting.allowsNew(v)) {
                return v;
            }
        }
        return host;
    }

    private void exchange(int[] closed, double mostCost, int horizon) {
        Cover.OutOfTime.check(budget);
        allowance = Double.POSITIVE_INFINITY;
        Arrays.stream(closed).forEach(this::toggle);
        allowance = mostCost * (1 + 1e-12);
        boolean valid = false;
        try {
            valid = serve(closed, horizon) && surviveNear(closed) && surviveAll();
        } finally {
            if (valid) {
                keep();
                takeStock();
            } else {
                Arrays.stream(levels).forEach(level -> level.flow().undo(0));
                while (!toggled.isEmpty()) {
                    hosts.flip(toggled.removeLast());
                }
            }
        }
    }

    private boolean serve(int[] closed, int horizon) {
        intact.flow().setHorizon(horizon);
        boolean served = intact.flow().satisfy(closed);
        while (!served) {
            int host = chooser.byTrial(intact, Failure.INTACT, closed, closed[0], allowance);
            if (host == HostChooser.NONE) {
                break;
            }
            toggle(host);
            served = intact.flow().satisfy(closed);
        }
        intact.flow().setHorizon(Flow.NO_HORIZON);
        return served && degraded.flow().satisfy(closed);
    }

    private boolean surviveNear(int[] closed) {
        return IntStream.range(0, Math.min(recentCount, RECENT_FAILURES)).allMatch(i -> survive(recent[i], closed[0]));
    }

    /** Another replica never hurts, so one sweep is enough. Reading alone and the number of domains come last. */
    private boolean surviveAll() {
        int avoided = toggled.isEmpty() || Double.isInfinite(allowance) ? HostChooser.NONE : toggled.get(0);
        for (int failure = 0; failure < task.failures().size(); failure++) {
            if (!survive(failure, avoided)) {
                recent[recentCount++ % RECENT_FAILURES] = failure;
                return false;
            }
        }
        if (joint.drawsInFull() && task.domains().least() <= 1 && !hosts.isEmpty()) {
            return true;
        }
        BitSet all = hosts();
        if (!joint.drawsInFull()) {
            solo.repair(all, rows);
        }
        rows.addDomains(all);
        chooser.spend(task.size());
        all.andNot(hosts);
        all.stream().forEach(this::toggle);
        return allowance >= 0;
    }

    private boolean survive(int failure, int avoided) {
        Flow flow = degraded.flow();
        if (failure % 64 == 0) {
            Cover.OutOfTime.check(budget);
        }
        chooser.spend(4);
        while (true) {
            int mark = flow.mark();
            int[] needy = degraded.fail(task.failure(failure), excuses.in(failure));
            boolean served = flow.satisfy(needy);
            int host = served ? HostChooser.NONE : chooser.byTrial(degraded, failure, needy, avoided, allowance);
            flow.undo(mark);
            if (host == HostChooser.NONE) {
                return served;
            }
            toggle(host);
        }
    }

    private void toggle(int host) {
        hosts.flip(host);
        toggled.add(host);
        for (JointReads level : levels) {
            if (hosts.get(host)) {
                level.open(host);
            } else {
                level.close(host);
            }
        }
        allowance -= hosts.get(host) ? hosting.costs()[host] : 0;
    }

    private void takeStock() {
        movable.clear();
        cost = 0;
        for (int v = hosts.nextSetBit(0); v >= 0; v = hosts.nextSetBit(v + 1)) {
            if (hosting.allowsNew(v)) {
                movable.add(v);
                cost += hosting.costs()[v];
            }
        }
        if (cost < bestCost) {
            best = hosts();
            bestCost = cost;
        }
    }

    private void keep() {
        toggled.clear();
        Arrays.stream(levels).forEach(level -> level.flow().keep());
    }
}
