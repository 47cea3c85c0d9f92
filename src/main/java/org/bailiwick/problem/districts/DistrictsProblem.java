package org.bailiwick.problem.districts;

import java.util.List;
import java.util.Set;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.BridgeFinder;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.districts.DistrictSearch;
import org.bailiwick.solver.districts.DistrictTask;

/** Exactly K connected districts within population bounds. */
public final class DistrictsProblem implements Problem<DistrictParameters> {
    @Override
    public Description description() {
        return new Description(
                "districts",
                "Districts",
                "How do I divide this map into compact districts of equal population?",
                "Draws connected districts within a population tolerance, or finishes, repairs or improves a plan."
                        + " It can keep counties whole, nest in another plan, and meet goals for groups of people,"
                        + " competition and incumbents. Meeting them does not make a plan lawful.",
                "district",
                Set.of(Dataset.Kind.MAP),
                true);
    }

    @Override
    public Class<DistrictParameters> parameterType() {
        return DistrictParameters.class;
    }

    @Override
    public void validate(Request<DistrictParameters> request) {
        Setup.of(request);
    }

    @Override
    public List<String> limits(Request<DistrictParameters> request) {
        return PopulationLimits.of(Setup.of(request));
    }

    @Override
    public Result solve(Request<DistrictParameters> request, Budget budget) {
        Setup setup = Setup.of(request);
        List<Bridge> bridges = bridges(request, List.of());
        DistrictTask task = setup.task(bridges);
        Explanation explanation = new Explanation(setup, task, bridges);
        return Witnesses.certified(new Conflicts(setup, task)
                .first()
                .map(explanation::conflict)
                .orElseGet(() -> explanation.outcome(DistrictSearch.solve(task, budget), budget)));
    }

    @Override
    public List<String> check(Request<DistrictParameters> request, Result result) {
        return new DistrictChecker(request, result).faults();
    }

    @Override
    public List<String> checkNearest(Request<DistrictParameters> request, Result nearest) {
        return new DistrictChecker(request, nearest).faultsApartFromGoals();
    }

    @Override
    public boolean keepsLimits() {
        return true;
    }

    @Override
    public boolean offersAlternatives() {
        return true;
    }

    @Override
    public List<Verdict> judge(Request<DistrictParameters> request, List<Bridge> bridges, Budget budget) {
        return DistrictRules.judge(request, bridges);
    }

    @Override
    public List<String> ruleParameters() {
        return DistrictRules.PARAMETERS;
    }

    @Override
    public boolean confirms(Request<DistrictParameters> request, Result result, Certificate certificate) {
        return result.status() == Status.INFEASIBLE
                && ObstacleCheck.confirms(Setup.of(request), bridges(request, List.of()), certificate);
    }

    @Override
    public List<Bridge> bridges(Request<DistrictParameters> request, List<Bridge> present) {
        if (!request.parameters().bridgeIslands()) {
            return List.of();
        }
        return present.isEmpty() ? BridgeFinder.bridges(request.dataset()) : present;
    }
}
