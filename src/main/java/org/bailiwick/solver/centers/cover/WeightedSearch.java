package org.bailiwick.solver.centers.cover;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Budget;

/**
 * Local search for a cover within a cost limit. Each move covers a random uncovered row, and rows that stay uncovered
 * gain weight, which drives the search out of local optima. With equal costs the move is the best swap of two columns;
 * otherwise it adds the best value for money and drops the worst.
 */
final class WeightedSearch {
    /** The most columns that one choice looks at, so that moves stay cheap on large instances. */
    private static final int WINDOW = 128;

    private final SetCover cover;
    private final Selection selection;
    private final double limit;
    private final SplittableRandom random;
    private final boolean equalCosts;
    private final long[] movedAt;
    private final long[] relief;
    private final IntList relieved = new IntList();
    /** Starts past the time for which a moved column is tabu. */
    private long move = 3;

    WeightedSearch(SetCover cover, long[] rowWeights, int[] start, double limit, SplittableRandom random) {
        this.cover = cover;
        this.limit = limit;
        this.random = random;
        selection = new Selection(cover, rowWeights);
        equalCosts = Arrays.stream(cover.costs()).allMatch(cost -> cost == cover.costs()[0]);
        movedAt = new long[cover.columns().length];
        relief = new long[movedAt.length];
        Arrays.stream(start).distinct().forEach(selection::add);
        dropDownToLimit();
    }

    /** Searches until every row is covered or about {@code effort} matrix entries were visited. */
    boolean run(long effort, Budget budget) {
        Selection.Members uncovered = selection.uncovered();
        for (long moves = 0; uncovered.size() > 0; moves++, move++) {
            if (selection.work() + moves * WINDOW > effort) {
                return false;
            }
            if (moves % 32 == 0) {
                SearchStopped.ifInterrupted(budget);
            }
            int[] candidates = cover.rows()[uncovered.get(random.nextInt(uncovered.size()))];
            boolean full = equalCosts && selection.cost() + cover.costs()[0] > limit;
            boolean improved = full ? swap(candidates) : addAndDrop(candidates);
            if (!improved && uncovered.size() > 0) {
                selection.raiseWeight(uncovered.get(random.nextInt(uncovered.size())));
            }
        }
        return true;
    }

    /** The chosen columns, without those that the others make needless. */
    int[] columns() {
        for (int column : selection.chosen().toArray()) {
            if (selection.score(column) == 0) {
                selection.remove(column);
            }
        }
        return selection.chosen().toArray();
    }

    private boolean swap(int[] candidates) {
        int spare = leastUseful();
        if (spare < 0) {
            return false;
        }
        int bestIn = -1;
        int bestOut = -1;
        long bestGain = Long.MIN_VALUE;
        int first = random.nextInt(candidates.length);
        for (int i = 0; i < Math.min(WINDOW, candidates.length); i++) {
            int in = candidates[(first + i) % candidates.length];
            if (isTabu(in) || selection.score(in) < bestGain) {
                continue;
            }
            selection.measureRelief(in, relief, relieved);
            relieved.add(spare);
            while (!relieved.isEmpty()) {
                int out = relieved.removeLast();
                long gain = selection.score(in) - selection.score(out) + relief[out];
                relief[out] = 0;
                boolean better = gain > bestGain
                        || (gain == bestGain && movedAt[in] + movedAt[out] < movedAt[bestIn] + movedAt[bestOut]);
                if (better && (out == spare || !isTabu(out))) {
                    bestGain = gain;
                    bestIn = in;
                    bestOut = out;
                }
            }
        }
        if (bestIn >= 0) {
            add(bestIn);
            remove(bestOut);
        }
        return bestGain > 0;
    }

    private boolean addAndDrop(int[] candidates) {
        int best = -1;
        for (int column : candidates) {
            if (best < 0 || prefers(column, best, 1)) {
                best = column;
            }
        }
        int before = selection.uncovered().size();
        add(best);
        dropDownToLimit();
        return selection.uncovered().size() < before;
    }

    private void dropDownToLimit() {
        while (selection.cost() > limit) {
            remove(leastUseful());
        }
    }

    private int leastUseful() {
        Selection.Members chosen = selection.chosen();
        int first = chosen.size() > WINDOW ? random.nextInt(chosen.size() - WINDOW + 1) : 0;
        int best = -1;
        for (int i = first; i < Math.min(first + WINDOW, chosen.size()); i++) {
            if (best < 0 || prefers(chosen.get(i), best, -1)) {
                best = chosen.get(i);
            }
        }
        return best;
    }

    /** Prefers a column that is not tabu, then the higher (sign 1) or lower (-1) score per cost, then the older. */
    private boolean prefers(int column, int other, int sign) {
        if (isTabu(column) != isTabu(other)) {
            return isTabu(other);
        }
        double lead = valueForMoney(column) - valueForMoney(other);
        return lead == 0 ? movedAt[column] < movedAt[other] : sign * lead > 0;
    }

    private double valueForMoney(int column) {
        double cost = cover.costs()[column];
        return cost == 0 ? Double.MAX_VALUE : selection.score(column) / cost;
    }

    private boolean isTabu(int column) {
        return move - movedAt[column] <= 1;
    }

    private void add(int column) {
        selection.add(column);
        movedAt[column] = move;
    }

    private void remove(int column) {
        selection.remove(column);
        movedAt[column] = move;
    }
}
