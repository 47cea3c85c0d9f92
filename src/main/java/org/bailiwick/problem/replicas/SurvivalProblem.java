package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.List;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Client;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Analysis;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.Cover;

/** What the problems that know of failures share: checks, rules and what-if questions. */
abstract class SurvivalProblem<P extends Record> implements Problem<P> {
    /** The rest of the time is for explaining and checking. */
    static final double SHARE_FOR_SEARCH = 0.88;

    abstract FailureInput input(Request<P> request);

    /** Enough domains may host. It throws {@link Cover.OutOfTime} if it has nothing to report. */
    abstract Result search(FailureInput input, Budget budget);

    /** Call it at the first placement: the check tries every failure once, as finding that placement did. */
    static void setAsideForCheck(Budget budget) {
        budget.setAside(budget.secondsSpent());
    }

    @Override
    public void validate(Request<P> request) {
        input(request);
    }

    @Override
    public Result solve(Request<P> request, Budget budget) {
        FailureInput input = input(request);
        if (!input.task().domains().areEnough(input.task().everywhere())) {
            return new SurvivalText(input).tooFewDomains();
        }
        budget.report("trying failures", Double.NaN, Double.NaN);
        try {
            return search(input, budget);
        } catch (Cover.OutOfTime stopped) {
            return Result.unknown("The run ended before it had a first placement. Allow more time.")
                    .build();
        }
    }

    @Override
    public List<String> check(Request<P> request, Result result) {
        return new SurvivalCheck(input(request)).faults(result);
    }

    @Override
    public boolean confirms(Request<P> request, Result result, Certificate certificate) {
        return result.status() == Status.INFEASIBLE && new SurvivalCheck(input(request)).confirms(certificate);
    }

    @Override
    public List<Verdict> judge(Request<P> request, List<Bridge> bridges, Budget budget) {
        return new SurvivalRules(input(request), request.plan(), budget).verdicts();
    }

    @Override
    public List<Client> clients(Request<P> request, Budget budget) {
        return new SurvivalRules(input(request), request.plan(), budget).clients();
    }

    @Override
    public List<Analysis<P>> analyses() {
        return List.of(ReplicaProblem.analysis(
                "failures", "Which of these failures leave which computers short?", this::failures));
    }

    private Report failures(Request<P> request, Budget budget) {
        FailureInput input = input(request);
        List<Territory> replicas = Arrays.stream(
                        GivenPlacement.of(input.basic(), request.plan()).hosts())
                .mapToObj(host -> new Territory("", host, new int[] {host}))
                .toList();
        return new SurvivalRules(input, replicas, budget).report();
    }
}
