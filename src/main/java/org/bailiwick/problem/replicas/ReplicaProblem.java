package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Client;
import org.bailiwick.model.Report;
import org.bailiwick.model.Result;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Analysis;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.PluralCover;
import org.bailiwick.solver.replicas.SingleCover;

/** What the single and the plural cover share: parameters, explanations, checks and what-if questions. */
abstract class ReplicaProblem implements Problem<ReplicaParameters> {
    static final String READS_ALONE =
            "Each computer gets its bandwidth when it reads alone, not when all read at once.";

    private final Cover.Factory covers;
    private final boolean combined;

    /** {@code combined} says whether the flows from several replicas add up. */
    ReplicaProblem(boolean combined) {
        this.combined = combined;
        covers = combined ? PluralCover::new : SingleCover::new;
    }

    @Override
    public Class<ReplicaParameters> parameterType() {
        return ReplicaParameters.class;
    }

    @Override
    public void validate(Request<ReplicaParameters> request) {
        ReplicaInput.of(request);
    }

    @Override
    public Result solve(Request<ReplicaParameters> request, Budget budget) {
        ReplicaInput input = ReplicaInput.of(request);
        PlacementResult results = new PlacementResult(input, combined);
        budget.report("measuring bandwidths", Double.NaN, Double.NaN);
        try {
            Cover cover = covers.on(input.network(), input.greatestDemand(), budget);
            Cover.Outcome outcome = cover.place(input.demands(), input.hosting());
            return outcome instanceof Cover.Placement placement
                    ? results.of(placement, supply(input, cover, placement), cover.cutTree())
                    : results.of((Cover.Shortage) outcome, cover.cutTree());
        } catch (Cover.OutOfTime stopped) {
            return Result.unknown("The run ended before the network's bandwidths were measured. Allow more time.")
                    .build();
        }
    }

    /** A placement found at the last moment is kept, with the demands as what is known of the bandwidths. */
    private static Cover.Supply supply(ReplicaInput input, Cover cover, Cover.Placement placement) {
        try {
            return cover.supply(placement.hosts(), placement.replicaOf());
        } catch (Cover.OutOfTime stopped) {
            return new Cover.Supply(
                    Arrays.stream(input.demands()).asDoubleStream().toArray(), false);
        }
    }

    @Override
    public List<String> check(Request<ReplicaParameters> request, Result result) {
        return new PlacementCheck(ReplicaInput.of(request), result, combined).faults();
    }

    @Override
    public List<Verdict> judge(Request<ReplicaParameters> request, List<Bridge> bridges, Budget budget) {
        return PlacementRules.judge(ReplicaInput.of(request), request.plan(), covers, budget);
    }

    @Override
    public List<Client> clients(Request<ReplicaParameters> request, Budget budget) {
        return new SurvivalRules(
                        FailureInput.of(request.dataset(), request.parameters(), combined), request.plan(), budget)
                .clients();
    }

    @Override
    public List<String> ruleParameters() {
        return PlacementRules.PARAMETERS;
    }

    @Override
    public boolean confirms(Request<ReplicaParameters> request, Result result, Certificate certificate) {
        return new RegionCheck(ReplicaInput.of(request), combined).confirms(result, certificate);
    }

    @Override
    public List<Analysis<ReplicaParameters>> analyses() {
        return List.of(
                analysis(
                        "curve",
                        "How many replicas does each level of demand take?",
                        (request, budget) -> new DemandCurve(ReplicaInput.of(request), covers, budget).report()),
                analysis(
                        "audit",
                        "Who is short of bandwidth with these replicas, and by how much?",
                        (request, budget) -> new Audit(GivenPlacement.of(request), covers, combined).report(budget)),
                analysis(
                        "failures",
                        "Which single link or host failures leave which computers short?",
                        (request, budget) -> new Failures(GivenPlacement.of(request), covers, budget).report()));
    }

    /** None of them needs a plan, because the existing replicas can stand in for one. */
    static <P extends Record> Analysis<P> analysis(
            String name, String question, BiFunction<Request<P>, Budget, Report> answer) {
        return new Analysis<>(name, question, false, (request, budget) -> {
            try {
                return answer.apply(request, budget);
            } catch (Cover.OutOfTime stopped) {
                return new Report("The time ran out before the first answer. Allow more.", List.of(), List.of(), null);
            }
        });
    }
}
