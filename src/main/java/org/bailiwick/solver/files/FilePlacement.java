package org.bailiwick.solver.files;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.MipSolution;
import org.jspecify.annotations.Nullable;

/**
 * Places the files. A step is a few sweeps of the {@link PriceSearch}, a {@link Fitting} and a bound. A small task then goes to
 * the {@link FileProgram}. Every file must have hosts enough for its own rules, and the pinned copies must fit.
 */
public final class FilePlacement {
    private static final int FIRST_SWEEPS = 3;
    private static final int SWEEPS_PER_STEP = 8;

    /** The prices have settled after so many steps, or after the first few where an integer program follows. */
    private static final int MOST_STEPS = 12;

    private static final int STEPS_BEFORE_PROGRAM = 4;

    /** Beyond so many variables, the engine does not get past its first linear program. */
    private static final long LARGEST_PROGRAM = 120_000;

    private static final int FILES_PER_JOB = 512;

    /**
     * @param best keeps every rule; null if none was found
     * @param bound infinite if it is proven that there is none
     * @param nearest the least objective found that kept all but the limit on the objective; NaN if none did
     * @param steps 0 where the clock stopped an integer program
     */
    public record Outcome(@Nullable Allocation best, double bound, double nearest, long steps, String method) {}

    private final FileTask task;
    private final Budget budget;
    private final FileCosts costs;
    private final PriceSearch search;
    private @Nullable Allocation best;
    private double bound;
    private long steps;

    public FilePlacement(FileTask task, Budget budget) {
        this.task = task;
        this.budget = budget;
        costs = new FileCosts(task, budget);
        search = new PriceSearch(costs);
    }

    /** Searches until the result is proven, or the steps or this share of the time are used up. */
    public Outcome solve(double share) {
        Budget limit = budget.share(share);
        boolean small = FileProgram.size(task) <= LARGEST_PROGRAM;
        while (steps < (small ? STEPS_BEFORE_PROGRAM : MOST_STEPS)
                && !isSettled()
                && limit.allowsStep(steps)
                && step(limit)) {
            steps++;
            budget.report("pricing disks", best == null ? Double.NaN : best.objective(), bound);
        }
        String method = "prices on the disks, with a Lagrangean bound";
        if (small && !isSettled() && limit.allowsStep(steps)) {
            solveExactly(limit);
            method = "prices on the disks, and an integer program";
        }
        offer(Allocation.ofToday(task));
        double nearest = best == null ? Double.NaN : best.objective();
        return new Outcome(
                isValid(best) ? best : null,
                Allocation.isWithin(bound, task.objectiveLimit()) ? bound : Double.POSITIVE_INFINITY,
                nearest,
                steps,
                method);
    }

    private boolean isValid(@Nullable Allocation allocation) {
        return allocation != null && Allocation.isWithin(allocation.objective(), task.objectiveLimit());
    }

    private boolean isSettled() {
        return !Allocation.isWithin(bound, task.objectiveLimit())
                || (best != null && best.objective() - bound <= 1e-9 * bound);
    }

    /** False when it was interrupted, and has left no trace. */
    private boolean step(Budget limit) {
        int sweeps = steps == 0 ? FIRST_SWEEPS : SWEEPS_PER_STEP;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            if (!search.sweep(steps >= 2 && sweep == 0, limit)) {
                return false;
            }
        }
        Prices prices = search.prices();
        Allocation fitted = search.allocation().copy();
        Fitting fitting = new Fitting(costs, fitted, search.negligible(), limit);
        if (fitting.evict(prices)) {
            fitting.fill(prices);
        } else if (steps > 0) {
            search.leaveMoreRoom();
        }
        double proven = boundAt(prices, limit);
        if (limit.interrupted()) {
            // A first placement is worth more than steps that repeat it.
            best = best == null && fitted.fits() ? fitted : best;
            steps = fitted.equals(best) ? 0 : steps;
            return false;
        }
        offer(fitted);
        bound = Math.max(bound, proven);
        return true;
    }

    private void offer(Allocation allocation) {
        if (allocation.fits()
                && (best == null
                        || allocation.objective() < best.objective()
                        || (allocation.objective() == best.objective() && allocation.other() < best.other()))) {
            best = allocation;
        }
    }

    /** What all files cost at least at these prices, less what the disks and the limit are worth. */
    private double boundAt(Prices prices, Budget limit) {
        int count = task.files().size();
        double[] sums = IntStream.range(0, (count - 1) / FILES_PER_JOB + 1)
                .parallel()
                .mapToDouble(job -> {
                    FileCosts own = costs.forAnotherThread();
                    FileLocation location = new FileLocation(own);
                    FileBound file = new FileBound(own);
                    double sum = 0;
                    for (int index = job * FILES_PER_JOB;
                            index < Math.min(count, (job + 1) * FILES_PER_JOB) && !limit.interrupted();
                            index++) {
                        prices.apply(own, index);
                        int[] good = location.improve(search.allocation().hosts(index), limit);
                        sum += (double) own.file.size()
                                * file.of(FileLocation.isFailed(good) ? new int[0] : good, limit);
                    }
                    return sum;
                })
                .toArray();
        double worth = (prices.other() > 0 ? prices.other() * task.otherLimit() : 0)
                + IntStream.range(0, task.hostCount())
                        .mapToDouble(host -> prices.disks()[host] * (double) task.storage()[host])
                        .sum();
        return Arrays.stream(sums).sum() * (1 - 1e-10) - worth * (1 + 2e-10);
    }

    private void solveExactly(Budget limit) {
        Allocation start = isValid(best) ? best : null;
        FileProgram program = new FileProgram(task, start);
        MipSolution solution =
                program.model().solve(start == null ? Double.POSITIVE_INFINITY : start.objective(), steps, limit);
        steps = solution.steps() == 0 ? 0 : steps + solution.steps();
        bound = Math.max(bound, solution.bound());
        if (solution.status().hasPlan()) {
            Allocation found = program.allocation(solution);
            if (found.fits()) {
                new Fitting(costs, found, search.negligible(), budget).fill(search.negligible());
                offer(found);
                // The engine's own sum is only as exact as its tolerances.
                boolean agrees = Math.abs(found.objective() - solution.objective()) <= 1e-6 * found.objective();
                bound = solution.status() == Status.OPTIMAL && agrees ? found.objective() : bound;
            }
        }
    }
}
