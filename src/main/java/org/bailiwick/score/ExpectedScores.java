package org.bailiwick.score;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.gamma.Erfc;
import org.bailiwick.score.Score.Better;

/**
 * The scores of an election in which each district counts by its chance of being won, as Dave's Redistricting reckons
 * them after Nagle. They change smoothly where whole seats jump.
 */
final class ExpectedScores {
    /** The standard deviation of a district's share from one election to the next. */
    private static final double SPREAD = 0.04;

    private static final int HALVINGS = 50;

    static final Score<DistrictVotes> SEATS = ElectionScores.score(
            "expected-seats",
            "Expected seats",
            ScoreUnit.EXPECTED_COUNT,
            Better.NEITHER,
            "The first party's chances of winning, summed over the districts",
            votes -> Figure.of(seats(votes.shares())).remark("For " + votes.nameOfA() + "."));

    static final Score<DistrictVotes> COMPETITIVE = ElectionScores.score(
            "expected-competitive",
            "Expected competitive districts",
            ScoreUnit.EXPECTED_COUNT,
            Better.HIGHER,
            "The districts, each counted by how near to a coin toss it is",
            votes -> Figure.of(Arrays.stream(votes.shares())
                    .map(share -> 4 * chance(share) * (1 - chance(share)))
                    .sum()));

    static final Score<DistrictVotes> EFFICIENCY_GAP = ElectionScores.favor(
            "expected-efficiency-gap",
            "Expected efficiency gap",
            ScoreUnit.SIGNED_PERCENT,
            "The efficiency gap at equal turnout, with expected seats",
            votes -> votes.favor(ElectionScores.gap(votes, seats(votes.shares()))));

    static final Score<DistrictVotes> SEATS_BIAS = ElectionScores.favor(
            "expected-seats-bias",
            "Expected seats bias",
            ScoreUnit.SIGNED_PERCENT,
            "How far from half of the seats a party could expect to be with half of the votes",
            votes -> swung(votes, () -> 0.5 - seatsAt(votes, 0.5) / votes.count()));

    static final Score<DistrictVotes> VOTES_BIAS = ElectionScores.favor(
            "expected-votes-bias",
            "Expected votes bias",
            ScoreUnit.SIGNED_PERCENT,
            "How much more than half of the votes a party needs to expect half of the seats",
            votes -> swung(votes, () -> shareForHalf(votes) - 0.5));

    static final Score<DistrictVotes> DECLINATION = ElectionScores.favor(
            "expected-declination",
            "Expected declination",
            ScoreUnit.SIGNED_DEGREES,
            "The declination as an angle, with each district counted by its chance",
            ExpectedScores::declination);

    private ExpectedScores() {}

    private static double chance(double share) {
        return Erfc.value((0.5 - share) / SPREAD / Math.sqrt(2)) / 2;
    }

    private static double seats(double[] shares) {
        return Arrays.stream(shares).map(ExpectedScores::chance).sum();
    }

    private static Figure swung(DistrictVotes votes, DoubleSupplier bias) {
        double overall = votes.overallShare();
        return overall == 0 || overall == 1
                ? Figure.absent("One party has no votes at all.")
                : votes.favor(bias.getAsDouble());
    }

    /** Under a proportional swing: the losing party loses the same fraction of its voters everywhere. */
    private static double seatsAt(DistrictVotes votes, double target) {
        double overall = votes.overallShare();
        return seats(Arrays.stream(votes.shares())
                .map(share ->
                        target < overall ? share * target / overall : 1 - (1 - share) * (1 - target) / (1 - overall))
                .toArray());
    }

    /**
     * Where districts are safe, a whole range of shares gives half of the seats as far as numbers can tell. Its middle
     * treats the parties alike.
     */
    private static double shareForHalf(DistrictVotes votes) {
        double half = votes.count() / 2.0;
        return (firstShare(share -> seatsAt(votes, share) >= half * (1 - 1e-9))
                        + firstShare(share -> seatsAt(votes, share) > half * (1 + 1e-9)))
                / 2;
    }

    private static double firstShare(DoublePredicate suffices) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (suffices.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }

    private static Figure declination(DistrictVotes votes) {
        int count = votes.count();
        double[] shares = votes.shares();
        double wins = seats(shares);
        if (count < DistrictVotes.FEW_DISTRICTS) {
            return Figure.absent("It needs at least " + DistrictVotes.FEW_DISTRICTS + " districts.");
        }
        if (wins < 1 || count - wins < 1) {
            return Figure.absent(
                    "Less than one seat is expected for " + (wins < 1 ? votes.nameOfA() : votes.nameOfB()) + ".");
        }
        double ofA = Arrays.stream(shares).map(share -> chance(share) * share).sum();
        double ofB = Arrays.stream(shares)
                .map(share -> chance(1 - share) * (1 - share))
                .sum();
        return votes.favor(Math.toDegrees(
                ElectionScores.angle(ofA, wins, count) - ElectionScores.angle(ofB, count - wins, count)));
    }
}
