package org.bailiwick.problem.territories;

import java.util.BitSet;
import java.util.List;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.problem.Request;

/** The rules that the parameters of overlapping territories set for any plan. */
final class TerritoryRules {
    static final List<String> PARAMETERS =
            List.of("centers", "minSize", "maxSize", "minCover", "maxCover", "connected", "distance", "costs");

    private TerritoryRules() {}

    static List<Verdict> judge(Request<TerritoriesParameters> request) {
        List<Territory> plan = request.plan();
        TerritoryLimits limits = TerritoryLimits.of(request);
        GivenCenters centers = limits.centers();
        int[] centerOf = centers.ofTerritories(plan);
        PlanRules rules = new PlanRules(request.dataset(), plan, "territory");
        int[] cover = rules.memberships();
        BitSet unserved = centers.unserved(
                plan, centerOf, MembershipCosts.read(request, centers).distances());
        rules.centers(centers, centerOf, true)
                .eachTerritory(
                        "capacity",
                        "Each center serves as many places as its limits allow.",
                        t -> centerOf[t] < 0
                                ? " has no center to take its limits from."
                                : PlanRules.outside(
                                        plan.get(t).members().length,
                                        " places",
                                        limits.minSize()[centerOf[t]],
                                        limits.maxSize()[centerOf[t]]))
                .eachPlace(
                        "min-cover",
                        "Each place has as many centers as it needs.",
                        "Too few centers",
                        v -> cover[v] < limits.minCover()[v])
                .eachPlace(
                        "max-cover",
                        "No place has more centers than it may.",
                        "Too many centers",
                        v -> cover[v] > limits.maxCover()[v])
                .eachPlace("allowed", "Each center has a way to all that it serves.", "Out of reach", unserved::get);
        return (request.parameters().connected() ? rules.connected(List.of()) : rules).verdicts();
    }
}
