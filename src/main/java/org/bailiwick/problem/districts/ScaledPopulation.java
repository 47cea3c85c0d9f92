package org.bailiwick.problem.districts;

import java.util.Arrays;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

/**
 * Populations as whole numbers. Fractional ones are multiplied by a power of ten: the least that makes them whole, or
 * else the greatest that keeps sums safe.
 */
record ScaledPopulation(long[] people, long scale, long total) {
    private static final double LARGEST_TOTAL = 1e13;
    private static final long LARGEST_SCALE = 1_000_000_000_000L;

    static ScaledPopulation of(double[] populations) {
        double total = Arrays.stream(populations).sum();
        if (!(total <= 100 * LARGEST_TOTAL)) {
            throw new BadInputException("The populations add up to " + Words.number(total)
                    + ", which is too much to count exactly. Give them in thousands or millions.");
        }
        long scale = 1;
        while (!makesWhole(scale, populations) && scale < LARGEST_SCALE && 10 * total * scale <= LARGEST_TOTAL) {
            scale *= 10;
        }
        double factor = (double) scale;
        long[] people = Arrays.stream(populations)
                .mapToLong(value -> Math.round(value * factor))
                .toArray();
        return new ScaledPopulation(people, scale, Arrays.stream(people).sum());
    }

    private static boolean makesWhole(long scale, double[] populations) {
        return Arrays.stream(populations).allMatch(value -> Math.rint(value * scale) / scale == value);
    }

    double real(long scaled) {
        return (double) scaled / scale;
    }

    String words(long scaled) {
        return Words.number(real(scaled));
    }
}
