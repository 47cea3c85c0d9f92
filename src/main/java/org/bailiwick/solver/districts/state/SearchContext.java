package org.bailiwick.solver.districts.state;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.bailiwick.model.Budget;

/** The randomness and the work meter of one thread of the search. Work is counted, never timed. */
public final class SearchContext {
    /** One unit of work is about one proposed move. */
    public static final long WORK_PER_MILLISECOND = 8_000;

    public final SplittableRandom random;
    private final Budget budget;
    private long work;

    public SearchContext(SplittableRandom random, Budget budget) {
        this.random = random;
        this.budget = budget;
    }

    /** For the little that is done outside the steps, and must not depend on the seed. */
    public static SearchContext steady() {
        return new SearchContext(new SplittableRandom(0), Budget.ofSteps(1, 0));
    }

    public long work() {
        return work;
    }

    /** Counts work, and abandons the step with a {@link CancellationException} once the budget is interrupted. */
    public void spend(long amount) {
        work += amount;
        if (budget.isCancelled()) {
            throw new CancellationException();
        }
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    public double between(SearchTuning.Range range) {
        return between(range.low(), range.high());
    }

    public double scaleBetween(SearchTuning.Range range) {
        return scaleBetween(range.low(), range.high());
    }

    /** A number whose logarithm is uniform. */
    public double scaleBetween(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** An index, drawn in proportion to its weight. */
    public int weighted(double[] weights) {
        double left = between(0, Arrays.stream(weights).sum());
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }

    /** The numbers below {@code count} in random order. */
    public int[] shuffled(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int place = random.nextInt(i + 1);
            order[i] = order[place];
            order[place] = i;
        }
        return order;
    }
}
