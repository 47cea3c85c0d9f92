package org.bailiwick.solver.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;

/**
 * A mixed-integer linear program to minimize. Variables and rows are numbered from 0 as they are added. Building needs
 * no native code, and a model may grow between solves.
 *
 * <p>Engines run on one thread with a fixed seed, so a solve that ends by itself always ends the same way. They print
 * nothing, and stop with what they have when the budget's steps or time run out. Costs may be of any size.
 */
public final class MipModel {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Who solves the integer program. */
    public enum Engine {
        /** Branch and cut; the general choice. */
        SCIP,
        /** Clause learning; for integer variables and coefficients, when feasibility is the hard part. */
        CP_SAT
    }

    private final List<MPVariableProto.Builder> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Double> hints = new TreeMap<>();

    /** A constraint {@code lower <= sum of terms <= upper}. */
    public static final class Row {

        private final MPConstraintProto.Builder terms;

        private Row(double lower, double upper) {
            terms = MPConstraintProto.newBuilder().setLowerBound(lower).setUpperBound(upper);
        }

        /** Adds a term. A variable may appear only once in a row. */
        public Row add(int variable, double coefficient) {
            terms.addVarIndex(variable).addCoefficient(coefficient);
            return this;
        }
    }

    public int binary(double cost) {
        return integer(0, 1, cost);
    }

    public int integer(double lower, double upper, double cost) {
        int variable = continuous(lower, upper, cost);
        variables.get(variable).setIsInteger(true);
        return variable;
    }

    public int continuous(double lower, double upper, double cost) {
        variables.add(MPVariableProto.newBuilder()
                .setLowerBound(lower)
                .setUpperBound(upper)
                .setObjectiveCoefficient(cost));
        return variables.size() - 1;
    }

    public Row between(double lower, double upper) {
        Row row = new Row(lower, upper);
        rows.add(row);
        return row;
    }

    public Row atLeast(double lower) {
        return between(lower, INFINITY);
    }

    public Row atMost(double upper) {
        return between(-INFINITY, upper);
    }

    public Row exactly(double value) {
        return between(value, value);
    }

    /** Suggests a value to start from. Hints that cover every variable work best. */
    public void hint(int variable, double value) {
        hints.put(variable, value);
    }

    /** Solves to a gap of zero with SCIP. */
    public MipSolution solve(Budget budget) {
        return solve(Engine.SCIP, budget);
    }

    public MipSolution solve(Engine engine, Budget budget) {
        return solve(engine, INFINITY, 0, budget);
    }

    /**
     * Solves with SCIP, within the steps that the budget has left after {@code stepsUsed}.
     *
     * @param inHand the cost of a plan that is known to fit this model, or infinity. An answer that contradicts it
     *     proves nothing.
     */
    public MipSolution solve(double inHand, long stepsUsed, Budget budget) {
        return solve(Engine.SCIP, inHand, stepsUsed, budget);
    }

    private MipSolution solve(Engine engine, double inHand, long stepsUsed, Budget budget) {
        if (budget.interrupted()) {
            return new MipSolution(Status.UNKNOWN, INFINITY, -INFINITY, new double[0], 0);
        }
        Gate.Engine solver = (model, mostNodes, limit) -> NativeSolve.run(engine, model, mostNodes, limit);
        return new Gate(toProto(), solver, inHand, budget.stepsLeft(stepsUsed), budget).solve();
    }

    MPModelProto toProto() {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        variables.forEach(model::addVariable);
        rows.forEach(row -> model.addConstraint(row.terms));

        hints.forEach((variable, value) ->
                model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value));
        return model.build();
    }
}
