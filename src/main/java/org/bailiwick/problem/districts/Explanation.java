package org.bailiwick.problem.districts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.model.Alternative;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.BridgeFinder;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Result;
import org.bailiwick.model.Suggestion;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.solver.districts.DistrictOutcome;
import org.bailiwick.solver.districts.DistrictTask;
import org.bailiwick.solver.districts.Objective;
import org.bailiwick.solver.districts.proof.Impossibility;
import org.jspecify.annotations.Nullable;

/** Words the end of a search for the planner: the plan, or what stands in its way and what to try. */
final class Explanation {
    private static final int MOST_BRIDGES_SHOWN = 200;

    private final Setup setup;
    private final DistrictTask task;
    private final List<Bridge> bridges;
    private final Dataset map;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Suggestion> suggestions = new ArrayList<>();

    Explanation(Setup setup, DistrictTask task, List<Bridge> bridges) {
        this.setup = setup;
        this.task = task;
        this.bridges = bridges;
        map = setup.map();
    }

    Result conflict(Finding conflict) {
        findings.add(conflict);
        if (conflict.kind().equals("empty-range") && setup.isBoundByTolerance()) {
            suggestions.add(new Suggestion("Balance to one person", "tolerance", "0"));
        }
        return finish(
                Result.infeasible(conflict.text() + narrowing() + islands()).method("a contradiction in the rules"));
    }

    Result outcome(DistrictOutcome outcome, Budget budget) {
        DistrictOutcome.Districts plan = outcome.plan();
        if (plan != null) {
            return finish(withPlan(plan, outcome).method(outcome.method()).steps(outcome.steps()));
        }
        Impossibility impossibility = outcome.impossibility();
        DistrictOutcome.Districts nearest = outcome.shortOfGoals();
        String reason = impossibility == null ? unknown(outcome, budget) : impossible(impossibility, outcome);
        Result.Builder result = (impossibility == null ? Result.unknown(reason) : Result.infeasible(reason))
                .method(outcome.method())
                .steps(outcome.steps());
        return nearest == null ? finish(result) : withNearest(result, reason, nearest);
    }

    private String impossible(Impossibility impossibility, DistrictOutcome outcome) {
        findings.add(impossibility.finding(map));
        if (impossibility.kind().equals("islands")) {
            return impossibility.reason(map) + narrowing() + proposeBridges();
        }
        return impossibility.reason(map)
                + narrowing()
                + islands()
                + (outcome.shortOfGoals() == null ? nearMiss(outcome.nearMiss()) : "");
    }

    private String unknown(DistrictOutcome outcome, Budget budget) {
        String ending = (budget.isCancelled() ? "before the run was cancelled" : "within the limit")
                + ", and none is proven impossible." + narrowing() + islands();
        String advice = setup.locked().isEmpty()
                ? " A longer search may find one."
                : " Fewer locks or a longer search may give one.";
        return outcome.shortOfGoals() == null
                ? "No valid plan was found " + ending + nearMiss(outcome.nearMiss()) + advice
                : "No plan that meets every goal was found " + ending + advice;
    }

    private Result finish(Result.Builder result) {
        return result.addFindings(findings).addSuggestions(suggestions).build();
    }

    private Result.Builder withPlan(DistrictOutcome.Districts plan, DistrictOutcome outcome) {
        String label = switch (task.objective()) {
            case INERTIA -> "Inertia (people × km²)";
            case CUT_EDGES -> bridges.isEmpty() ? "Cut edges" : "Cut edges, bridges included";
            case DEVIATION -> "Largest minus smallest population";
            case POLSBY_POPPER -> "Mean of 1 / Polsby-Popper";
            case LEAST_CHANGE -> "People moved";
            case SPLITS -> "Splits";
        };
        describe(bridges, "bridge", "A bridge joins ");
        islands();
        Naming naming = new Naming(setup, task, plan);
        List<Territory> districts = naming.territories();
        findings.addAll(new GoalReport(setup, districts, bridges).findings());
        // Inertia always has a bound, even when the search ended before the prover's first.
        double bound = task.objective() == Objective.INERTIA && Double.isNaN(outcome.bound()) ? 0 : outcome.bound();
        Result.Builder result = outcome.optimal()
                ? Result.optimal(plan.objective(), label)
                : Result.feasible(plan.objective(), label).bound(bound);
        return result.territories(districts)
                .alternatives(outcome.alternatives().stream()
                        .map(other -> alternative(other, naming, districts, plan.objective()))
                        .toList())
                .bridges(bridges)
                .ranking(plan.ranking());
    }

    private Alternative alternative(
            DistrictOutcome.Districts other, Naming best, List<Territory> bestPlan, double objective) {
        List<Territory> districts = best.alike(other);
        int[] before = Territory.labels(bestPlan, map.size());
        int[] after = Territory.labels(districts, map.size());
        long moved = IntStream.range(0, map.size())
                .filter(v -> before[v] != after[v])
                .mapToLong(v -> task.people()[v])
                .sum();
        String summary = Words.percent((double) moved / Math.max(1, task.totalPeople()))
                + " of the people are in another district than in the best plan."
                + (other.objective() < objective ? " It pays more for splits, borders or deviation." : "");
        return new Alternative(other.objective(), summary, districts);
    }

