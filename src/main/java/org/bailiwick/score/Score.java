package org.bailiwick.score;

import java.util.function.Function;

/**
 * One entry of the catalogue.
 *
 * @param key the stable name, as in {@code --json} and the API
 * @param meaning what it measures, as a sentence without its full stop
 * @param basis what the formula reads: the plan itself, or what a {@link Subject} tallies in it
 */
public record Score<T>(
        String key,
        String label,
        ScoreUnit unit,
        Better better,
        String meaning,
        Class<T> basis,
        Function<T, Figure> formula) {
    public enum Better {
        LOWER("lower is better"),
        HIGHER("higher is better"),
        NEARER_ZERO("nearer 0 is more even"),
        NEITHER("neither way is better in itself");

        private final String words;

        Better(String words) {
            this.words = words;
        }
    }

    /** What it means, and which way is better. */
    public String sentence() {
        return meaning + "; " + better.words + ".";
    }

    Figure of(Object tally) {
        return formula.apply(basis.cast(tally));
    }
}
