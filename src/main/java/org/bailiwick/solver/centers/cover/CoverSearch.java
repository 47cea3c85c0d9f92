package org.bailiwick.solver.centers.cover;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Site;
import org.bailiwick.model.Status;
import org.bailiwick.solver.mip.SetCoverSat;

/**
 * Looks for a cover within a cost limit over a growing subset of the demands. A subset without such a cover refutes the
 * whole; a cover of the subset either serves everyone or shows which demands to add. One stage is one step.
 */
public final class CoverSearch {
    private static final long ENTRIES_PER_ROUND = 1_000_000;

    private static final long LEAST_STAGES = 8;

    /** A round grows with the matrix, so that a tiny one is not searched at length, nor a huge one too briefly. */
    private static final long MOST_VISITS_PER_ENTRY = 500;

    private static final long LEAST_VISITS_PER_ENTRY = 5;
    private static final long LEAST_VISITS_PER_ROW = 500;

    /** The bound gets the work of so many rounds, within limits that let it converge and keep it from idling. */
    private static final long ROUNDS_PER_BOUND = 30;

    private static final long LEAST_PASSES = 40;
    private static final long MOST_PASSES = 1000;

    private final Budget budget;
    private final SplittableRandom random;
    private long steps;

    public CoverSearch(Budget budget) {
        this.budget = budget;
        random = new SplittableRandom(budget.seed());
    }

    public long steps() {
        return steps;
    }

    /**
     * Feasible when the model accepted a cover, infeasible when there is none, unknown when the effort did not suffice.
     *
     * @throws SearchStopped when the budget runs out
     */
    public Status attempt(CoverModel model, List<Site> start, double limit, Effort effort) {
        List<Site> sites = start;
        long[] rowWeights = new long[0];
        long mostStages = model.isEndless() ? LEAST_STAGES + effort.search() : Long.MAX_VALUE;
        for (long stages = 0; stages < mostStages; stages++) {
            if (!budget.allowsStep(steps)) {
                throw new SearchStopped();
            }
            CoverModel.Stage stage = model.stage(sites);
            rowWeights = extended(rowWeights, stage.cover().rows().length);
            int[] dominator = Dominance.ofColumns(stage.cover(), budget);
            int[] kept = Dominance.undominated(dominator);
            int[] from = Arrays.stream(stage.start())
                    .filter(column -> dominator[column] >= 0)
                    .map(column -> Arrays.binarySearch(kept, dominator[column]))
                    .toArray();
            SetCoverSat.Answer answer = solve(stage.cover().withColumns(kept), rowWeights, from, limit, effort);
            SearchStopped.ifInterrupted(budget);
            if (answer.status() != Status.FEASIBLE) {
                steps++;
                return answer.status();
            }
            sites = Arrays.stream(answer.columns())
                    .mapToObj(column -> stage.site().apply(kept[column]))
                    .toList();
            boolean accepted = model.accepts(sites);
            steps++;
            if (accepted) {
                return Status.FEASIBLE;
            }
        }
        return Status.UNKNOWN;
    }

    private SetCoverSat.Answer solve(SetCover cover, long[] rowWeights, int[] start, double limit, Effort effort) {
        if (cover.hasEmptyRow()) {
            return new SetCoverSat.Answer(Status.INFEASIBLE, new int[0]);
        }
        long entries = Math.max(1, cover.entryCount());
        long round = Math.max(
                Math.min(ENTRIES_PER_ROUND, MOST_VISITS_PER_ENTRY * entries),
                LEAST_VISITS_PER_ENTRY * entries + LEAST_VISITS_PER_ROW * rowWeights.length);
        WeightedSearch search = new WeightedSearch(cover, rowWeights, start, limit, random);
        if (effort.search() > 0 && search.run(effort.search() * round, budget)) {
            return new SetCoverSat.Answer(Status.FEASIBLE, search.columns());
        }
        long passes = Math.max(LEAST_PASSES, Math.min(MOST_PASSES, ROUNDS_PER_BOUND * round / entries));
        LagrangeanBound bound = LagrangeanBound.towards(cover, limit, passes, budget);
        if (bound.exceeds(limit)) {
            return new SetCoverSat.Answer(Status.INFEASIBLE, new int[0]);
        }
        return effort.proof() > 0
                ? CoverProof.decide(cover, bound, limit, effort.proof(), budget)
                : new SetCoverSat.Answer(Status.UNKNOWN, new int[0]);
    }

    /** New rows start at the mean weight, or the search would ignore them. */
    private static long[] extended(long[] weights, int count) {
        long[] more = Arrays.copyOf(weights, count);
        Arrays.fill(more, weights.length, count, (long)
                Arrays.stream(weights).average().orElse(1));
        return more;
    }
}
