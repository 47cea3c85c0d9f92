package org.bailiwick.problem.partition;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.bailiwick.model.Center;
import org.bailiwick.model.CostTable;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.partition.PartitionInput;

/** The rules that the parameters of a legal partition set for any plan. */
final class PartitionRules {
    static final List<String> PARAMETERS = List.of("centers", "costs", "distance", "inertia", "boundOn", "population");

    private PartitionRules() {}

    static List<Verdict> judge(Request<LegalPartitionParameters> request) {
        Dataset dataset = request.dataset();
        List<Territory> plan = request.plan();
        List<Center> wanted = request.parameters().centers();
        GivenCenters centers = GivenCenters.in(dataset, wanted);
        int[] centerOf = centers.ofTerritories(plan);
        CostModel costs = CostModel.of(request);
        PlanRules rules = new PlanRules(dataset, plan, "territory")
                .partition()
                .connected(List.of())
                .centers(centers, centerOf, true);
        if (costs.distances() instanceof CostTable table) {
            BitSet unserved = centers.unserved(plan, centerOf, table);
            rules.eachPlace(
                    "allowed", "Each center has a cost for all that it serves.", "Without a cost", unserved::get);
        }
        if (wanted.stream().allMatch(center -> center.min() == null && center.max() == null)) {
            return rules.verdicts();
        }
        boolean ofCost = request.parameters().boundOn() == PartitionInput.BoundOn.COST;
        double[] people = LegalPartitionProblem.limitedPopulations(request);
        ToDoubleFunction<Territory> load =
                ofCost ? PartitionCheck.costs(costs) : territory -> PlanScores.total(people, territory);
        return rules.eachTerritory(
                        "capacity",
                        "Each territory's " + (ofCost ? "cost" : "population") + " is within its center's limits.",
                        t -> {
                            if (centerOf[t] < 0) {
                                return " has no center to take its limits from.";
                            }
                            Center center = wanted.get(centerOf[t]);
                            double value = load.applyAsDouble(new Territory(
                                    "",
                                    centers.vertices()[centerOf[t]],
                                    plan.get(t).members()));
                            return PartitionCheck.fits(value, center)
                                    ? ""
                                    : PlanRules.outside(
                                            value,
                                            ofCost ? " in costs" : " people",
                                            LegalPartitionProblem.min(center),
                                            LegalPartitionProblem.max(center));
                        })
                .verdicts();
    }
}
