package org.bailiwick.problem.territories;

import java.util.List;
import java.util.Set;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.Problem;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.territories.TerritoryModel;
import org.bailiwick.solver.territories.TerritoryOutcome;
import org.bailiwick.solver.territories.TerritorySolver;

/** Territories that may overlap, with limits on the places per center and on the centers per place. */
public final class TerritoriesProblem implements Problem<TerritoriesParameters> {
    @Override
    public Description description() {
        return new Description(
                "territories",
                "Overlapping territories",
                "Which centers should serve which places, when a place may need more than one?",
                "Finds the least total distance when each center takes a limited number of places and each place needs"
                        + " a number of centers. Sizes count places, not people, and territories are connected only"
                        + " if asked.",
                "territory",
                Set.of(Dataset.Kind.MAP, Dataset.Kind.NETWORK),
                false);
    }

    @Override
    public Class<TerritoriesParameters> parameterType() {
        return TerritoriesParameters.class;
    }

    @Override
    public void validate(Request<TerritoriesParameters> request) {
        MembershipCosts.read(request, TerritoryLimits.of(request).centers());
        Dataset dataset = request.dataset();
        if (request.parameters().connected()
                && dataset.graph().edgeCount() == 0
                && dataset.kind() == Dataset.Kind.MAP
                && dataset.size() > request.parameters().centers().size()) {
            throw new BadInputException(
                    "No place of this dataset has a neighbor, so territories cannot be connected. Turn \"connected\" off.");
        }
    }

    @Override
    public Result solve(Request<TerritoriesParameters> request, Budget budget) {
        TerritoryLimits limits = TerritoryLimits.of(request);
        MembershipCosts costs = MembershipCosts.read(request, limits.centers());
        budget.report("measuring distances", Double.NaN, Double.NaN);
        TerritoryOutcome outcome = costs.ofAll(budget::interrupted)
                .map(all -> solve(request, limits.with(all), budget))
                .orElse(new TerritoryOutcome.NotFound(Double.NaN));
        return new TerritoriesResult(request, limits, costs).of(outcome);
    }

    private static TerritoryOutcome solve(Request<TerritoriesParameters> request, TerritoryModel model, Budget budget) {
        budget.report("balancing territories", Double.NaN, Double.NaN);
        return request.parameters().connected()
                ? TerritorySolver.solveConnected(model, request.dataset().graph(), budget)
                : TerritorySolver.solve(model, budget);
    }

    @Override
    public List<String> check(Request<TerritoriesParameters> request, Result result) {
        return new TerritoriesCheck(request, result).faults();
    }

    @Override
    public List<Verdict> judge(Request<TerritoriesParameters> request, List<Bridge> bridges, Budget budget) {
        return TerritoryRules.judge(request);
    }

    @Override
    public List<String> ruleParameters() {
        return TerritoryRules.PARAMETERS;
    }

    @Override
    public boolean confirms(Request<TerritoriesParameters> request, Result result, Certificate certificate) {
        // The check of a plan has tried its prices already, on the distances that it measured anyway.
        return certificate instanceof Certificate.Prices
                ? result.status() == Status.OPTIMAL
                : result.status() == Status.INFEASIBLE && new HallCheck(request).confirms(certificate);
    }
}
