package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.solver.districts.proof.DistrictProver;
import org.bailiwick.solver.districts.proof.Proof;
import org.bailiwick.solver.districts.proof.ProofInput;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the best district plan while a {@link DistrictProver} bounds it, and stops when they meet.
 *
 * <p>A step gives each of two lanes a fixed amount of counted work, and ends when both are done. The prover takes the
 * second lane while it has something to prove. Nothing depends on the clock, the limit or the number of threads, so a
 * seed and a number of steps always give the same plan.
 */
public final class DistrictSearch {
    private static final long STEP_WORK = 60 * Worker.WORK_PER_MILLISECOND;
    private static final double SECONDS_BETWEEN_REPORTS = 0.25;

    /** After so many steps without a proof, the prover gets the second lane only every other step. */
    private static final int PROVER_FIRST_STEPS = 200;

    /** Steps spent on a near miss when no plan exists, and on the shape of a plan that is optimal by counting. */
    private static final int CLOSING_STEPS = 5;

    private final DistrictTask task;
    private final Budget budget;
    private final Region map;
    private final Appraisal appraisal;
    private final Exploration exploration;
    private final DistrictProver prover;
    private final double countingBound;
    private final boolean noChoice;
    private Proof proof;
    private @Nullable Plan best;
    private DistrictOutcome.@Nullable Districts appraised;
    private boolean freeOfSplits;
    private long steps;
    private long lastWork;
    private double nextReport;

    private DistrictSearch(DistrictTask task, Budget budget) {
        this.task = task;
        this.budget = budget;
        map = priceSplits(task, Region.of(task));
        appraisal = new Appraisal(task, map);
        countingBound = (double) appraisal.countingBound();
        noChoice = appraisal.leavesNoChoice();
        exploration = new Exploration(task, map);
        prover = new DistrictProver(proofInput());
        proof = prover.proof();
    }

    public static DistrictOutcome solve(DistrictTask task, Budget budget) {
        return solve(task, budget, 2);
    }

    static DistrictOutcome solve(DistrictTask task, Budget budget, int threads) {
        DistrictSearch search = new DistrictSearch(task, budget);
        search.run(threads);
        return search.outcome();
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
        int[] rough = Mender.mend(map, Slices.sketch(map, steadyWorker()), steadyWorker());
        double total = task.objective() == Objective.LEAST_CHANGE
                ? task.totalPeople() / 10.0
                : Plan.of(map, rough == null ? roundRobin(map) : rough).cost();
        double price = task.splitCost() * Math.max(total, 1) / task.districtCount();
        return map.withCriteria(map.criteria().withSplitPrice(price));
    }

    private static int[] roundRobin(Region map) {
        return IntStream.range(0, map.units().count())
                .map(v -> v % map.districtCount())
                .toArray();
    }

    private ProofInput proofInput() {
        ProofInput.Goal goal = switch (task.objective()) {
            case INERTIA -> ProofInput.Goal.INERTIA;
            case CUT_EDGES -> ProofInput.Goal.CUT_EDGES;
            case DEVIATION -> ProofInput.Goal.DEVIATION;
            case POLSBY_POPPER, LEAST_CHANGE -> ProofInput.Goal.ANY_PLAN;
        };
        return new ProofInput(
                task.graph(),
                task.people(),
                task.footprints().x(),
                task.footprints().y(),
                task.roundDistanceTo(),
                map.bounds().min(),
                map.bounds().max(),
                task.rules().stream()
                        .mapToInt(rule -> rule.center() == NONE ? ProofInput.FREE : rule.center())
                        .toArray(),
                goal);
    }

    private void run(int threads) {
        if (IntStream.of(task.start()).anyMatch(label -> label >= 0)) {
            consider(task.start());
        }
        double reserve = Math.min(0.1 * budget.secondsLeft(), 0.05 + 1.5e-6 * task.unitCount());
        try (TwoCores cores = new TwoCores(budget, threads, reserve, this::reportIfDue)) {
            SplittableRandom seeds = new SplittableRandom(budget.seed());
            Lane first = exploration.newLane(new Worker(seeds.split(), cores.signal()));
            Lane second = exploration.newLane(new Worker(seeds.split(), cores.signal()));
            while (!isSettled() && budget.allowsStep(steps) && step(cores, first, second)) {
                steps++;
            }
        }
        report();
    }

