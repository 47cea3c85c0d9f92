package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.model.Words;
import org.bailiwick.score.Score.Better;

/** The scores of a group of people. */
final class GroupScores {
    /** Sums of fractions may leave a group this much above a base that it equals. */
    private static final double ROUNDING = 1e-12;

    private static final ShareBand BAND_FROM_40 = ShareBand.from(0.4);

    static final Score<Shares> OVERALL = score(
            "group-share",
            "Share of all districts",
            ScoreUnit.PERCENT,
            "The group's share of its base in all districts together",
            group -> Figure.of(Arrays.stream(group.members()).sum()
                            / Arrays.stream(group.base()).sum())
                    .byTerritory("Share", ScoreUnit.PERCENT, group.shares()));

    static final Score<Shares> HIGHEST = score(
            "highest-share",
            "Highest share",
            ScoreUnit.PERCENT,
            "The group's largest share of any district",
            group -> Figure.worst(group.plan(), group.shares(), Better.LOWER));

    static final Score<Shares> MAJORITY = score(
            "majority-districts",
            "Majority districts",
            ScoreUnit.COUNT,
            "The districts in which the group is more than half of its base",
            group -> group.count(ShareBand.MAJORITY, ""));

    static final Score<Shares> FROM_40 = score(
            "districts-from-40",
            "Districts from 40%",
            ScoreUnit.COUNT,
            "The districts in which the group is at least 40% of its base",
            group -> group.count(BAND_FROM_40, ""));

    static final Score<Shares> OPPORTUNITY = score(
            "opportunity-districts",
            "Opportunity districts",
            ScoreUnit.COUNT,
            "The districts in which the group reaches the share that you take to give it a chance to elect",
            group -> group.count(
                    ShareBand.from(group.opportunity()), "From " + Words.percent(group.opportunity()) + ". "));

    /** {@code members} and {@code base} are by territory. */
    record Shares(
            ScoredPlan plan,
            ColumnSum groupColumns,
            ColumnSum baseColumns,
            double[] members,
            double[] base,
            double opportunity)
            implements Subject.Tally {
        double[] shares() {
            return GroupScores.shares(members, base);
        }

        Figure count(ShareBand band, String remark) {
            double[] shares = shares();
            IntPredicate chosen = t -> band.contains(shares[t]);
            return Figure.of(plan.names(chosen).size()).remark((remark + plan.listed(chosen)).strip());
        }

        @Override
        public Optional<String> obstacle() {
            return Arrays.stream(base).sum() > 0
                    ? Optional.empty()
                    : Optional.of("No district has anybody of the base.");
        }

        @Override
        public List<String> notes() {
            List<String> notes = new ArrayList<>();
            List<String> beyond = plan.names(t -> members[t] > base[t] * (1 + ROUNDING));
            if (!beyond.isEmpty()) {
                notes.add("The group is larger than its base in " + Words.list(beyond)
                        + ", so it is no part of it. Check the columns.");
            }
            if (countsCitizens(groupColumns) != countsCitizens(baseColumns)) {
                notes.add(
                        "By their names, only one of the two counts citizens alone (CVAP). Take both from one source.");
            }
            if (groupColumns.terms().stream().filter(term -> term.sign() > 0).count() > 1) {
                notes.add("A sum of groups counts those twice who belong to several.");
            }
            notes.add(
                    "No count settles compliance with the Voting Rights Act, which needs evidence of how people vote.");
            return notes;
        }

        private static boolean countsCitizens(ColumnSum columns) {
            return columns.names().stream()
                    .anyMatch(name ->
                            name.toUpperCase(Locale.ROOT).replace("ICVAP", "").contains("CVAP"));
        }
    }

    private GroupScores() {}

    /** The shares that a score counts, if it is a count. */
    static Optional<ShareBand> band(Score<?> score, double opportunity) {
        return Optional.ofNullable(Map.<Score<?>, ShareBand>of(
                        MAJORITY, ShareBand.MAJORITY, FROM_40, BAND_FROM_40, OPPORTUNITY, ShareBand.from(opportunity))
                .get(score));
    }

    static double[] shares(double[] members, double[] base) {
        return IntStream.range(0, base.length)
                .mapToDouble(i -> base[i] > 0 ? members[i] / base[i] : Double.NaN)
                .toArray();
    }

    private static Score<Shares> score(
            String key, String label, ScoreUnit unit, String meaning, Function<Shares, Figure> formula) {
        return new Score<>(key, label, unit, Better.NEITHER, meaning, Shares.class, formula);
    }
}
