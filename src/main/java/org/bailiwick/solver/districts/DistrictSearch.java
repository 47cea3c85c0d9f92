package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.districts.proof.DistrictProver;
import org.bailiwick.solver.districts.proof.Proof;

/**
 * Searches for the best district plan while a {@link DistrictProver} bounds it, and stops when they meet.
 *
 * <p>A step gives each of two lanes a fixed amount of counted work, and ends when both are done. The prover takes the
 * second lane while it has something to prove. Nothing depends on the clock, the limit or the number of threads, so a
 * seed and a number of steps always give the same plan.
 */
public final class DistrictSearch {
    private static final long STEP_WORK = 60 * Worker.WORK_PER_MILLISECOND;
    private static final long MOST_STEP_WORK_PER_UNIT = 10_000;
    private static final double SECONDS_BETWEEN_REPORTS = 0.25;

    /** Steps spent on a near miss when no plan exists, and on the shape of a plan that is optimal by counting. */
    private static final int CLOSING_STEPS = 5;

    /** Above so many units, a planner should not wait long for a near miss. */
    private static final int LARGE_MAP = 20_000;

    /** Above so many units, the prover gives bounds but hardly ever a proof. */
    private static final int PROVABLE_MAP = 1500;

    private final DistrictTask task;
    private final Budget budget;
    private final Region map;
    private final Exploration exploration;
    private final DistrictProver prover;
    private final Evidence evidence;

    /** After so many steps without a proof, the prover gets the second lane only every other step. */
    private final int proverFirstSteps;

    private long steps;
    private long lastWork;
    private double nextReport;

    private DistrictSearch(DistrictTask task, Budget budget) {
        this.task = task;
        this.budget = budget;
        map = priceSplits(task, Region.of(task));
        exploration = new Exploration(task, map);
        prover = new DistrictProver(Evidence.proofInput(task));
        evidence = new Evidence(task, map, prover.proof());
        // The prover is strongest for inertia on small maps, and knows nothing of splits or of locks other than
        // centers.
        boolean understood = map.criteria().splitPrice() == 0
                && IntStream.range(0, task.unitCount())
                        .allMatch(v -> task.locks()[v] == DistrictTask.NONE
                                || task.rules().get(task.locks()[v]).center() == v);
        proverFirstSteps =
                !understood ? 0 : task.objective() == Objective.INERTIA && task.unitCount() <= PROVABLE_MAP ? 200 : 40;
    }

    /** The task must have no more districts than units. */
    public static DistrictOutcome solve(DistrictTask task, Budget budget) {
        return solve(task, budget, 2);
    }

    static DistrictOutcome solve(DistrictTask task, Budget budget, int threads) {
        return new DistrictSearch(task, budget).run(threads);
    }

    /** A worker for the little that is done outside the lanes. */
    private static Worker steadyWorker() {
        return new Worker(new SplittableRandom(0), Budget.ofSteps(1, 0));
    }

    /** Sets the price of a split against what one district costs in a rough plan. */
    private static Region priceSplits(DistrictTask task, Region map) {
        if (map.criteria().groupSizes().length == 0) {
            return map;
        }
        int[] rough = Slices.sketch(map, steadyWorker());
        double total = task.objective() == Objective.LEAST_CHANGE
                ? task.totalPeople() / 10.0
                : Plan.of(map, rough).cost();
        double price = task.splitCost() * (total > 0 ? total : 1) / task.districtCount();
        return map.withCriteria(map.criteria().withSplitPrice(price));
    }

    private DistrictOutcome run(int threads) {
        if (IntStream.of(task.start()).anyMatch(label -> label >= 0)) {
            consider(task.start());
        }
        double reserve = Math.min(0.1 * budget.secondsLeft(), 0.05 + 4e-6 * task.unitCount());
        try (TwoCores cores = new TwoCores(budget, threads, reserve, this::reportIfDue)) {
            SplittableRandom seeds = new SplittableRandom(budget.seed());
            Lane first = exploration.newLane(new Worker(seeds.split(), cores.signal()));
            Lane second = exploration.newLane(new Worker(seeds.split(), cores.signal()));
            while (!isSettled() && budget.allowsStep(steps) && step(cores, first, second)) {
                steps++;
            }
        }
        report();
        return evidence.outcome(exploration.closest(), steps);
    }