    /** False when the step was interrupted, and has left no trace. */
    private boolean step(TwoCores cores, Lane first, Lane second) {
        // The first steps are short, so that a plan appears at once.
        long quota = STEP_WORK >> (2 * Math.max(0, 3 - steps));
        Plan offered = best;
        long proverWork = Math.max(quota, lastWork) * DistrictProver.WORK_PER_MILLISECOND / Worker.WORK_PER_MILLISECOND;
        List<Lane.Progress> progress = new ArrayList<>();
        Proof advanced = proof;
        try {
            Future<Lane.Progress> searching = cores.start(exploration.job(first, steps, quota));
            if (isProversTurn()) {
                advanced = cores.await(cores.start(() -> {
                    if (offered != null) {
                        prover.offer(offered.labels());
                    }
                    return prover.advance(proverWork, cores.signal());
                }));
            } else {
                progress.add(cores.await(cores.start(exploration.job(second, steps, quota))));
            }
            progress.add(cores.await(searching));
        } catch (CancellationException interrupted) {
            return false;
        }
        lastWork = progress.get(progress.size() - 1).work();
        exploration.absorb(progress);
        boolean proverFound = advanced.value() < proof.value();
        proof = advanced;
        noteBest();
        if (proverFound
                && proof.plan() != null
                && (offered == null || !Arrays.equals(proof.plan(), offered.labels()))) {
            consider(proof.plan());
        }
        return true;
    }

    private boolean isProversTurn() {
        boolean early = steps < PROVER_FIRST_STEPS && map.criteria().splitPrice() == 0;
        return steps > 0 && !proof.finished() && proof.impossibility() == null && (early || steps % 2 == 0);
    }

    /** Takes in a plan from outside the lanes, mended where it breaks a rule other than the bounds. */
    private void consider(int[] labels) {
        int[] mended = Mender.mend(map, labels, steadyWorker());
        if (mended != null) {
            exploration.offer(Plan.of(map, mended));
            noteBest();
        }
    }

    private void noteBest() {
        Plan valid = exploration.bestValid();
        if (valid != null && !valid.equals(best)) {
            best = valid;
            appraised = appraisal.of(valid);
            freeOfSplits = appraisal.isFreeOfSplits(valid);
        }
    }

    private boolean isSettled() {
        if (proof.impossibility() != null) {
            return steps >= CLOSING_STEPS;
        }
        boolean shapeMatters = task.objective() == Objective.LEAST_CHANGE || task.objective() == Objective.DEVIATION;
        return isOptimal() && (noChoice || !shapeMatters || steps >= CLOSING_STEPS);
    }

    private boolean isOptimal() {
        if (appraised == null) {
            return false;
        }
        double objective = appraised.objective();
        boolean met =
                objective <= countingBound / appraisal.scale() || proof.provesOptimal(objective * appraisal.scale());
        return noChoice || (met && freeOfSplits);
    }

    private double bound() {
        double bound = Math.max(proof.bound(), countingBound) / appraisal.scale();
        if (appraised != null && isOptimal()) {
            return appraised.objective();
        }
        return bound > 0 ? Math.min(bound, appraised == null ? bound : appraised.objective()) : Double.NaN;
    }

    private void reportIfDue() {
        if (budget.secondsSpent() >= nextReport) {
            report();
        }
    }

    private void report() {
        nextReport = budget.secondsSpent() + SECONDS_BETWEEN_REPORTS;
        String phase = appraised == null
                ? "looking for a valid plan"
                : proof.finished() ? "improving" : "improving and proving";
        budget.report(phase, appraised == null ? Double.NaN : appraised.objective(), bound());
    }

    private DistrictOutcome outcome() {
        Plan closest = exploration.closest();
        return new DistrictOutcome(
                appraised,
                appraised == null && closest != null ? closest.people() : null,
                proof.impossibility(),
                bound(),
                isOptimal(),
                method(),
                steps);
    }

    private String method() {
        if (noChoice) {
            return "the only plan that the rules allow";
        }
        if (proof.impossibility() != null) {
            return proof.method();
        }
        String proven = proof.bound() > countingBound ? proof.method() : countingBound > 0 ? "counting people" : "";
        return "simulated annealing with regional redrawing" + (proven.isEmpty() ? "" : "; bound by " + proven);
    }
}
