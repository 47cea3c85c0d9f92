package org.bailiwick.problem.districts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.problem.Request;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ScoredPlan;

/** Judges any plan by a request's nests, goals and limits, by plain counting and with none of the search's code. */
final class GoalRules {
    private final Request<DistrictParameters> request;
    private final DistrictParameters wanted;
    private final Dataset map;
    private final List<Territory> plan;
    private final ScoredPlan scored;

    GoalRules(Request<DistrictParameters> request, List<Territory> plan, List<Bridge> bridges) {
        this.request = request;
        this.plan = plan;
        wanted = request.parameters();
        map = request.dataset();
        scored = ScoredPlan.of(StatedGoals.counted(request), plan, bridges, request.roundness());
    }

    /** One verdict, or none where districts need not nest. */
    List<Verdict> nesting() {
        Nests nests = Nests.of(wanted, map);
        if (nests.isEmpty()) {
            return List.of();
        }
        return new PlanRules(map, plan, "district")
                .eachTerritory("nested", "Each district lies within one " + nests.noun() + ".", t -> {
                    List<String> touched = IntStream.of(plan.get(t).members())
                            .mapToObj(nests::nameAt)
                            .distinct()
                            .toList();
                    return touched.size() > 1 ? " lies in " + Words.list(touched) + "." : "";
                })
                .verdicts();
    }

    /** The cap on splits, the incumbents, the counts of districts, and the limits on scores. */
    List<Verdict> goals() {
        List<Verdict> verdicts = new ArrayList<>(splitsAndIncumbents());
        StatedGoals.limits(request).forEach(limit -> verdicts.add(judge(limit)));
        return verdicts;
    }

    List<Verdict> splitsAndIncumbents() {
        List<Verdict> verdicts = new ArrayList<>();
        if (wanted.maxSplits() != null) {
            verdicts.add(cap(wanted.maxSplits()));
        }
        if (!wanted.incumbents().isEmpty()) {
            verdicts.add(incumbents());
        }
        return verdicts;
    }

    Verdict judge(ScoreLimit limit) {
        return limit.judge(scored);
    }

    ScoredPlan scored() {
        return scored;
    }

    /** The splits of the column that is kept together, whether or not anybody lives in a part. */
    int splits() {
        return holders().values().stream()
                .mapToInt(districts -> districts.size() - 1)
                .sum();
    }

    private Column column() {
        return map.requireColumn(Objects.requireNonNull(wanted.keepTogether()), "keepTogether");
    }

    /** The names of the districts that each group lies in. */
    private Map<String, List<String>> holders() {
        Column column = column();
        Map<String, List<String>> holders = new TreeMap<>();
        for (Territory district : plan) {
            IntStream.of(district.members())
                    .mapToObj(column::text)
                    .filter(group -> !group.isEmpty())
                    .distinct()
                    .forEach(group -> holders.computeIfAbsent(group, first -> new ArrayList<>())
                            .add(district.name()));
        }
        return holders;
    }

    private Verdict cap(int most) {
        Column column = column();
        String text = "The groups of " + column.name() + " have at most " + Words.count(most, "split") + ".";
        int splits = splits();
        String found = "They have " + Words.number(splits) + ".";
        if (splits <= most) {
            return new Verdict("splits", text, Verdict.Standing.KEPT, found, List.of());
        }
        Grouping grouping = Grouping.of(column);
        int[][] units = Groups.of(grouping.groups(), grouping.names().size());
        return Verdict.of(
                "splits",
                text,
                found,
                holders().entrySet().stream()
                        .filter(group -> group.getValue().size() > 1)
                        .map(group -> Finding.about(
                                "splits",
                                group.getKey() + " lies in districts " + Words.list(group.getValue()) + ".",
                                units[Collections.binarySearch(grouping.names(), group.getKey())]))
                        .toList());
    }

    private Verdict incumbents() {
        int[] homes = StatedGoals.homes(wanted, map);
        List<Finding> faults = new ArrayList<>();
        for (int t = 0; t < plan.size(); t++) {
            int[] inside = IntStream.of(homes).filter(plan.get(t)::contains).toArray();
            if (inside.length > 1) {
                int[] units = IntStream.of(inside).distinct().toArray();
                String text = "District " + plan.get(t).name() + " has " + inside.length + " incumbents, in "
                        + map.labels(units) + ".";
                faults.add(new Finding("incumbents", t, text, units, new int[0]));
            }
        }
        return Verdict.of(
                "incumbents",
                "No two incumbents share a district.",
                Words.count(faults.size(), "district") + (faults.size() == 1 ? " has" : " have") + " several.",
                faults);
    }
}
