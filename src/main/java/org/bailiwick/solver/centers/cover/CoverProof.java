package org.bailiwick.solver.centers.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.SetCoverSat;

/** Settles whether a cover within a limit exists: shrinks the instance as far as it goes, then asks the MIP solver. */
final class CoverProof {
    /** Costs become whole numbers of this many parts of the limit, unless they are small whole numbers already. */
    private static final double PARTS = 0x1p44;

    private final Budget budget;
    private SetCover cover;
    private int[] originals;

    private CoverProof(SetCover cover, Budget budget) {
        this.cover = cover;
        this.budget = budget;
        originals = IntStream.range(0, cover.columns().length).toArray();
    }

    static SetCoverSat.Answer decide(SetCover cover, LagrangeanBound bound, double limit, double work, Budget budget) {
        CoverProof proof = new CoverProof(cover, budget);
        proof.keepColumns(Arrays.stream(bound.usableColumns(limit))
                .filter(column -> cover.costs()[column] <= limit)
                .toArray());
        if (proof.cover.hasEmptyRow()) {
            return new SetCoverSat.Answer(Status.INFEASIBLE, new int[0]);
        }
        proof.reduce();
        return proof.solve(limit, work);
    }

    private void reduce() {
        int before;
        do {
            before = originals.length;
            cover = cover.withRows(Dominance.neededRows(cover, budget));
            keepColumns(Dominance.undominated(Dominance.ofColumns(cover, budget)));
        } while (originals.length < 0.99 * before);
    }

    private void keepColumns(int[] kept) {
        cover = cover.withColumns(kept);
        originals = originalsOf(kept);
    }

    private int[] originalsOf(int[] columns) {
        return Arrays.stream(columns).map(column -> originals[column]).toArray();
    }

    /** Costs are rounded down, so a refusal holds for the true ones. */
    private SetCoverSat.Answer solve(double limit, double work) {
        boolean whole = limit <= PARTS && Arrays.stream(cover.costs()).allMatch(cost -> cost == Math.rint(cost));
        double scale = whole ? 1 : PARTS / limit;
        long[] costs = Arrays.stream(cover.costs())
                .mapToLong(cost -> (long) (cost * scale))
                .toArray();
        SetCoverSat.Answer answer = SetCoverSat.decide(cover.rows(), costs, (long) (limit * scale), work, budget);
        return new SetCoverSat.Answer(answer.status(), originalsOf(answer.columns()));
    }
}
