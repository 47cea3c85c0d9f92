package org.bailiwick.problem.districts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Column;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.score.Election;
import org.bailiwick.score.GroupShare;
import org.bailiwick.score.ScoreCatalogue;
import org.bailiwick.score.ScoreLimit;
import org.bailiwick.score.ScoreSection;
import org.bailiwick.score.ScoreUnit;
import org.bailiwick.score.ShareCount;
import org.bailiwick.score.Subject;

/** Words what a solved plan reaches of the request's groups and goals, and what it misses. */
final class GoalReport {
    private static final Set<String> SHOWN =
            Set.of("highest-share", "majority-districts", "opportunity-districts", "seats", "competitive");

    private final Setup setup;
    private final DistrictParameters wanted;
    private final List<Territory> plan;
    private final GoalRules rules;

    GoalReport(Setup setup, List<Territory> plan, List<Bridge> bridges) {
        this.setup = setup;
        this.plan = plan;
        wanted = setup.wanted();
        rules = new GoalRules(setup.request(), plan, bridges);
    }

    /** The splits of each column, the scores of the group and of the election, and the value under each limit. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        Stream.concat(Stream.ofNullable(wanted.keepTogether()), wanted.thenTogether().stream())
                .forEach(column -> findings.add(splits(setup.map().requireColumn(column, "keepTogether"))));
        if (wanted.share() != null) {
            findings.add(scores("share", GroupShare.of(wanted.share())));
        }
        if (wanted.election() != null) {
            findings.add(scores("election", Election.of(wanted.election())));
        }
        setup.request()
                .limits()
                .forEach(limit ->
                        findings.add(Finding.about("limit", rules.judge(limit).sentence())));
        return findings;
    }

    private Finding splits(Column column) {
        Grouping grouping = Grouping.of(column);
        SortedMap<Integer, List<Integer>> split = Grouping.splits(
                grouping.groups(), plan.stream().map(Territory::members).toArray(int[][]::new));
        int splits = split.values().stream().mapToInt(parts -> parts.size() - 1).sum();
        List<String> names = split.keySet().stream().map(grouping.names()::get).toList();
        int[][] units = Groups.of(grouping.groups(), grouping.names().size());
        String text = "Split: " + split.size() + " of " + Words.count(units.length, "group") + " in " + column.name()
                + (split.isEmpty() ? "." : " (" + Words.list(names) + "), with " + Words.count(splits, "split") + ".");
        return Finding.about(
                "splits",
                text,
                split.keySet().stream()
                        .flatMapToInt(group -> IntStream.of(units[group]))
                        .toArray());
    }

    private Finding scores(String kind, Subject subject) {
        ScoreSection section = ScoreCatalogue.section(rules.scored(), subject);
        Stream<String> values = section.scores().stream()
                .filter(value -> SHOWN.contains(value.key()))
                .map(value -> (value.label() + ": " + (value.value() == null ? "undefined" : value.text()) + ". "
                                + value.remark())
                        .strip());
        return Finding.about(
                kind,
                Stream.concat(values, section.notes().stream())
                        .collect(Collectors.joining(" ", "For " + subject.of() + ": ", "")));
    }

    /** Each goal that the plan misses, with what it reaches, in sentences. */
    String misses() {
        List<String> misses = new ArrayList<>();
        rules.splitsAndIncumbents().stream()
                .filter(verdict -> !verdict.stands())
                .forEach(verdict -> misses.add(verdict.sentence()));
        for (ScoreLimit limit : StatedGoals.limits(setup.request())) {
            Verdict verdict = rules.judge(limit);
            if (!verdict.stands()) {
                misses.add(verdict.sentence() + nextShare(limit));
            }
        }
        return String.join(" ", misses);
    }

    private String nextShare(ScoreLimit limit) {
        return ShareCount.of(limit, setup.map())
                .filter(count -> count.districts(plan) < StatedGoals.least(limit))
                .flatMap(count -> count.nextShare(plan))
                .map(share -> " The next district has a share of " + ScoreUnit.PERCENT.format(share) + ".")
                .orElse("");
    }

    /** The parameters under which the plan would do. */
    List<Suggestion> suggestions() {
        List<Suggestion> suggestions = new ArrayList<>();
        if (wanted.maxSplits() != null && rules.splits() > wanted.maxSplits()) {
            suggestions.add(new Suggestion(
                    "Allow " + Words.count(rules.splits(), "split"), "maxSplits", String.valueOf(rules.splits())));
        }
        for (StatedGoals.Count goal : StatedGoals.counts(wanted)) {
            int reached = ShareCount.of(goal.limit(), setup.map()).orElseThrow().districts(plan);
            if (reached < StatedGoals.least(goal.limit())) {
                suggestions.add(new Suggestion(
                        "Ask for " + Words.count(reached, goal.noun()), goal.parameter(), String.valueOf(reached)));
            }
        }
        return suggestions;
    }
}
