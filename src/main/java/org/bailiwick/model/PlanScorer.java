package org.bailiwick.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.PlanScores.TerritoryScores;
import org.jspecify.annotations.Nullable;

/** Computes {@link PlanScores}, one territory at a time. */
final class PlanScorer {
    private final Dataset dataset;
    private final Graph bridged;
    private final double @Nullable [] people;
    private final boolean measurable;
    private final boolean placed;
    private final boolean[] inside;
    private final boolean[] reached;
    private final BitSet keptWhole = new BitSet();
    private int[] labels = new int[0];

    PlanScorer(Dataset dataset, List<Bridge> bridges, double @Nullable [] people) {
        this.dataset = dataset;
        this.people = people;
        bridged = dataset.edges().withBridges(bridges).graph();
        measurable = dataset.footprints().hasAreas()
                && Arrays.stream(dataset.edges().borders()).noneMatch(Double::isNaN);
        placed = dataset.footprints().hasPositions();
        inside = new boolean[dataset.size()];
        reached = new boolean[dataset.size()];
    }

    PlanScores score(List<Territory> territories, @Nullable Column groups) {
        labels = Territory.labels(territories, dataset.size());
        Double ideal = people == null || territories.isEmpty()
                ? null
                : Arrays.stream(people).sum() / territories.size();
        List<TerritoryScores> scores =
                territories.stream().map(territory -> score(territory, ideal)).toList();
        Graph graph = dataset.graph();
        int cutEdges = (int) IntStream.range(0, graph.edgeCount())
                .filter(e -> labels[graph.from(e)] >= 0 && labels[graph.to(e)] >= 0 && !keptWhole.get(e))
                .count();
        DoubleSummaryStatistics populations = summary(scores, TerritoryScores::population);
        DoubleSummaryStatistics deviations = summary(scores, TerritoryScores::deviation);
        DoubleSummaryStatistics compactness = summary(scores, TerritoryScores::polsbyPopper);
        DoubleSummaryStatistics inertia = summary(scores, TerritoryScores::inertia);
        return new PlanScores(
                scores,
                IntStream.range(0, labels.length).filter(v -> labels[v] < 0).toArray(),
                cutEdges,
                ideal,
                deviations.getCount() == 0 ? null : Math.max(deviations.getMax(), -deviations.getMin()),
                populations.getCount() == 0 ? null : populations.getMax() - populations.getMin(),
                compactness.getCount() == 0 ? null : compactness.getAverage(),
                inertia.getCount() == 0 ? null : inertia.getSum(),
                groups == null ? null : splitGroups(groups, territories.size()));
    }

    private TerritoryScores score(Territory territory, @Nullable Double ideal) {
        int[] members = territory.members();
        IntStream.of(members).forEach(v -> inside[v] = true);
        Graph graph = dataset.graph();
        int cutEdges = 0;
        double innerBorders = 0;
        for (int v : members) {
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                if (inside[graph.head(arc)]) {
                    keptWhole.set(graph.edge(arc));
                    innerBorders += dataset.edges().borders()[graph.edge(arc)];
                } else if (labels[graph.head(arc)] >= 0) {
                    cutEdges++;
                }
            }
        }
        int pieces = pieces(members);
        for (int v : members) {
            inside[v] = false;
            reached[v] = false;
        }
        double area = PlanScores.total(dataset.footprints().area(), territory);
        double perimeter = PlanScores.total(dataset.footprints().perimeter(), territory) - innerBorders;
        boolean shaped = measurable && perimeter > 0;
        Double population = people == null ? null : PlanScores.total(people, territory);
        return new TerritoryScores(
                territory.name(),
                members.length,
                population,
                population == null || ideal == null || ideal == 0 ? null : population / ideal - 1,
                pieces,
                cutEdges,
                shaped ? area : null,
                shaped ? perimeter : null,
                shaped ? 4 * Math.PI * area / (perimeter * perimeter) : null,
                people == null || !placed ? null : inertia(territory, people));
    }

    private int pieces(int[] members) {
        int pieces = 0;
        IntList stack = new IntList();
        for (int start : members) {
            if (!reached[start]) {
                pieces++;
                reached[start] = true;
                stack.add(start);
            }
            while (!stack.isEmpty()) {
                int v = stack.removeLast();
                for (int arc = bridged.firstArc(v); arc < bridged.endArc(v); arc++) {
                    int next = bridged.head(arc);
                    if (inside[next] && !reached[next]) {
                        reached[next] = true;
                        stack.add(next);
                    }
                }
            }
        }
        return pieces;
    }

    private double inertia(Territory territory, double[] weights) {
        double total = PlanScores.total(weights, territory);
        if (total == 0) {
            return 0;
        }
        Footprints at = dataset.footprints();
        int[] members = territory.members();
        int center = territory.center();
        if (center == Territory.NO_CENTER) {
            // Inertia about a point grows with its distance from the center of mass, so the nearest unit is the best.
            double x = IntStream.of(members)
                            .mapToDouble(v -> weights[v] * at.x()[v])
                            .sum()
                    / total;
            double y = IntStream.of(members)
                            .mapToDouble(v -> weights[v] * at.y()[v])
                            .sum()
                    / total;
            double least = Double.POSITIVE_INFINITY;
            for (int v : members) {
                double away = (at.x()[v] - x) * (at.x()[v] - x) + (at.y()[v] - y) * (at.y()[v] - y);
                if (away < least) {
                    least = away;
                    center = v;
                }
            }
        }
        double sum = 0;
        for (int v : members) {
            double kilometres = at.distance(v, center) / 1000;
            sum += weights[v] * kilometres * kilometres;
        }
        return sum;
    }

    /** Where territories overlap, a unit counts in the first. */
    private int splitGroups(Column groups, int territoryCount) {
        return Grouping.splits(Grouping.of(groups).groups(), Groups.of(labels, territoryCount))
                .size();
    }

    private static DoubleSummaryStatistics summary(
            List<TerritoryScores> scores, Function<TerritoryScores, @Nullable Double> score) {
        return scores.stream()
                .map(score)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }
}
