package org.bailiwick.solver.districts;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.bailiwick.model.Budget;

/** The randomness and the work meter of one lane of the search. Work is counted, never timed. */
final class Worker {
    /** One unit of work is about one proposed move. */
    static final long WORK_PER_MILLISECOND = 8_000;

    final SplittableRandom random;
    private final Budget budget;
    private long work;

    Worker(SplittableRandom random, Budget budget) {
        this.random = random;
        this.budget = budget;
    }

    long work() {
        return work;
    }

    /** Counts work, and abandons the step with a {@link CancellationException} once the budget is interrupted. */
    void spend(long amount) {
        work += amount;
        if (budget.isCancelled()) {
            throw new CancellationException();
        }
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** A number whose logarithm is uniform. */
    double scaleBetween(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** The numbers below {@code count} in random order. */
    int[] shuffled(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int place = random.nextInt(i + 1);
            order[i] = order[place];
            order[place] = i;
        }
        return order;
    }
}
