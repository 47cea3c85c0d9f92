package org.bailiwick.solver.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;

/**
 * The one way from an integer program to an engine and back. It scales the model, limits the work by the budget's
 * steps, and decides what the answer proves: nothing when it contradicts a plan in hand, and no optimum when the
 * engine could not tell the costs apart.
 */
final class Gate {
    /** Optimal means that nothing is cheaper by this fraction. */
    static final double PRECISION = 1e-9;

    /** Nodes of the branch and bound in one step. */
    static final long NODES_PER_STEP = 100;

    static final String CONTRADICTION =
            "The integer programming solver gave an answer that contradicts a valid plan, so nothing is proven from it.";
    static final String IMPRECISE =
            "The costs are spread too widely for the integer programming solver to prove the best plan. Remove the most extreme ones.";

    /** Who answers a scaled model within a number of nodes. */
    @FunctionalInterface
    interface Engine {
        NativeSolve.Answer solve(MPModelProto model, long mostNodes, Budget budget);
    }

    private final MPModelProto model;
    private final Engine engine;
    private final long mostSteps;
    private final Budget budget;
    private double inHand;
    private long nodes;
    private boolean cutShort;
    private double[] values = {};
    private double objective = Double.POSITIVE_INFINITY;

    /** {@code inHand} is the cost of a solution that the model is known to have, or infinity. */
    Gate(MPModelProto model, Engine engine, double inHand, long mostSteps, Budget budget) {
        this.model = model;
        this.engine = engine;
        this.inHand = inHand;
        this.mostSteps = Math.min(mostSteps, Long.MAX_VALUE / NODES_PER_STEP);
        this.budget = budget;
    }

    MipSolution solve() {
        ScaledModel scaled = new ScaledModel(model, inHand, false);
        while (true) {
            NativeSolve.Answer answer = ask(scaled);
            double bound =
                    answer.status() == Status.OPTIMAL ? costOf(answer.values()) : answer.bound() / scaled.scale();
            boolean precise = !Double.isFinite(bound) || scaled.resolves(bound);
            double safeBound = precise ? bound : scaled.withMargin(bound);
            if (safeBound - inHand > PRECISION * Math.abs(inHand)) {
                budget.addCaveat(CONTRADICTION);
                return unproven(Double.NEGATIVE_INFINITY);
            }
            if (answer.status() == Status.INFEASIBLE) {
                return solution(Status.INFEASIBLE, bound);
            }
            if (answer.status() != Status.OPTIMAL) {
                return unproven(safeBound);
            }
            if (precise) {
                return solution(Status.OPTIMAL, objective);
            }
            // The solution just found may rule out the dear choices that set the scale.
            ScaledModel finer = new ScaledModel(model, inHand, true);
            if (finer.scale() <= scaled.scale()) {
                budget.addCaveat(IMPRECISE);
                return unproven(safeBound);
            }
            scaled = finer;
        }
    }

    /** Asks the engine with the nodes that are left, and keeps its solution if it is the best so far. */
    private NativeSolve.Answer ask(ScaledModel scaled) {
        long nodesLeft = mostSteps * NODES_PER_STEP - nodes;
        NativeSolve.Answer answer =
                nodesLeft > 0 ? engine.solve(scaled.proto(), nodesLeft, budget) : NativeSolve.Answer.none(0, false);
        nodes += answer.nodes();
        cutShort |= answer.cutShort();
        if (answer.status().hasPlan()) {
            double cost = costOf(answer.values());
            if (values.length == 0 || objective - cost > PRECISION * Math.abs(cost)) {
                values = answer.values();
                objective = cost;
            }
            inHand = Math.min(inHand, cost);
        }
        return answer;
    }

    private double costOf(double[] solution) {
        return IntStream.range(0, solution.length)
                .mapToDouble(index -> {
                    MPVariableProto variable = model.getVariable(index);
                    return variable.getObjectiveCoefficient()
                            * (variable.getIsInteger() ? Math.rint(solution[index]) : solution[index]);
                })
                .sum();
    }

    private MipSolution unproven(double bound) {
        return solution(values.length > 0 ? Status.FEASIBLE : Status.UNKNOWN, Math.min(bound, inHand));
    }

    private MipSolution solution(Status status, double bound) {
        if (cutShort) {
            budget.noteCutShort();
        }
        // An engine that has used its last node stops without noticing that it is done, hence one step more.
        long steps = cutShort ? 0 : Math.min(mostSteps, nodes / NODES_PER_STEP + 1);
        return new MipSolution(status, objective, bound, values, steps);
    }
}
