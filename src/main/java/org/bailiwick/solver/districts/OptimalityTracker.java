package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Words;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.goals.SplitCap;
import org.bailiwick.solver.districts.proof.Impossibility;
import org.bailiwick.solver.districts.proof.Proof;
import org.bailiwick.solver.districts.proof.ProofInput;
import org.bailiwick.solver.districts.search.RestartPolicy;
import org.bailiwick.solver.districts.splits.SplitBound;
import org.bailiwick.solver.districts.state.Region;
import org.jspecify.annotations.Nullable;

/** The best valid plan of a search, and what is proven about it by counting, by enumeration or by the prover. */
final class OptimalityTracker {
    private static final Impossibility NO_COMPLETION = new Impossibility(
            "exhausted",
            new int[0],
            "Every way to assign the units was tried, and none gives connected districts within the bounds."
                    + " Widen the bounds, or loosen any locks and centers.");

    private static final Impossibility NO_COMPLETION_WITH_GOALS = new Impossibility(
            "exhausted",
            new int[0],
            "Every way to assign the units was tried, and none gives connected districts that are within the bounds and meet the goals."
                    + " Loosen the goals, the bounds, or any locks and centers.");

    private final DistrictTask task;
    private final ObjectiveEvaluator evaluator;
    /** Whether the search weighs anything against the objective, so that its best plan need not have the least. */
    private final boolean weighs;

    private final double deviationPrice;

    private double countingBound;
    private String countingMethod = "counting";
    private @Nullable Impossibility tooManySplits;
    private Proof proof;
    private boolean enumerated;
    private @Nullable Plan best;
    private DistrictOutcome.@Nullable Districts evaluated;
    private boolean freeOfPrices;

    OptimalityTracker(DistrictTask task, Region map, Proof proof) {
        this.proof = proof;
        this.task = task;
        boolean objectiveFirst = task.objective() == Objective.SPLITS;
        weighs = !objectiveFirst && (map.criteria().pricesSplits() || task.weighsShapeOrBalance());
        deviationPrice = map.criteria().deviationPrice();
        evaluator = new ObjectiveEvaluator(task, map);
        countingBound = (double) evaluator.countingBound();
    }

    /** The part of a task that the prover understands. */
    static ProofInput proofInput(DistrictTask task) {
        ProofInput.Goal goal = switch (task.objective()) {
            case INERTIA -> ProofInput.Goal.INERTIA;
            case CUT_EDGES -> ProofInput.Goal.CUT_EDGES;
            case DEVIATION -> ProofInput.Goal.DEVIATION;
            case POLSBY_POPPER, LEAST_CHANGE, SPLITS -> ProofInput.Goal.ANY_PLAN;
        };
        List<DistrictTask.Rule> rules = task.rules();
        return new ProofInput(
                task.graph(),
                task.people(),
                task.footprints().x(),
                task.footprints().y(),
                task.roundDistanceTo(),
                rules.stream().mapToLong(DistrictTask.Rule::min).toArray(),
                rules.stream().mapToLong(DistrictTask.Rule::max).toArray(),
                rules.stream()
                        .mapToInt(rule -> rule.center() == NONE ? ProofInput.FREE : rule.center())
                        .toArray(),
                goal,
                (double) task.scale());
    }

    Proof proof() {
        return proof;
    }

    void noteProof(Proof newer) {
        proof = newer;
    }

    void noteSplitBound(SplitBound splits) {
        if (task.objective() == Objective.SPLITS) {
            countingBound = splits.bound();
            countingMethod = splits.method();
        }
        SplitCap cap = task.goals().splits();
        if (cap != null && splits.bound() > cap.most()) {
            countingMethod = splits.method();
            tooManySplits = new Impossibility(
                    "too-few-splits",
                    new int[0],
                    "Every plan within these bounds has at least " + Words.count(splits.bound(), "split")
                            + ", but the most allowed is " + cap.most() + ". Allow more splits, or widen the bounds.");
        }
    }

    /** All plans were tried, and the best of them will be noted. */
    void noteEnumerated() {
        enumerated = true;
    }

    void noteBest(@Nullable Plan valid) {
        if (valid != null && !valid.equals(best)) {
            best = valid;
            evaluated = evaluator.of(valid);
            freeOfPrices = !weighs || (!couldTradeForShapeOrBalance(valid) && evaluator.isFreeOfSplits(valid));
        }
    }

    /** Whether a plan with a worse objective might be preferred for its borders or its deviation. */
    private boolean couldTradeForShapeOrBalance(Plan plan) {
        return task.weighsShapeOrBalance()
                && switch (task.objective()) {
                    case DEVIATION -> false;
                    // A person who moves evens two districts, by at most twice the price each.
                    case LEAST_CHANGE -> 4 * deviationPrice > 1 || !Arrays.equals(plan.labels(), task.start());
                    default -> true;
                };
    }

    @Nullable
    Impossibility impossibility() {
        if (proof.impossibility() != null) {
            return proof.impossibility();
        }
        if (tooManySplits != null || !enumerated || best != null) {
            return tooManySplits;
        }
        return task.goals().isEmpty() ? NO_COMPLETION : NO_COMPLETION_WITH_GOALS;
    }

    /** Whether the best plan is known to be the best in every respect, ties and splits included. */
    boolean isFinal() {
        return enumerated && best != null;
    }

    /** Whether no plan has a lower objective, nor pays less for anything that is weighed against it. */
    boolean isOptimal() {
        if (evaluated == null || !freeOfPrices) {
            return false;
        }
        double objective = evaluated.objective();
        return (enumerated && !weighs)
                || objective <= countingBound / evaluator.scale()
                || proof.provesOptimal(objective * evaluator.scale());
    }

    /** NaN before the first valid plan. */
    double objective() {
        return evaluated == null ? Double.NaN : evaluated.objective();
    }

    /** NaN when nothing is proven. */
    double bound() {
        if (isOptimal()) {
            return objective();
        }
        double bound = Math.max(proof.bound(), countingBound) / evaluator.scale();
        if (bound == 0 || Double.isInfinite(bound)) {
            return Double.NaN;
        }
        return evaluated == null ? bound : Math.min(bound, objective());
    }

    DistrictOutcome outcome(RestartPolicy search, long steps) {
        Plan closest = search.closest();
        Plan balanced = search.bestBalanced();
        long[] nearMiss = balanced == null && closest != null ? closest.people() : null;
        return new DistrictOutcome(
                evaluated,
                nearMiss,
                impossibility(),
                bound(),
                isOptimal(),
                method(),
                steps,
                evaluated == null && balanced != null ? evaluator.of(balanced) : null,
                search.alternatives().stream().map(evaluator::of).toList());
    }

    private String method() {
        if (proof.impossibility() != null) {
            return proof.method();
        }
        if (tooManySplits != null) {
            return countingMethod;
        }
        if (enumerated) {
            return "trying every plan that the rules allow";
        }
        String search = "simulated annealing with regional redrawing";
        if (proof.bound() > countingBound) {
            return proof.method().isEmpty() ? search : search + "; bound by " + proof.method();
        }
        return countingBound > 0 ? search + "; bound by " + countingMethod : search;
    }
}
