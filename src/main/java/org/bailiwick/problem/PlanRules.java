package org.bailiwick.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Bridge;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;

/** Collects the verdicts on one plan. It holds the rules that several problems share, judged by plain means. */
@Internal
public final class PlanRules {
    private final Dataset dataset;
    private final List<Territory> plan;
    private final String noun;
    private final List<Verdict> verdicts = new ArrayList<>();

    /** @param noun what one territory is called */
    public PlanRules(Dataset dataset, List<Territory> plan, String noun) {
        this.dataset = dataset;
        this.plan = plan;
        this.noun = noun;
    }

    /** What holds for a plan that names no problem: on a map, territories that do not overlap are districts. */
    public static List<Verdict> withoutProblem(Dataset dataset, List<Territory> plan, List<Bridge> bridges) {
        PlanRules rules = new PlanRules(dataset, plan, "district");
        if (dataset.kind() != Dataset.Kind.MAP
                || IntStream.of(rules.memberships()).anyMatch(count -> count > 1)) {
            return List.of(Verdict.unset("problem", "No rules are set.", ""));
        }
        rules.partition();
        if (dataset.graph().edgeCount() > 0) {
            rules.connected(bridges);
        }
        Double deviation = PlanScores.of(dataset, plan, bridges, null, null).maxDeviation();
        return rules.add(Verdict.unset(
                        "population",
                        "No population tolerance is set.",
                        deviation == null ? "" : "The largest deviation is " + Words.percent(deviation) + "."))
                .verdicts();
    }

