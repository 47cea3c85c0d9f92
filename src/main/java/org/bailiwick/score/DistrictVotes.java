package org.bailiwick.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.model.Words;

/** An election by district. Districts without votes are left out of all but {@link #sharesByTerritory}. */
public final class DistrictVotes implements Subject.Tally {
    /** Below so many districts, one seat moves the scores more than any drawing of borders does. */
    static final int FEW_DISTRICTS = 5;

    /** Closer to 0, a difference of shares is rounding. */
    private static final double EVEN = 1e-12;

    private final ScoredPlan plan;
    private final Party partyA;
    private final Party partyB;
    private final double band;
    private final double[] a;
    private final double[] b;

    /** @param votes by territory, summed over so many {@code elections}, which changes no share */
    record Party(String name, double[] votes, int elections) {}

    DistrictVotes(ScoredPlan plan, Party partyA, Party partyB, double band) {
        this.plan = plan;
        this.partyA = partyA;
        this.partyB = partyB;
        this.band = band;
        int[] voting = IntStream.range(0, plan.size()).filter(this::hasVotes).toArray();
        a = IntStream.of(voting).mapToDouble(t -> partyA.votes()[t]).toArray();
        b = IntStream.of(voting).mapToDouble(t -> partyB.votes()[t]).toArray();
    }

    private boolean hasVotes(int territory) {
        return partyA.votes()[territory] + partyB.votes()[territory] > 0;
    }

    @Override
    public Optional<String> obstacle() {
        if (plan.overlaps()) {
            return Optional.of(ScoredPlan.OVERLAP);
        }
        return count() == 0 ? Optional.of("No district has votes.") : Optional.empty();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> silent = plan.names(t -> !hasVotes(t));
        List<String> uncontested = plan.names(t -> hasVotes(t) && partyA.votes()[t] * partyB.votes()[t] == 0);
        if (!silent.isEmpty() && count() > 0) {
            notes.add("Left out for having no votes: " + Words.list(silent) + ".");
        }
        if (!uncontested.isEmpty()) {
            notes.add("One party has no votes in " + Words.list(uncontested)
                    + ". Uncontested races distort every score, so prefer an election held everywhere.");
        }
        if (count() > 0 && count() < FEW_DISTRICTS) {
            notes.add("With " + Words.count(count(), "district")
                    + " these scores say little: one seat moves the efficiency gap by about "
                    + Words.percent(1.0 / count()) + (count() <= 2 ? ", and mean-median is always 0." : "."));
        }
        if (partyA.elections() > 1) {
            notes.add("This is the mean of " + partyA.elections()
                    + " elections, in which those of high turnout weigh more.");
        }
        notes.add("A positive gap or bias favors " + nameOfB() + ". No score says whether a plan is lawful.");
        return notes;
    }

    String nameOfA() {
        return partyA.name();
    }

    String nameOfB() {
        return partyB.name();
    }

    double band() {
        return band;
    }

    int count() {
        return a.length;
    }

    double votesOfA(int district) {
        return a[district];
    }

    double votesOfB(int district) {
        return b[district];
    }

    /** A's share in each district that has votes. */
    double[] shares() {
        return IntStream.range(0, count())
                .mapToDouble(d -> a[d] / (a[d] + b[d]))
                .toArray();
    }

    double[] sharesByTerritory() {
        return IntStream.range(0, plan.size())
                .mapToDouble(t -> partyA.votes()[t] / (partyA.votes()[t] + partyB.votes()[t]))
                .toArray();
    }

    double total() {
        return Arrays.stream(a).sum() + Arrays.stream(b).sum();
    }

    double overallShare() {
        return Arrays.stream(a).sum() / total();
    }

    /** 1 where A wins, 0 where it loses, and a half for a tie. */
    static double seat(double margin) {
        return Math.abs(margin) < EVEN ? 0.5 : margin > 0 ? 1 : 0;
    }

    double seats() {
        return Arrays.stream(shares()).map(share -> seat(share - 0.5)).sum();
    }

    /** A score of which positive values favor B, with the favored party in words. */
    Figure favor(double value) {
        return Math.abs(value) < EVEN
                ? Figure.of(0).remark("Favors neither party.")
                : Figure.of(value).remark("Favors " + (value > 0 ? nameOfB() : nameOfA()) + ".");
    }
}
