package org.bailiwick.solver.centers.parametric;

import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.centers.cover.Effort;
import org.bailiwick.solver.centers.cover.SearchStopped;

/**
 * Closes the gap between the best plan and the bound by asking for covers at target values, be they radii or costs.
 * Quick searches bisect towards the optimum. Then the candidate just below the best plan gets ever longer searches and
 * proofs, in turn, since refuting that candidate proves the plan; while that fails, lower targets raise the bound.
 */
public final class Descent {
    public static final String METHOD = "covering over a growing subset of the demands: local search, bounds and MIP";

    /** Bisection stops within this fraction of the best plan. */
    private static final double CLOSE = 0.002;

    private static final int BOUND_PROBES = 5;
    private static final long QUICK_SEARCH = 3;
    private static final double PROOF_PER_SEARCH = 0.004;

    private final Goal goal;
    private final CandidateValues candidates;
    private final Budget budget;
    private double bound;
    /** The greatest target for which no plan is said to exist. */
    private double refuted = Double.NEGATIVE_INFINITY;
    /** Quick searches failed below this value. */
    private double floor;

    private long search = QUICK_SEARCH;
    /** Proofs that raise the bound aim at the middle of this part of the gap. */
    private double stride = 1;

    /** What is minimized. */
    public interface Goal {
        double best();

        /** Looks for a plan worth at most {@code target}, and keeps any improvement. */
        Status attempt(double target, Effort effort);
    }

    private Descent(Goal goal, CandidateValues candidates, double least, Budget budget) {
        this.goal = goal;
        this.candidates = candidates;
        this.budget = budget;
        bound = least;
        floor = least;
    }

    /** The budget less some time to measure and check the plan, which grows as the time spent on preparing does. */
    public static Budget searchShare(Budget budget) {
        double left = budget.secondsLeft();
        return budget.share(left > 0 ? Math.max(0.75, 1 - (0.02 + 2 * budget.secondsSpent()) / left) : 1);
    }

    /** Searches until the best plan is proven or the budget is spent, and returns the bound. */
    public static double run(Goal goal, CandidateValues candidates, double least, Budget budget) {
        Descent descent = new Descent(goal, candidates, least, budget);
        double bound;
        try {
            descent.close();
            bound = goal.best();
        } catch (SearchStopped stopped) {
            bound = descent.isOpen() ? descent.bound : goal.best();
        }
        if (goal.best() <= descent.refuted) {
            budget.addCaveat("A plan was found that the solver had ruled out, so nothing is proven from its answers.");
            return least;
        }
        return bound;
    }

    private void close() {
        while (isOpen()) {
            do {
                bisect();
            } while (candidates.anyBetween(floor, goal.best()) && floor < (1 - CLOSE) * goal.best());
            if (isOpen() && attempt(candidateBelowBest(), thorough()) == Status.UNKNOWN) {
                raiseBound();
                proveUpward();
                search *= 2;
                floor = Math.max(bound, (1 - 2 * CLOSE) * goal.best());
            }
        }
    }

    private void bisect() {
        if (floor >= goal.best()) {
            floor = Math.max(bound, (1 - 2 * CLOSE) * goal.best());
        }
        if (candidates.anyBetween(floor, goal.best())) {
            double target = candidates.between(floor, goal.best());
            if (attempt(target, new Effort(search, 0)) == Status.UNKNOWN) {
                floor = candidates.above(target);
            }
        }
    }

    private Effort thorough() {
        return new Effort(4 * search, 4 * search * PROOF_PER_SEARCH);
    }

    private double candidateBelowBest() {
        return Math.max(bound, candidates.below(goal.best()));
    }

    private void raiseBound() {
        double ceiling = candidateBelowBest();
        for (int probe = 0; probe < BOUND_PROBES && candidates.anyBetween(bound, ceiling); probe++) {
            double target = candidates.between(bound, ceiling);
            if (attempt(target, Effort.BOUND) != Status.INFEASIBLE) {
                ceiling = target;
            }
        }
    }

    /** Asks for proofs above the bound until one fails, and then for a smaller stride the next time. */
    private void proveUpward() {
        while (isOpen()) {
            double target = candidates.between(
                    bound, Math.max(candidates.above(bound), bound + stride * (goal.best() - bound)));
            if (attempt(
                            Math.min(target, candidateBelowBest()),
                            new Effort(search, thorough().proof()))
                    == Status.UNKNOWN) {
                stride = Math.max(0.25, stride / 2);
                return;
            }
        }
    }

    private Status attempt(double target, Effort effort) {
        Status status = goal.attempt(target, effort);
        if (status == Status.INFEASIBLE) {
            bound = candidates.above(target);
            floor = Math.max(floor, bound);
            refuted = Math.max(refuted, target);
        }
        budget.report(effort.proof() > 0 ? "proving" : "searching", goal.best(), Math.min(bound, goal.best()));
        return status;
    }

    private boolean isOpen() {
        return candidates.anyBetween(bound, goal.best());
    }
}
