package org.bailiwick.solver.districts;

import static org.bailiwick.solver.districts.DistrictTask.NONE;

import java.util.List;
import org.bailiwick.solver.districts.cost.Plan;
import org.bailiwick.solver.districts.proof.Impossibility;
import org.bailiwick.solver.districts.proof.Proof;
import org.bailiwick.solver.districts.proof.ProofInput;
import org.bailiwick.solver.districts.state.Region;
import org.jspecify.annotations.Nullable;

/** The best valid plan of a search, and what is proven about it by counting, by enumeration or by the prover. */
final class OptimalityTracker {
    private static final Impossibility NO_COMPLETION = new Impossibility(
            "exhausted",
            new int[0],
            "Every way to assign the units was tried, and none gives connected districts within the bounds."
                    + " Widen the bounds, or loosen any locks and centers.");

    private final ObjectiveEvaluator evaluator;
    private final double countingBound;
    private final boolean pricesSplits;
    private Proof proof;
    private boolean enumerated;
    private @Nullable Plan best;
    private DistrictOutcome.@Nullable Districts evaluated;
    private boolean freeOfSplits;

    OptimalityTracker(DistrictTask task, Region map, Proof proof) {

        this.proof = proof;
        pricesSplits = map.criteria().splitPrice() > 0;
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

    /** All plans were tried, and the best of them will be noted. */
    void noteEnumerated() {
        enumerated = true;
    }

    void noteBest(@Nullable Plan valid) {
        if (valid != null && !valid.equals(best)) {
            best = valid;
            evaluated = evaluator.of(valid);
            freeOfSplits = evaluator.isFreeOfSplits(valid);
        }
    }

    @Nullable
    Impossibility impossibility() {
        return proof.impossibility() == null && enumerated && best == null ? NO_COMPLETION : proof.impossibility();
    }

    /** Whether the best plan is known to be the best in every respect, ties and splits included. */
    boolean isFinal() {
        return enumerated && best != null;
    }

    /** Whether no plan has a lower objective, nor fewer splits. */
    boolean isOptimal() {
        if (evaluated == null || !freeOfSplits) {
            return false;
        }
        double objective = evaluated.objective();
        return (enumerated && !pricesSplits)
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

    DistrictOutcome outcome(@Nullable Plan closest, long steps) {
        long[] nearMiss = evaluated == null && closest != null ? closest.people() : null;
        return new DistrictOutcome(evaluated, nearMiss, impossibility(), bound(), isOptimal(), method(), steps);
    }

    private String method() {
        if (proof.impossibility() != null) {
            return proof.method();
        }
        if (enumerated) {
            return "trying every plan that the rules allow";
        }
        String search = "simulated annealing with regional redrawing";
        if (proof.bound() > countingBound) {
            return proof.method().isEmpty() ? search : search + "; bound by " + proof.method();
        }
        return countingBound > 0 ? search + "; bound by counting" : search;
    }
}
