package org.bailiwick.solver.replicas.simultaneous;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.MipModel;
import org.bailiwick.solver.mip.MipSolution;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.Hosting;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.HostRow;
import org.bailiwick.solver.replicas.resilient.HostRows;
import org.bailiwick.solver.replicas.resilient.Hosts;
import org.bailiwick.solver.replicas.resilient.SoloReads;

/**
 * The cheapest hosts that all can read at once. The {@link Relaxation} gives a bound and a start, and the {@link HostSearch}
 * placements and starved regions. An integer program with those regions, and with flows for the failures that its earlier
 * choices missed, closes the gap where it can. A placement must exist.
 */
public final class SimultaneousCover {
    /** Arcs that the local search scans before the first integer program, for each link and at most. */
    private static final long FIRST_WORK_PER_LINK = 25_000;

    private static final long MOST_FIRST_WORK = 100_000_000;

    /** Beyond so many flow variables, further failures get only rows. */
    private static final int MOST_FLOWS = 30_000;

    private static final int FAILURES_PER_ROUND = 6;

    /** The annealing cools from here to 0. */
    private static final double FIRST_HEAT = 0.1;

    /** The relaxation's bound, and then its dive, each take at most this share of the time left. */
    private static final double SHARE_FOR_RELAXATION = 0.3;

    private final JointTask joint;
    private final CoverTask task;
    private final Hosting hosting;
    private final Excuses excuses;
    private final Budget budget;
    private final SoloReads solo;
    private final HostRows rows;
    private final Set<Integer> modelled = new TreeSet<>(Set.of(Failure.INTACT));
    private HostSearch search;
    private BitSet best;
    private double bound;
    private long steps;
    private boolean repeatable = true;

    /** Finds a first placement, or throws {@link Cover.OutOfTime}. */
    public SimultaneousCover(JointTask joint, Excuses excuses, Budget budget) {
        this.joint = joint;
        this.excuses = excuses;
        this.budget = budget;
        task = joint.alone();
        hosting = task.hosting();
        solo = new SoloReads(task, false, budget);
        rows = new HostRows(task);
        search = searchFrom(hosting.existing());
        best = search.best();
    }

    private HostSearch searchFrom(BitSet hosts) {
        return new HostSearch(joint, excuses, hosts, solo, rows, budget.seed() + steps, budget);
    }

    /** Improves the first placement until it is proven, or the steps or this share of the time left are used up. */
    public Hosts improve(double share) {
        Budget limit = budget.share(share);
        double ownBound = countingBound();
        bound = ownBound;
        try {
            search.dropNeedless();
            keepIfBetter();
            Relaxation relaxation = new Relaxation(joint, budget.seed());
            ownBound = Math.max(ownBound, timed(limit, part -> relaxation.bound(hosting.cost(best), part)));
            bound = ownBound;
            budget.report("moving replicas", hosting.cost(best), bound);
            if (!placement().isOptimal()) {
                startFrom(timed(limit, relaxation::dive));
                anneal(limit);
            }
            ownBound = Math.max(ownBound, rows.packingBound());
            bound = ownBound;
            steps = 1;
            while (!placement().isOptimal() && limit.allowsStep(steps) && round(limit)) {
                budget.report("choosing hosts", hosting.cost(best), bound);
            }
        } catch (Cover.OutOfTime stopped) {
            repeatable = false;
            keepIfBetter();
        }
        if (bound > hosting.cost(best) * (1 + 1e-9)) {
            // A later plan has undercut an earlier round's optimum, so that was none.
            bound = ownBound;
        }
        return placement();
    }

    private <T> T timed(Budget limit, Function<Budget, T> work) {
        Budget part = limit.share(SHARE_FOR_RELAXATION);
        T result = work.apply(part);
        repeatable &= !part.interrupted();
        return result;
    }

    private void startFrom(BitSet hosts) {
        search = searchFrom(hosts);
        search.dropNeedless();
        keepIfBetter();
    }

    private void anneal(Budget limit) {
        long work =
                Math.min(MOST_FIRST_WORK, FIRST_WORK_PER_LINK * task.network().capacities().length);
        long end = search.work() + work;
        while (search.work() < end
                && search.bestCost() > bound
                && search.move(FIRST_HEAT * (double) (end - search.work()) / (double) work)) {
            Cover.OutOfTime.check(limit);
        }
        startFrom(search.best());
        budget.report("choosing hosts", hosting.cost(best), bound);
    }

