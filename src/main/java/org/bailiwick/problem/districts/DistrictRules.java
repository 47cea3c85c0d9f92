package org.bailiwick.problem.districts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.problem.Request;

/** The rules that a request for districts sets for any plan. Locks, prices and the objective concern only a run. */
final class DistrictRules {
    static final List<String> PARAMETERS = List.of(
            "count",
            "tolerance",
            "centers",
            "bridgeIslands",
            "population",
            "min",
            "max",
            "districtBounds",
            "keepTogether",
            "maxSplits",
            "nestIn",
            "nestInPlan",
            "share",
            "majorityDistricts",
            "opportunityDistricts",
            "election",
            "competitiveDistricts",
            "incumbents");

    private DistrictRules() {}

    static List<Verdict> judge(Request<DistrictParameters> request, List<Bridge> bridges) {
        DistrictParameters wanted = request.parameters();
        Dataset map = request.dataset();
        List<Territory> plan = request.plan();
        PlanRules rules = new PlanRules(map, plan, "district");
        Integer count = wanted.count();
        if (count != null) {
            rules.add(new Verdict(
                    "count",
                    "The plan has " + Words.count(count, "district") + ".",
                    plan.size() == count ? Verdict.Standing.KEPT : Verdict.Standing.BROKEN,
                    plan.size() == count ? "" : "It has " + plan.size() + ".",
                    List.of()));
        }
        rules.partition().connected(bridges);
        GivenCenters centers = GivenCenters.in(map, wanted.centers());
        int[] centerOf = centers.ofTerritories(plan);
        if (!wanted.centers().isEmpty()) {
            rules.centers(centers, centerOf, false);
        }
        populations(rules, request, centerOf);
        GoalRules goals = new GoalRules(request, plan, bridges);
        goals.nesting().forEach(rules::add);
        goals.goals().forEach(rules::add);
        return rules.verdicts();
    }

    private static void populations(PlanRules rules, Request<DistrictParameters> request, int[] centerOf) {
        DistrictParameters wanted = request.parameters();
        List<Territory> plan = request.plan();
        double[] people = request.dataset().populations(wanted.population());
        PopulationBounds bounds = new PopulationBounds(
                wanted, people, Objects.requireNonNullElse(wanted.count(), Math.max(1, plan.size())));
        Range common = new Range(wanted.min(), wanted.max());
        common.requireSense("a district");
        Map<String, Range> byName = Range.byDistrict(wanted.districtBounds());
        byName.forEach((name, range) -> range.or(common).requireSense("district " + name));
        boolean haveOwn = !byName.isEmpty()
                || wanted.centers().stream().anyMatch(center -> center.min() != null || center.max() != null);
        String text =
                "Each district has " + bounds.words(common) + (haveOwn ? ", unless it has bounds of its own." : ".");
        rules.eachTerritory("population", text, t -> {
            Range range = byName.getOrDefault(plan.get(t).name(), Range.OPEN);
            if (centerOf[t] >= 0) {
                Center center = wanted.centers().get(centerOf[t]);
                range = range.or(new Range(center.min(), center.max()));
            }
            return bounds.fault(PlanScores.total(people, plan.get(t)), range.or(common));
        });
        if (!byName.isEmpty()) {
            List<String> names = plan.stream().map(Territory::name).toList();
            rules.add(Verdict.of(
                    "names",
                    "The districts with bounds of their own are there.",
                    "",
                    byName.keySet().stream()
                            .filter(name -> !names.contains(name))
                            .map(name -> Finding.about("names", "No district is called " + name + "."))
                            .toList()));
        }
    }
}
