package org.bailiwick.solver.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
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

    private final String engine;
    private final MPModelProto model;
    private final Budget budget;
    private @Nullable MPSolver running;

    private NativeSolve(String engine, MPModelProto model, Budget budget) {
        this.engine = engine;
        this.model = model;
        this.budget = budget;
    }

    static MipSolution run(String engine, MPModelProto model, Budget budget) {
        if (!Natives.await(budget)) {
            return MipSolution.unknown();
        }
        NativeSolve solve = new NativeSolve(engine, model, budget);
        CompletableFuture<MipSolution> answer =
                CompletableFuture.supplyAsync(solve::solve, task -> Natives.startDaemon("or-tools", task));
        try {
            Natives.await(answer, budget);
        } finally {
            Natives.startDaemon("or-tools-stopper", () -> solve.stopUntil(answer));
        }
        return Natives.finishesWithin(answer, GRACE_MILLIS) ? answer.join() : MipSolution.unknown();
    }

    /** An interrupt that comes before the engine has started is lost, hence the repetition. */
    private void stopUntil(CompletableFuture<MipSolution> answer) {
        while (!answer.isDone()) {
            interrupt();
            LockSupport.parkNanos(10_000_000);
        }
    }

    private synchronized void interrupt() {
        if (running != null) {
            running.interruptSolve();
        }
    }

    private synchronized void setRunning(@Nullable MPSolver solver) {
        running = solver;
    }

    private MipSolution solve() {
        MPSolver solver = MPSolver.createSolver(engine);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            String fault = solver.loadModelFromProto(model);
            if (!fault.isEmpty()) {
                throw new IllegalArgumentException("Invalid model: " + fault);
            }
            configure(solver, parameters);
            setRunning(solver);
            return budget.interrupted() ? MipSolution.unknown() : read(solver, solver.solve(parameters));
        } finally {
            setRunning(null);
            parameters.delete();
            solver.delete();
        }
    }

    private void configure(MPSolver solver, MPSolverParameters parameters) {
        solver.suppressOutput();
        double left = budget.secondsLeft();
        if (Double.isFinite(left)) {
            // Engines overrun their limit a little.
            solver.setTimeLimit(Math.max(1, (long) (1000 * (left - Math.min(0.3, 0.05 * left)))));
        }
        if (solver.isMip()) {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.setSolverSpecificParametersAsString(
                    engine.equals("SCIP")
                            ? "misc/catchctrlc = FALSE"
                            : "num_workers:1 catch_sigint_signal:false linearization_level:2");
        }
    }

    private static MipSolution read(MPSolver solver, MPSolver.ResultStatus status) {
        if (status == MPSolver.ResultStatus.INFEASIBLE) {
            return MipSolution.without(Status.INFEASIBLE, Double.POSITIVE_INFINITY);
        }
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        if (!optimal && status != MPSolver.ResultStatus.FEASIBLE) {
            return MipSolution.unknown();
        }
        MPSolutionResponse response = solver.createSolutionResponseProto();
        double objective = response.getObjectiveValue();
        double bound = solver.isMip() ? response.getBestObjectiveBound() : Double.NEGATIVE_INFINITY;
        return new MipSolution(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                objective,
                optimal ? objective : bound <= -1e19 ? Double.NEGATIVE_INFINITY : Math.min(bound, objective),
                unboxed(response.getVariableValueList()));
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
