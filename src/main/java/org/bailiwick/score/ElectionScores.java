package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Words;
import org.bailiwick.score.Score.Better;

/** The scores of an election as it was counted. A positive gap or bias favors the second party. */
final class ElectionScores {
    /** The seats-votes curve is drawn this far to either side of an even vote, and on to the actual one. */
    private static final double CURVE_REACH = 0.25;

    static final Score<DistrictVotes> VOTE_SHARE = score(
            "vote-share",
            "Vote share",
            ScoreUnit.PERCENT,
            Better.NEITHER,
            "The first party's share of the two parties' votes",
            votes -> Figure.of(votes.overallShare())
                    .remark("For " + votes.nameOfA() + ".")
                    .byTerritory(votes.nameOfA(), ScoreUnit.PERCENT, votes.sharesByTerritory()));

    static final Score<DistrictVotes> SEATS = score(
            "seats",
            "Seats",
            ScoreUnit.COUNT,
            Better.NEITHER,
            "The districts that the first party wins, a tie counting a half",
            votes -> Figure.of(votes.seats())
                    .remark("For " + votes.nameOfA() + ", and " + Words.number(votes.count() - votes.seats()) + " for "
                            + votes.nameOfB() + ".")
                    .detail(curve(votes)));

    static final Score<DistrictVotes> EFFICIENCY_GAP = favor(
            "efficiency-gap",
            "Efficiency gap",
            ScoreUnit.SIGNED_PERCENT,
            "How many more of one party's votes are wasted, in lost districts or beyond half in won ones, as a share of all votes",
            votes -> votes.favor(IntStream.range(0, votes.count())
                            .mapToDouble(d -> netWaste(votes.votesOfA(d), votes.votesOfB(d)))
                            .sum()
                    / votes.total()));

    static final Score<DistrictVotes> EFFICIENCY_GAP_SEATS = favor(
            "efficiency-gap-seats",
            "Efficiency gap at equal turnout",
            ScoreUnit.SIGNED_PERCENT,
            "How far the seats are from rising twice as fast as the votes",
            votes -> votes.favor(gap(votes, votes.seats())));

    static final Score<DistrictVotes> MEAN_MEDIAN = favor(
            "mean-median",
            "Mean-median",
            ScoreUnit.SIGNED_PERCENT,
            "How far a party's share in the middle district lies below its mean share",
            ElectionScores::meanMedian);

    static final Score<DistrictVotes> PARTISAN_BIAS = favor(
            "partisan-bias",
            "Partisan bias",
            ScoreUnit.SIGNED_PERCENT,
            "How far from half of the seats a party would be with half of the votes, if all districts swung alike",
            votes -> votes.favor(0.5 - seatsAt(votes, 0.5) / votes.count()));

    static final Score<DistrictVotes> DECLINATION = favor(
            "declination",
            "Declination",
            ScoreUnit.SIGNED_RATIO,
            "How much more lopsided one party's wins are than the other's, from -1 to 1",
            ElectionScores::declination);

    static final Score<DistrictVotes> COMPETITIVE = score(
            "competitive",
            "Competitive districts",
            ScoreUnit.COUNT,
            Better.HIGHER,
            "The districts in which the two parties are close",
            ElectionScores::competitive);

    private ElectionScores() {}

    static Score<DistrictVotes> score(
            String key,
            String label,
            ScoreUnit unit,
            Better better,
            String meaning,
            Function<DistrictVotes, Figure> formula) {
        return new Score<>(key, label, unit, better, meaning, DistrictVotes.class, formula);
    }

    static Score<DistrictVotes> favor(
            String key, String label, ScoreUnit unit, String meaning, Function<DistrictVotes, Figure> formula) {
        return score(key, label, unit, Better.NEARER_ZERO, meaning, formula);
    }

    static double gap(DistrictVotes votes, double seats) {
        return 2 * (votes.overallShare() - 0.5) - (seats / votes.count() - 0.5);
    }

    /** A's wasted votes less B's. */
    private static double netWaste(double a, double b) {
        double half = (a + b) / 2;
        return a - b + half * (1 - 2 * DistrictVotes.seat(a / (a + b) - 0.5));
    }

    private static Figure meanMedian(DistrictVotes votes) {
        double[] shares = Arrays.stream(votes.shares()).sorted().toArray();
        double median = (shares[shares.length / 2] + shares[(shares.length - 1) / 2]) / 2;
        return votes.favor(Arrays.stream(shares).average().orElseThrow() - median);
    }

    /** A's seats under a uniform swing to this share of the votes. */
    private static double seatsAt(DistrictVotes votes, double share) {
        double swing = share - votes.overallShare();
        return Arrays.stream(votes.shares())
                .map(own -> DistrictVotes.seat(own + swing - 0.5))
                .sum();
    }

    private static Figure declination(DistrictVotes votes) {
        double[] winsOfA = Arrays.stream(votes.shares())
                .filter(share -> DistrictVotes.seat(share - 0.5) == 1)
                .toArray();
        double[] winsOfB = Arrays.stream(votes.shares())
                .filter(share -> DistrictVotes.seat(share - 0.5) == 0)
                .map(share -> 1 - share)
                .toArray();
        if (winsOfA.length == 0 || winsOfB.length == 0) {
            return Figure.absent(
                    "No district is won by " + (winsOfA.length == 0 ? votes.nameOfA() : votes.nameOfB()) + ".");
        }
        return votes.favor(2
                / Math.PI
                * (angle(Arrays.stream(winsOfA).sum(), winsOfA.length, votes.count())
                        - angle(Arrays.stream(winsOfB).sum(), winsOfB.length, votes.count())));
    }

    /** In radians, how steeply a party's shares rise over the districts that it wins. */
    static double angle(double summedShares, double wins, int districts) {
        return Math.atan((2 * summedShares / wins - 1) * districts / wins);
    }

    private static Figure competitive(DistrictVotes votes) {
        long close = Arrays.stream(votes.shares())
                .filter(ShareBand.aroundHalf(votes.band())::contains)
                .count();
        return Figure.of((double) close)
                .remark("From " + Words.percent(0.5 - votes.band()) + " to " + Words.percent(0.5 + votes.band()) + ".");
    }

    /** A staircase, with a step at each share of the votes at which a district changes hands. */
    private static Report curve(DistrictVotes votes) {
        double overall = votes.overallShare();
        double from = Math.min(overall, 0.5 - CURVE_REACH);
        double to = Math.max(overall, 0.5 + CURVE_REACH);
        double[] steps = Arrays.stream(votes.shares())
                .map(share -> overall + 0.5 - share)
                .sorted()
                .toArray();
        int seats = (int) Arrays.stream(steps).filter(step -> step <= from).count();
        List<Report.Row> rows = new ArrayList<>(List.of(point(from, seats)));
        while (seats < steps.length && steps[seats] < to) {
            rows.add(point(steps[seats], seats + 1));
            seats++;
        }
        rows.add(point(to, seats));
        return new Report(
                "The seats of " + votes.nameOfA() + " at other shares of the votes, if all districts swung alike.",
                List.of("Votes (%)", "Seats"),
                rows,
                new Report.Chart(0, 1));
    }

    private static Report.Row point(double share, int seats) {
        return Report.Row.of(
                new Report.Cell(ScoreUnit.PERCENT.format(share), 100 * share), Report.Cell.of(seats, Quantity.NUMBER));
    }
}
