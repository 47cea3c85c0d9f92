package org.bailiwick.score;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Grouping;
import org.bailiwick.model.Report;
import org.bailiwick.model.Territory;
import org.bailiwick.score.Score.Better;

/** How a plan splits counties, or the groups of any column. A part counts only if people live in it. */
final class RegionScores {
    static final Score<Parts> SPLIT = score(
            "counties-split",
            "Split",
            ScoreUnit.COUNT,
            "The counties, or other groups, whose people are in more than one district",
            parts -> Figure.of(parts.splits.size()).detail(parts.report));

    static final Score<Parts> SPLITS = score(
            "county-splits",
            "Splits",
            ScoreUnit.COUNT,
            "How often they are split, one in three districts counting twice",
            parts -> Figure.of(parts.splits.values().stream()
                            .mapToInt(holders -> holders.size() - 1)
                            .sum())
                    .detail(parts.report));

    static final Score<Parts> PIECES = score(
            "county-pieces",
            "Pieces",
            ScoreUnit.COUNT,
            "The connected, inhabited pieces that the districts cut them into",
            Parts::pieces);

    static final Score<Parts> COUNTY_SPLITTING = score(
            "county-splitting",
            "Splitting by districts",
            ScoreUnit.RATIO,
            "How evenly districts cut up their people, from 1 for not at all",
            parts -> parts.splitting(parts.byGroup, parts.byDistrict));

    static final Score<Parts> DISTRICT_SPLITTING = score(
            "district-splitting",
            "Splitting of districts",
            ScoreUnit.RATIO,
            "How evenly they cut up the districts' people, from 1 for not at all",
            parts -> parts.splitting(parts.byDistrict, parts.byGroup));

    static final class Parts implements Subject.Tally {
        private final ScoredPlan plan;
        private final Grouping grouping;
        /** One for each unit where the dataset has no population. */
        private final double[] people;

        private final SortedMap<Integer, List<Integer>> splits;
        private final Overlaps byGroup;
        private final Overlaps byDistrict;
        private final Report report;

        Parts(ScoredPlan plan, Grouping grouping) {
            this.plan = plan;
            this.grouping = grouping;
            int[] groups = grouping.groups();
            people = plan.hasPeople()
                    ? plan.people()
                    : DoubleStream.generate(() -> 1).limit(groups.length).toArray();
            int[] inhabited = IntStream.range(0, groups.length)
                    .map(v -> people[v] > 0 ? groups[v] : -1)
                    .toArray();
            splits = Grouping.splits(
                    inhabited,
                    plan.territories().stream().map(Territory::members).toArray(int[][]::new));
            byGroup = new Overlaps(groups, grouping.names().size(), plan.labels(), people);
            byDistrict = new Overlaps(plan.labels(), plan.size(), groups, people);
            report = plan.overlaps() ? new Report("", List.of(), List.of(), null) : report();
        }

        @Override
        public Optional<String> obstacle() {
            if (plan.overlaps()) {
                return Optional.of(ScoredPlan.OVERLAP);
            }
            return byGroup.total() > 0
                    ? Optional.empty()
                    : Optional.of("No district has people with a value in this column.");
        }

        /** Each row points at the units outside its largest part. */
        private Report report() {
            int[][] members = Groups.of(grouping.groups(), grouping.names().size());
            List<Report.Row> rows = new ArrayList<>();
            for (int group : splits.keySet()) {
                int largest = byGroup.largest(group);
                rows.add(new Report.Row(
                        List.of(
                                Report.Cell.of(grouping.names().get(group)),
                                Report.Cell.of(byGroup.shares(group, plan::name))),
                        IntStream.of(members[group])
                                .filter(v -> plan.labels()[v] >= 0 && plan.labels()[v] != largest)
                                .toArray(),
                        new int[0]));
            }
            return new Report(
                    "Those that are split, with each district's share of them.", List.of("Split", "Among"), rows, null);
        }

        private Figure pieces() {
            Graph graph = plan.bridgedGraph();
            if (graph.edgeCount() == 0) {
                return Figure.absent("The units have no neighbors.");
            }
            int[] groups = grouping.groups();
            int[] labels = plan.labels();
            int[] pieceOf = Components.using(
                            graph,
                            e -> groups[graph.from(e)] == groups[graph.to(e)]
                                    && labels[graph.from(e)] == labels[graph.to(e)])
                    .labels();
            BitSet inhabited = new BitSet();
            IntStream.range(0, groups.length)
                    .filter(v -> groups[v] >= 0 && labels[v] >= 0 && people[v] > 0)
                    .forEach(v -> inhabited.set(pieceOf[v]));
            return Figure.of(inhabited.cardinality());
        }

        /** The weighted mean of the sums of square roots of shares, as Dave's Redistricting has it after Duchin. */
        private Figure splitting(Overlaps cut, Overlaps cutting) {
            if (!plan.hasPeople()) {
                return Figure.absent(ScoredPlan.NO_PEOPLE);
            }
            double sum = 0;
            for (int row = 0; row < cut.rowCount(); row++) {
                double total = cut.total(row);
                // Those that lie wholly inside are not to blame for being several.
                double pooled = 0;
                for (Map.Entry<Integer, Double> part : cut.row(row).entrySet()) {
                    if (cutting.row(part.getKey()).size() == 1) {
                        pooled += part.getValue();
                    } else {
                        sum += Math.sqrt(part.getValue() * total);
                    }
                }
                sum += Math.sqrt(pooled * total);
            }
            return Figure.of(sum / cut.total());
        }
    }

    private RegionScores() {}

    private static Score<Parts> score(
            String key, String label, ScoreUnit unit, String meaning, Function<Parts, Figure> formula) {
        return new Score<>(key, label, unit, Better.LOWER, meaning, Parts.class, formula);
    }
}