    public PlanRules add(Verdict verdict) {
        verdicts.add(verdict);
        return this;
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts);
    }

    /** How many territories each vertex is in. */
    public int[] memberships() {
        int[] counts = new int[dataset.size()];
        plan.forEach(territory -> IntStream.of(territory.members()).forEach(v -> counts[v]++));
        return counts;
    }

    public PlanRules partition() {
        int[] counts = memberships();
        List<Finding> faults = new ArrayList<>();
        places("assigned", "Unassigned", v -> counts[v] == 0).ifPresent(faults::add);
        places("assigned", "In several", v -> counts[v] > 1).ifPresent(faults::add);
        long wrong = IntStream.of(counts).filter(count -> count != 1).count();
        return add(Verdict.of(
                "assigned",
                "Every " + dataset.noun() + " is in exactly one " + noun + ".",
                areNot(wrong, dataset.noun()),
                faults));
    }

    /** Each piece of a territory but its largest is a fault, and so is a territory without members. */
    public PlanRules connected(List<Bridge> bridges) {
        Graph graph = dataset.edges().withBridges(bridges).graph();
        int[] unreachedOf = new int[dataset.size()];
        List<Finding> faults = new ArrayList<>();
        for (int t = 0; t < plan.size(); t++) {
            List<int[]> pieces = pieces(graph, t, unreachedOf);
            if (pieces.isEmpty()) {
                faults.add(about("connected", t, " is empty.", new int[0]));
            }
            for (int[] piece : pieces.subList(Math.min(1, pieces.size()), pieces.size())) {
                faults.add(about("connected", t, " has a detached piece: " + dataset.labels(piece) + ".", piece));
            }
        }
        long broken = faults.stream().mapToInt(Finding::territory).distinct().count();
        return add(Verdict.of(
                "connected",
                "Each " + noun + " is in one piece" + (bridges.isEmpty() ? "." : ", counting bridges."),
                areNot(broken, noun),
                faults));
    }

    /** The largest first. {@code unreachedOf} holds a territory's index plus one for its members that are still to meet. */
    private List<int[]> pieces(Graph graph, int territory, int[] unreachedOf) {
        int[] members = plan.get(territory).members();
        IntStream.of(members).forEach(v -> unreachedOf[v] = territory + 1);
        List<int[]> pieces = new ArrayList<>();
        for (int start : members) {
            if (unreachedOf[start] != territory + 1) {
                continue;
            }
            IntList piece = new IntList();
            unreachedOf[start] = 0;
            piece.add(start);
            for (int i = 0; i < piece.size(); i++) {
                for (int arc = graph.firstArc(piece.get(i)); arc < graph.endArc(piece.get(i)); arc++) {
                    if (unreachedOf[graph.head(arc)] == territory + 1) {
                        unreachedOf[graph.head(arc)] = 0;
                        piece.add(graph.head(arc));
                    }
                }
            }
            pieces.add(piece.toArray());
        }
        pieces.sort(Comparator.comparingInt(piece -> -piece.length));
        return pieces;
    }

    /**
     * Each center has a territory that holds it.
     *
     * @param centerOf as {@link GivenCenters#ofTerritories} gives it
     * @param allHaveOne whether a territory without a center is a fault too
     */
    public PlanRules centers(GivenCenters centers, int[] centerOf, boolean allHaveOne) {
        List<Finding> faults = new ArrayList<>();
        BitSet served = new BitSet();
        for (int t = 0; t < plan.size(); t++) {
            if (centerOf[t] >= 0) {
                served.set(centerOf[t]);
                int vertex = centers.vertices()[centerOf[t]];
                if (!plan.get(t).contains(vertex)) {
                    faults.add(about(
                            "centers", t, " does not hold its center, " + dataset.label(vertex) + ".", new int[] {vertex
                            }));
                }
            } else if (allHaveOne) {
                faults.add(about("centers", t, " has none of the centers.", new int[0]));
            }
        }
        IntStream.range(0, centers.vertices().length)
                .filter(center -> !served.get(center))
                .forEach(center -> faults.add(Finding.about(
                        "centers",
                        "The center " + centers.names().get(center) + " has no " + noun + " of its own.",
                        centers.vertices()[center])));
        return add(Verdict.of("centers", "Each center lies in a " + noun + " of its own.", "", faults));
    }

    /** A rule for each territory. {@code fault} says how one breaks it, as in " has 12 people.", or is empty. */
    public PlanRules eachTerritory(String rule, String text, IntFunction<String> fault) {
        List<Finding> faults = new ArrayList<>();
        for (int t = 0; t < plan.size(); t++) {
            String found = fault.apply(t);
            if (!found.isEmpty()) {
                faults.add(about(rule, t, found, new int[0]));
            }
        }
        return add(Verdict.of(
                rule,
                text,
                Words.count(faults.size(), noun) + (faults.size() == 1 ? " breaks" : " break") + " this.",
                faults));
    }

    /** A rule for each vertex. {@code fault} heads the list of those that break it. */
    public PlanRules eachPlace(String rule, String text, String fault, IntPredicate breaks) {
        return add(
                Verdict.of(rule, text, "", places(rule, fault, breaks).stream().toList()));
    }

    /** " has 12 people, 2 above its limit of 10.", or empty within the limits. */
    public static String outside(double value, String counted, double min, double max) {
        if (value >= min && value <= max) {
            return "";
        }
        double limit = value < min ? min : max;
        return " has " + Words.number(value) + counted + ", " + Words.number(Math.abs(value - limit))
                + (value < min ? " below its minimum of " : " above its maximum of ") + Words.number(limit) + ".";
    }

    private Optional<Finding> places(String rule, String fault, IntPredicate breaks) {
        int[] places = IntStream.range(0, dataset.size()).filter(breaks).toArray();
        return places.length == 0
                ? Optional.empty()
                : Optional.of(Finding.about(rule, fault + ": " + dataset.labels(places) + ".", places));
    }

    private Finding about(String rule, int territory, String fault, int[] places) {
        return new Finding(
                rule,
                territory,
                Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + " "
                        + plan.get(territory).name() + fault,
                places,
                new int[0]);
    }

    private static String areNot(long count, String what) {
        return Words.count(count, what) + (count == 1 ? " is not." : " are not.");
    }
}
