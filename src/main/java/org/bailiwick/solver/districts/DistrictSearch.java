package org.bailiwick.solver.districts;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.proof.DistrictProver;
import org.bailiwick.solver.districts.proof.Proof;
import org.bailiwick.solver.districts.search.ExhaustiveSearch;
import org.bailiwick.solver.districts.search.NeighborhoodSearch;
import org.bailiwick.solver.districts.search.RestartPolicy;
import org.bailiwick.solver.districts.splits.SplitBound;
import org.bailiwick.solver.districts.start.ContiguityRepair;
import org.bailiwick.solver.districts.state.Region;
import org.bailiwick.solver.districts.state.SearchContext;
import org.bailiwick.solver.districts.state.SearchTuning;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the best district plan while a {@link DistrictProver} bounds it, and stops when they meet.
 *
 * <p>A step gives each of two jobs a fixed amount of counted work, and ends when both are done. The prover takes the
 * second job while it has something to prove. Nothing depends on the clock, the limit or the number of threads, so a
 * seed and a number of steps always give the same plan.
 */
public final class DistrictSearch {
    private static final double SECONDS_BETWEEN_REPORTS = 0.25;

    private final DistrictTask task;
    private final Budget budget;
    private final Region map;
    private final RestartPolicy restarts;
    private final DistrictProver prover;
    private final @Nullable SplitBound splitBound;
    private final OptimalityTracker optimality;

    /** After so many steps without a proof, the prover gets the second job only every other step. */
    private final int proverFirstSteps;

    private long steps;
    private long lastWork;
    private double nextReport;

    private DistrictSearch(DistrictTask task, Budget budget) {
        this.task = task;
        this.budget = budget;
        map = Regions.of(task);
        restarts = new RestartPolicy(
                map,
                task.start(),
                switch (task.objective()) {
                    case DEVIATION -> RestartPolicy.Priority.LEAST_SPREAD;
                    case SPLITS -> RestartPolicy.Priority.FEWEST_PARTS;
                    default -> RestartPolicy.Priority.NONE;
                });
        splitBound = map.criteria().countsParts() ? new SplitBound(map) : null;
        prover = new DistrictProver(OptimalityTracker.proofInput(task));
        optimality = new OptimalityTracker(task, map, prover.proof());
        proverFirstSteps = proverFirstSteps(task, map);
        if (splitBound != null) {
            optimality.noteSplitBound(splitBound);
        }
    }

    /** The prover knows nothing of prices, goals and nests, or of locks other than centers. */
    private static int proverFirstSteps(DistrictTask task, Region map) {
        boolean understood = !map.criteria().pricesSplits()
                && !task.weighsShapeOrBalance()
                && task.goals().isEmpty()
                && task.nests().length == 0
                && task.objective() != Objective.SPLITS
                && IntStream.range(0, task.unitCount())
                        .allMatch(v -> task.locks()[v] == DistrictTask.NONE
                                || task.rules().get(task.locks()[v]).center() == v);
        if (!understood) {
            return 0;
        }
        boolean strong = task.objective() == Objective.INERTIA && task.unitCount() <= SearchTuning.PROVABLE_MAP;
        return strong ? SearchTuning.STRONG_PROVER_STEPS : SearchTuning.WEAK_PROVER_STEPS;
    }

    /** The task must have no more districts than units. */
    public static DistrictOutcome solve(DistrictTask task, Budget budget) {
        return solve(task, budget, 2);
    }

    static DistrictOutcome solve(DistrictTask task, Budget budget, int threads) {
        return new DistrictSearch(task, budget).run(threads);
    }

    private DistrictOutcome run(int threads) {
        if (IntStream.of(task.start()).anyMatch(label -> label >= 0)) {
            consider(task.start());
        }
        double reserve = Math.min(0.1 * budget.secondsLeft(), 0.05 + 4e-6 * task.unitCount());
        try (StepExecutor executor = new StepExecutor(budget, threads, reserve, this::reportIfDue)) {
            SplittableRandom seeds = new SplittableRandom(budget.seed());
            SearchContext first = new SearchContext(seeds.split(), executor.signal());
            SearchContext second = new SearchContext(seeds.split(), executor.signal());
            while (!isSettled() && budget.allowsStep(steps) && step(executor, first, second)) {
                steps++;
            }
        }
        report();
        return optimality.outcome(restarts, steps);
    }

