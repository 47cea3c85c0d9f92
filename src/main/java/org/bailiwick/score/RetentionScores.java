package org.bailiwick.score;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Hungarian;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Words;
import org.bailiwick.score.Score.Better;

/** How many people stay together from an earlier plan. */
final class RetentionScores {
    /** The best matching takes cubic time. */
    private static final int MOST_MATCHED = 1000;

    static final Score<Cores> MATCHED = new Score<>(
            "core-retention",
            "Core retention",
            ScoreUnit.PERCENT,
            Better.HIGHER,
            "The share of people who stay, when old and new districts are paired so that the most do",
            Cores.class,
            Cores::matched);

    static final Score<Cores> LARGEST = new Score<>(
            "core-retention-largest",
            "Core retention by largest part",
            ScoreUnit.PERCENT,
            Better.HIGHER,
            "The share of people who are in the largest surviving part of their old district",
            Cores.class,
            Cores::largest);

    /** @param overlaps has a row for each district of {@code before}, in which so many {@code people} live */
    record Cores(ScoredPlan plan, List<Territory> before, Overlaps overlaps, double people) implements Subject.Tally {
        @Override
        public Optional<String> obstacle() {
            long memberships =
                    before.stream().mapToLong(old -> old.members().length).sum();
            if (plan.overlaps()
                    || memberships
                            > before.stream()
                                    .flatMapToInt(old -> IntStream.of(old.members()))
                                    .distinct()
                                    .count()) {
                return Optional.of(ScoredPlan.OVERLAP);
            }
            return people > 0
                    ? Optional.empty()
                    : Optional.of(
                            plan.hasPeople() ? "Nobody lives in the earlier plan's districts." : ScoredPlan.NO_PEOPLE);
        }

        private Figure matched() {
            int size = Math.max(before.size(), plan.size());
            if (size > MOST_MATCHED) {
                return Figure.absent("At most " + Words.count(MOST_MATCHED, "district") + " are paired.");
            }
            double[][] costs = new double[size][size];
            IntStream.range(0, before.size())
                    .forEach(old -> overlaps.row(old).forEach((now, stay) -> costs[old][now] = -stay));
            int[] partners = Hungarian.assign(costs);
            return Figure.of(-IntStream.range(0, size)
                                    .mapToDouble(old -> costs[old][partners[old]])
                                    .sum()
                            / people)
                    .detail(report());
        }

        private Figure largest() {
            return Figure.of(inhabited()
                            .mapToDouble(
                                    old -> Collections.max(overlaps.row(old).values()))
                            .sum()
                    / people);
        }

        private IntStream inhabited() {
            return IntStream.range(0, before.size())
                    .filter(old -> !overlaps.row(old).isEmpty());
        }

        private Report report() {
            List<Report.Row> rows = inhabited()
                    .mapToObj(old -> Report.Row.of(
                            Report.Cell.of(before.get(old).name()),
                            Report.Cell.of(overlaps.total(old), Quantity.NUMBER),
                            Report.Cell.of(overlaps.shares(old, plan::name))))
                    .toList();
            return new Report(
                    "Where the people of each earlier district are now.",
                    List.of("Was", "People", "Now in"),
                    rows,
                    null);
        }
    }

    private RetentionScores() {}
}