    private Hosts placement() {
        return new Hosts(best, hosting.cost(best), Math.min(hosting.cost(best), bound), repeatable ? steps : 0);
    }

    private void keepIfBetter() {
        best = hosting.cost(search.best()) < hosting.cost(best) ? search.best() : best;
    }

    /** Solves the program and learns from its choice. False when another round would be no different. */
    private boolean round(Budget limit) {
        MipModel model = rows.program(best);
        FlowProgram.addFlows(model, joint, excuses, modelled, best, budget);
        MipSolution solution = solveWhileSearching(model, limit);
        bound = Math.max(bound, solution.bound());
        repeatable &= solution.steps() > 0;
        steps += solution.steps();
        if (!solution.status().hasPlan() || solution.objective() >= hosting.cost(best)) {
            return false;
        }
        BitSet hosts = hosting.chosenIn(solution);
        int known = rows.count();
        learnFrom(hosts);
        startFrom(hosts);
        return solution.status() == Status.OPTIMAL && rows.count() > known;
    }

    /**
     * A copy of the local search goes on meanwhile. What it finds depends on the clock, so it counts only if the clock stops
     * the program too.
     */
    private MipSolution solveWhileSearching(MipModel model, Budget limit) {
        double inHand = hosting.cost(best);
        CompletableFuture<MipSolution> solving = CompletableFuture.supplyAsync(
                () -> model.solve(inHand, steps, limit), job -> new Thread(job, "replica-program").start());
        HostSearch meanwhile = null;
        try {
            if (Double.isFinite(budget.secondsLeft())) {
                meanwhile = new HostSearch(
                        joint,
                        excuses,
                        best,
                        new SoloReads(task, false, budget),
                        new HostRows(task),
                        budget.seed(),
                        budget);
                double seconds = Math.max(Double.MIN_NORMAL, limit.secondsLeft());
                double reported = inHand;
                while (!solving.isDone() && meanwhile.move(FIRST_HEAT * Math.max(0, limit.secondsLeft()) / seconds)) {
                    if (meanwhile.bestCost() < reported) {
                        reported = meanwhile.bestCost();
                        budget.report("choosing hosts", reported, bound);
                    }
                }
            }
        } catch (Cover.OutOfTime stopped) {
            repeatable = false;
        }
        MipSolution solution = solving.join();
        if (solution.steps() == 0 && meanwhile != null && meanwhile.bestCost() < inHand) {
            best = meanwhile.best();
        }
        return solution;
    }

    /** Rules a choice out if it is not valid. */
    private void learnFrom(BitSet hosts) {
        List<Congestion> missed =
                Congestion.find(joint, excuses, hosts, task.failures().size() + 1, budget);
        for (Congestion congestion : missed) {
            int[] others = IntStream.of(congestion.region())
                    .filter(v -> task.mayHost(v) && !hosts.get(v))
                    .toArray();
            rows.add(HostRow.oneOf(others, congestion.region()[0], congestion.failure()));
        }
        missed.stream()
                .sorted(Comparator.comparingLong(congestion -> -congestion.lack()))
                .limit(FAILURES_PER_ROUND)
                .forEach(congestion -> {
                    if ((long) modelled.size() * task.network().capacities().length < MOST_FLOWS) {
                        modelled.add(congestion.failure());
                    }
                });
    }

    /** The replicas must give all that is drawn, and each gives no more than its own draw and what its links carry. */
    private double countingBound() {
        JointReads reads = new JointReads(task, joint.draws(), hosting.existing(), budget);
        double lack = -IntStream.range(0, task.size())
                .mapToDouble(v -> (double) reads.flow().balance(v))
                .sum();
        double cost = 0;
        for (int v : IntStream.range(0, task.size())
                .filter(v -> hosting.allowsNew(v) && reads.offer(v) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> hosting.costs()[v] / (double) reads.offer(v)))
                .toList()) {
            cost += hosting.costs()[v] * Math.max(0, Math.min(1, lack / (double) reads.offer(v)));
            lack -= (double) reads.offer(v);
        }
        return hosting.roundedUp(cost * (1 - 1e-9));
    }
}