    /** False when the step was interrupted, and has left no trace. */
    private boolean step(StepExecutor executor, SearchContext first, SearchContext second) {
        long quota = Math.min(SearchTuning.STEP_WORK, SearchTuning.MOST_STEP_WORK_PER_UNIT * task.unitCount())
                >> (2 * Math.max(0, SearchTuning.SHORT_STEPS - steps));
        Future<NeighborhoodSearch.Progress> searching = executor.start(restarts.job(first, steps, quota));
        Future<Runnable> assisting = executor.start(secondJob(second, quota, executor.signal()));
        Optional<NeighborhoodSearch.Progress> searched = executor.await(searching);
        Optional<Runnable> assisted = executor.await(assisting);
        if (searched.isEmpty() || assisted.isEmpty()) {
            return false;
        }
        lastWork = searched.get().work();
        restarts.note(searched.get());
        assisted.get().run();
        restarts.endStep();
        optimality.noteBest(restarts.bestValid());
        return true;
    }

    /** The second job of a step. It returns what to do with its answer, should the step be completed. */
    private Callable<Runnable> secondJob(SearchContext context, long quota, Budget signal) {
        ExhaustiveSearch exhaustive = steps == 1 && map.criteria().roundTo() == 0 ? ExhaustiveSearch.of(map) : null;
        if (exhaustive != null) {
            return () -> {
                ExhaustiveSearch.Verdict verdict =
                        exhaustive.run(restarts.ranking(), new SearchContext(new SplittableRandom(0), signal));
                return () -> accept(verdict);
            };
        }
        SplitBound splits = splitBound;
        if (splits != null && isSplitBoundsTurn(splits)) {
            long work = Math.max(quota, lastWork);
            return () -> {
                splits.advance(work, context);
                return () -> optimality.noteSplitBound(splits);
            };
        }
        if (isProversTurn()) {
            Plan best = restarts.bestBalanced();
            long work = Math.max(quota, lastWork)
                    * DistrictProver.WORK_PER_MILLISECOND
                    / SearchContext.WORK_PER_MILLISECOND;
            return () -> {
                if (best != null) {
                    prover.offer(best.labels());
                }
                double offered = prover.proof().value();
                Proof proof = prover.advance(work, signal);
                return () -> accept(proof, offered);
            };
        }
        Callable<NeighborhoodSearch.Progress> job = restarts.job(context, steps, quota);
        return () -> {
            NeighborhoodSearch.Progress progress = job.call();
            return () -> restarts.note(progress);
        };
    }

    /** Under a cap, the bound serves only to prove that no plan meets it. */
    private boolean isSplitBoundsTurn(SplitBound splits) {
        return steps > 0
                && !splits.finished()
                && !optimality.isOptimal()
                && (task.objective() == Objective.SPLITS || restarts.bestValid() == null);
    }

    private boolean isProversTurn() {
        return steps > 0
                && !optimality.proof().finished()
                && optimality.impossibility() == null
                && (steps < proverFirstSteps || steps % 2 == 0);
    }

    private void accept(ExhaustiveSearch.Verdict verdict) {
        if (verdict.best() != null) {
            restarts.offer(verdict.best());
        }
        if (verdict.complete()) {
            optimality.noteEnumerated();
        }
    }

    private void accept(Proof proof, double offeredValue) {
        optimality.noteProof(proof);
        if (proof.plan() != null && proof.value() < offeredValue) {
            consider(proof.plan());
        }
    }

    /** Takes in a plan from outside the neighborhood searches, repaired where it breaks a rule other than the bounds. */
    private void consider(int[] labels) {
        int[] repaired = ContiguityRepair.repair(map, labels, SearchContext.steady());
        if (repaired != null) {
            restarts.offer(Plan.of(map, repaired));
            optimality.noteBest(restarts.bestValid());
        }
    }

    private boolean isSettled() {
        if (optimality.impossibility() != null) {
            return steps >= (task.unitCount() > SearchTuning.LARGE_MAP ? 1 : SearchTuning.CLOSING_STEPS);
        }
        if (task.objective() == Objective.SPLITS) {
            return optimality.isFinal() || (optimality.isOptimal() && restarts.isBestPolished());
        }
        Plan best = restarts.bestValid();
        boolean unchanged = best != null && Arrays.equals(best.labels(), task.start());
        boolean shapeMatters =
                task.objective() == Objective.DEVIATION || (task.objective() == Objective.LEAST_CHANGE && !unchanged);
        return optimality.isFinal()
                || (optimality.isOptimal() && (!shapeMatters || steps >= SearchTuning.CLOSING_STEPS));
    }

    private void reportIfDue() {
        if (budget.secondsSpent() >= nextReport) {
            report();
        }
    }

    private void report() {
        nextReport = budget.secondsSpent() + SECONDS_BETWEEN_REPORTS;
        String improving = optimality.proof().finished() ? "improving" : "improving and proving";
        String phase = restarts.bestValid() == null ? "looking for a valid plan" : improving;
        budget.report(phase, optimality.objective(), optimality.bound());
    }
}
