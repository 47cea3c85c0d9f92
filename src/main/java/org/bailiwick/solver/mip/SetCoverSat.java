package org.bailiwick.solver.mip;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;

/**
 * Decides with CP-SAT whether a set cover within a cost limit exists. The arithmetic is in integers, so a refusal rests
 * on no tolerance, and the work is counted, not timed, so the answer is the same on every machine.
 */
public final class SetCoverSat {
    private SetCoverSat() {}

    /**
     * @param status feasible, infeasible, or unknown when the work or the budget ran out
     * @param columns the cover, if one was found
     */
    public record Answer(Status status, int[] columns) {}

    /**
     * @param rows for each row, the columns that cover it
     * @param work the limit in CP-SAT's deterministic seconds
     */
    public static Answer decide(int[][] rows, long[] costs, long limit, double work, Budget budget) {
        Answer unknown = new Answer(Status.UNKNOWN, new int[0]);
        if (!Natives.await(budget)) {
            return unknown;
        }
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setCatchSigintSignal(false)
                .setLinearizationLevel(2)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setAddLpConstraintsLazily(false)
                .setStopAfterFirstSolution(true)
                .setMaxDeterministicTime(work);
        CpSolverStatus verdict = Natives.call(
                        () -> solver.solve(model(rows, costs, limit)), solver::stopSearch, 0, budget)
                .orElse(CpSolverStatus.UNKNOWN);
        return switch (verdict) {
            case INFEASIBLE -> new Answer(Status.INFEASIBLE, new int[0]);
            case OPTIMAL, FEASIBLE ->
                new Answer(
                        Status.FEASIBLE,
                        IntStream.range(0, costs.length)
                                .filter(column -> solver.response().getSolution(column) == 1)
                                .toArray());
            default -> unknown;
        };
    }

    private static CpModel model(int[][] rows, long[] costs, long limit) {
        CpModel model = new CpModel();
        CpModelProto.Builder proto = model.getBuilder();
        LinearConstraintProto.Builder total =
                LinearConstraintProto.newBuilder().addDomain(0).addDomain(limit);
        for (int column = 0; column < costs.length; column++) {
            proto.addVariablesBuilder().addDomain(0).addDomain(1);
            proto.getObjectiveBuilder().addVars(column).addCoeffs(costs[column]);
            total.addVars(column).addCoeffs(costs[column]);
        }
        proto.addConstraintsBuilder().setLinear(total);
        for (int[] row : rows) {
            ConstraintProto.Builder clause = proto.addConstraintsBuilder();
            for (int column : row) {
                clause.getBoolOrBuilder().addLiterals(column);
            }
        }
        return model;
    }
}