    /** Hands over the plan that misses only goals, and says which. */
    private Result withNearest(Result.Builder result, String opening, DistrictOutcome.Districts nearest) {
        List<Territory> districts = new Naming(setup, task, nearest).territories();
        GoalReport report = new GoalReport(setup, districts, bridges);
        String summary = "The nearest plan misses the following. " + report.misses();
        suggestions.addAll(report.suggestions());
        return finish(result.reason(opening + " " + summary)
                .bridges(bridges)
                .alternatives(List.of(new Alternative(nearest.objective(), summary, districts))));
    }

    /** A sentence, if limits on scores leave the districts less room than the parameters do. */
    private String narrowing() {
        return setup.isNarrowed()
                ? " The bounds are narrowed by the limit on "
                        + Words.list(setup.implied().scores()) + "."
                : "";
    }

    /** Notes the islands of a map that is not connected, and returns sentences about them. */
    private String islands() {
        Components components = Components.of(task.graph());
        if (components.count() == 1) {
            return "";
        }
        int[] offshore = Arrays.stream(components.members())
                .sorted(Comparator.comparingInt(units -> -units.length))
                .skip(1)
                .flatMapToInt(IntStream::of)
                .toArray();
        String text = "The map falls into " + Words.count(components.count(), "separate part")
                + ", and no district can span two. Apart from the largest "
                + (offshore.length == 1 ? "lies " : "lie ") + map.labels(offshore) + ".";
        findings.add(Finding.about("islands", text, offshore));
        return " " + text + proposeBridges();
    }

    private String proposeBridges() {
        if (!map.footprints().hasPositions()) {
            return " Add neighbor pairs that join the parts.";
        }
        List<Bridge> proposed = BridgeFinder.bridges(map);
        describe(proposed, "proposed-bridge", "A bridge could join ");
        suggestions.add(new Suggestion(
                "Add " + Words.count(proposed.size(), "bridge") + " to the islands", "bridgeIslands", "true"));
        String action = proposed.size() == 1
                ? "join " + ends(proposed.get(0))
                : "add " + Words.count(proposed.size(), "bridge");
        return " Turn on \"Bridge islands\" (--bridge-islands) to " + action + ".";
    }

    private void describe(List<Bridge> some, String kind, String opening) {
        some.stream()
                .limit(MOST_BRIDGES_SHOWN)
                .forEach(bridge ->
                        findings.add(Finding.about(kind, opening + ends(bridge) + ".", bridge.from(), bridge.to())));
    }

    private String ends(Bridge bridge) {
        return map.label(bridge.from()) + " to " + map.label(bridge.to()) + " over "
                + Words.number(Math.rint(bridge.metres())) + " m";
    }

    /** Suggests the narrowest bounds that a plan was found for, and returns a sentence about them. */
    private String nearMiss(long @Nullable [] people) {
        if (people == null) {
            return "";
        }
        ScaledPopulation population = setup.population();
        long least = Arrays.stream(people).min().orElseThrow();
        long most = Arrays.stream(people).max().orElseThrow();
        if (setup.isBoundByTolerance()) {
            double ideal = (double) population.total() / people.length;
            double needed = Math.max(most - ideal, ideal - least) / ideal * (1 + 1e-9);
            String tolerance = new BigDecimal(100 * needed, new MathContext(2, RoundingMode.UP)).toPlainString() + "%";
            suggestions.add(new Suggestion("Widen the tolerance to " + tolerance, "tolerance", tolerance));
            return " The smallest tolerance that worked is " + tolerance + ".";
        }
        if (setup.specs().stream().allMatch(spec -> spec.range.isOpen())) {
            DistrictTask.Rule rule = task.rules().get(0);
            if (!setup.isNarrowed()) {
                suggestBound(least < rule.min(), "Lower the least population to ", "min", least);
                suggestBound(most > rule.max(), "Raise the greatest population to ", "max", most);
            }
            return " The closest plan has from " + population.words(least) + " to " + population.words(most)
                    + " people in a district.";
        }
        return " In the closest plan, "
                + Words.list(IntStream.range(0, people.length)
                        .filter(d -> people[d] < task.rules().get(d).min()
                                || people[d] > task.rules().get(d).max())
                        .mapToObj(d -> Objects.requireNonNullElse(setup.specs().get(d).name, "a new district") + " has "
                                + population.words(people[d]))
                        .toList())
                + " people.";
    }

    private void suggestBound(boolean broken, String text, String parameter, long people) {
        if (broken) {
            ScaledPopulation population = setup.population();
            String value = BigDecimal.valueOf(population.real(people))
                    .stripTrailingZeros()
                    .toPlainString();
            suggestions.add(new Suggestion(text + population.words(people), parameter, value));
        }
    }
}
