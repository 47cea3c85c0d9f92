package org.bailiwick.solver.districts.proof.sparse;

import java.util.Arrays;

/** The {@link RoundingCut}s in use, each in a slot with its price per person of excess. Sets of slots are bit masks. */
final class CutPool {
    static final int SLOTS = Long.SIZE;

    private final RoundingCut[] cuts = new RoundingCut[SLOTS];
    private final double[] prices = new double[SLOTS];
    private final double[] expectedPrices = new double[SLOTS];
    private final double[] ceilings = new double[SLOTS];
    private long used;

    CutPool() {
        Arrays.fill(cuts, RoundingCut.fromMaximum(0, 1));
    }

    CutPool copy() {
        CutPool copy = new CutPool();
        System.arraycopy(cuts, 0, copy.cuts, 0, SLOTS);
        System.arraycopy(prices, 0, copy.prices, 0, SLOTS);
        System.arraycopy(expectedPrices, 0, copy.expectedPrices, 0, SLOTS);
        System.arraycopy(ceilings, 0, copy.ceilings, 0, SLOTS);
        copy.used = used;
        return copy;
    }

    /** Goes back to an earlier state. No price that has risen since may go more than half as far again. */
    void retreatTo(CutPool earlier) {
        for (int slot = 0; slot < SLOTS; slot++) {
            boolean rose = cuts[slot].equals(earlier.cuts[slot]) && prices[slot] > earlier.prices[slot];
            ceilings[slot] = rose ? (prices[slot] + earlier.prices[slot]) / 2 : earlier.ceilings[slot];
            cuts[slot] = earlier.cuts[slot];
            prices[slot] = earlier.prices[slot];
            expectedPrices[slot] = earlier.expectedPrices[slot];
        }
        used = earlier.used;
    }

    /** The lowest slot of a set that is not empty. */
    static int first(long slots) {
        return Long.numberOfTrailingZeros(slots);
    }

    long used() {
        return used;
    }

    boolean isFull() {
        return used == -1;
    }

    RoundingCut cut(int slot) {
        return cuts[slot];
    }

    double price(int slot) {
        return prices[slot];
    }

    /** A positive guess at the price that the cut needs. */
    double expectedPrice(int slot) {
        return expectedPrices[slot];
    }

    void setPrice(int slot, double price) {
        prices[slot] = price;
    }

    double ceiling(int slot) {
        return ceilings[slot];
    }

    /** Puts a cut without a price into a free slot, and returns that. */
    int add(RoundingCut cut, double expectedPrice) {
        int slot = first(~used);
        cuts[slot] = cut;
        expectedPrices[slot] = expectedPrice;
        ceilings[slot] = Double.POSITIVE_INFINITY;
        used |= 1L << slot;
        return slot;
    }

    void dropUnpriced() {
        for (int slot = 0; slot < SLOTS; slot++) {
            if (prices[slot] == 0) {
                used &= ~(1L << slot);
            }
        }
    }

    /** The most that the districts of a plan pay for their excesses. */
    double allowances() {
        double sum = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            sum += prices[slot] * cuts[slot].allowance();
        }
        return sum;
    }

    double sumOfPrices() {
        return Arrays.stream(prices).sum();
    }
}