    /** False when the step was interrupted, and has left no trace. */
    private boolean step(TwoCores cores, Lane first, Lane second) {
        // The first steps are short, so that a plan appears at once.
        long quota = Math.min(STEP_WORK, MOST_STEP_WORK_PER_UNIT * task.unitCount()) >> (2 * Math.max(0, 3 - steps));
        Future<Lane.Progress> searching = cores.start(exploration.job(first, steps, quota));
        Future<Runnable> assisting = cores.start(secondJob(second, quota, cores.signal()));
        Optional<Lane.Progress> searched = cores.await(searching);
        Optional<Runnable> assisted = cores.await(assisting);
        if (searched.isEmpty() || assisted.isEmpty()) {
            return false;
        }
        lastWork = searched.get().work();
        exploration.note(searched.get());
        assisted.get().run();
        exploration.endStep();
        evidence.noteBest(exploration.bestValid());
        return true;
    }

    /** The second lane's job. It returns what to do with its answer, should the step be completed. */
    private Callable<Runnable> secondJob(Lane lane, long quota, Budget signal) {
        Enumeration enumeration = steps == 1 && map.criteria().roundTo() == 0 ? Enumeration.of(map) : null;
        if (enumeration != null) {
            return () -> {
                Enumeration.Verdict verdict =
                        enumeration.run(exploration.ranking(), new Worker(new SplittableRandom(0), signal));
                return () -> accept(verdict);
            };
        }
        if (isProversTurn()) {
            Plan best = exploration.bestValid();
            long work = Math.max(quota, lastWork) * DistrictProver.WORK_PER_MILLISECOND / Worker.WORK_PER_MILLISECOND;
            return () -> {
                if (best != null) {
                    prover.offer(best.labels());
                }
                double offered = prover.proof().value();
                Proof proof = prover.advance(work, signal);
                return () -> accept(proof, offered);
            };
        }
        Callable<Lane.Progress> job = exploration.job(lane, steps, quota);
        return () -> {
            Lane.Progress progress = job.call();
            return () -> exploration.note(progress);
        };
    }

    private boolean isProversTurn() {

        return steps > 0
                && !evidence.proof().finished()
                && evidence.impossibility() == null
                && (steps < proverFirstSteps || steps % 2 == 0);
    }

    private void accept(Enumeration.Verdict verdict) {
        if (verdict.best() != null) {
            exploration.offer(verdict.best());
        }
        if (verdict.complete()) {
            evidence.noteEnumerated();
        }
    }

    private void accept(Proof proof, double offeredValue) {
        evidence.noteProof(proof);
        if (proof.plan() != null && proof.value() < offeredValue) {
            consider(proof.plan());
        }
    }

    /** Takes in a plan from outside the lanes, mended where it breaks a rule other than the bounds. */
    private void consider(int[] labels) {
        int[] mended = Mender.mend(map, labels, steadyWorker());
        if (mended != null) {
            exploration.offer(Plan.of(map, mended));
            evidence.noteBest(exploration.bestValid());
        }
    }

    private boolean isSettled() {
        if (evidence.impossibility() != null) {
            return steps >= (task.unitCount() > LARGE_MAP ? 1 : CLOSING_STEPS);
        }
        Plan best = exploration.bestValid();
        boolean unchanged = best != null && Arrays.equals(best.labels(), task.start());
        boolean shapeMatters =
                task.objective() == Objective.DEVIATION || (task.objective() == Objective.LEAST_CHANGE && !unchanged);
        return evidence.isFinal() || (evidence.isOptimal() && (!shapeMatters || steps >= CLOSING_STEPS));
    }

    private void reportIfDue() {
        if (budget.secondsSpent() >= nextReport) {
            report();
        }
    }

    private void report() {
        nextReport = budget.secondsSpent() + SECONDS_BETWEEN_REPORTS;
        String phase = exploration.bestValid() == null
                ? "looking for a valid plan"
                : evidence.proof().finished() ? "improving" : "improving and proving";
        budget.report(phase, evidence.objective(), evidence.bound());
    }
}
