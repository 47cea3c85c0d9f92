package org.bailiwick.solver.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * One call of a native engine. It runs on a thread of its own, so that the caller gets its answer on time even while
 * the engine is in a phase that ignores interrupts.
 */
final class NativeSolve {
    /** How long a stopped engine gets to hand over its best solution. */
    private static final int GRACE_MILLIS = 250;

    /** SCIP's stand-in for infinity is 1e20. */
    private static final double NO_BOUND = -1e19;

    /** Engines overrun their time limit a little, so they get this much less: seconds, or a share if that is less. */
    private static final double RESERVE_SECONDS = 0.3;

    private static final double RESERVE_SHARE = 0.05;

    /**
     * What an engine claims, in the units of the model that it was given.
     *
     * @param cutShort whether the clock or a cancellation stopped it
     */
    record Answer(Status status, double bound, double[] values, long nodes, boolean cutShort) {
        static Answer none(long nodes, boolean cutShort) {
            return new Answer(Status.UNKNOWN, Double.NEGATIVE_INFINITY, new double[0], nodes, cutShort);
        }
    }

    private final MipModel.Engine engine;
    private final MPModelProto model;
    private final long mostNodes;
    private final Budget budget;
    private @Nullable MPSolver running;

    private NativeSolve(MipModel.Engine engine, MPModelProto model, long mostNodes, Budget budget) {
        this.engine = engine;
        this.model = model;
        this.mostNodes = mostNodes;
        this.budget = budget;
    }

    static Answer run(MipModel.Engine engine, MPModelProto model, long mostNodes, Budget budget) {
        if (!Natives.await(budget)) {
            return Answer.none(0, budget.interrupted());
        }
        NativeSolve solve = new NativeSolve(engine, model, mostNodes, budget);
        return Natives.call(solve::solve, solve::interrupt, GRACE_MILLIS, budget)
                .orElse(Answer.none(0, true));
    }

    private synchronized void interrupt() {
        if (running != null) {
            running.interruptSolve();
        }
    }

    private synchronized void setRunning(@Nullable MPSolver solver) {
        running = solver;
    }

    private Answer solve() {
        MPSolver solver = MPSolver.createSolver(engine.name());
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            String fault = solver.loadModelFromProto(model);
            if (!fault.isEmpty()) {
                throw new IllegalArgumentException("Invalid model: " + fault);
            }
            double reserve = Math.min(RESERVE_SECONDS, RESERVE_SHARE * budget.secondsLeft());
            configure(solver, parameters, budget.secondsLeft() - reserve);
            setRunning(solver);
            if (budget.interrupted()) {
                return Answer.none(0, true);
            }
            MPSolver.ResultStatus status = solver.solve(parameters);
            // The engine's clock and ours do not agree to the millisecond.
            return read(solver, status, budget.secondsLeft() <= 2 * reserve);
        } finally {
            setRunning(null);
            parameters.delete();
            solver.delete();
        }
    }

    private void configure(MPSolver solver, MPSolverParameters parameters, double seconds) {
        solver.suppressOutput();
        if (Double.isFinite(seconds)) {
            solver.setTimeLimit(Math.max(1, (long) (1000 * seconds)));
        }
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.setSolverSpecificParametersAsString(
                engine == MipModel.Engine.SCIP
                        ? "misc/catchctrlc = FALSE\nlimits/totalnodes = " + mostNodes
                        : "num_workers:1 catch_sigint_signal:false linearization_level:2 max_number_of_conflicts:"
                                + mostNodes);
    }

    /** Any other status than these three, such as numerical trouble, says nothing about the model. */
    private static Answer read(MPSolver solver, MPSolver.ResultStatus status, boolean timeIsUp) {
        long nodes = Math.max(0, solver.nodes());
        if (status == MPSolver.ResultStatus.INFEASIBLE) {
            return new Answer(Status.INFEASIBLE, Double.POSITIVE_INFINITY, new double[0], nodes, false);
        }
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        if (!optimal && status != MPSolver.ResultStatus.FEASIBLE) {
            return Answer.none(nodes, timeIsUp);
        }
        MPSolutionResponse response = solver.createSolutionResponseProto();
        double bound = response.getBestObjectiveBound();
        return new Answer(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                bound <= NO_BOUND ? Double.NEGATIVE_INFINITY : bound,
                unboxed(response.getVariableValueList()),
                nodes,
                !optimal && timeIsUp);
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
