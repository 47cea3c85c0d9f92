package org.bailiwick.solver.districts.state;

import java.util.Arrays;

/**
 * How a search prices a district. Every price is a sum over districts, so parts of a plan can be improved alone.
 *
 * @param roundTo metres, or 0 for exact distances
 * @param borderPrice the price of a cut edge, by its weight, beside the objective
 * @param deviationPrice the price of each person by which a district at one of its bounds misses their middle
 * @param splitPrices for each level of groups, the price of a split, which falls as one of its parts shrinks
 * @param partPrice what a whole part of a first-level group weighs when plans are compared, however small it is. It is
 *     positive exactly where splits are capped or minimized, and no part of a plan's costs, since it changes.
 * @param dearestSplit the highest price on a split at which annealing still finds good shapes
 * @param groupSizes for each level, the units in each group
 */
public record Criteria(
        Kind kind,
        double roundTo,
        double borderPrice,
        double deviationPrice,
        double[] splitPrices,
        double partPrice,
        double dearestSplit,
        int[][] groupSizes) {

    /** The objectives that are sums over districts. Deviation is pursued through the bounds, and splits through parts. */
    public enum Kind {
        INERTIA,
        CUT_EDGES,
        POLSBY_POPPER,
        LEAST_CHANGE
    }

    public boolean pricesSplits() {
        return Arrays.stream(splitPrices).anyMatch(price -> price > 0);
    }

    public boolean countsParts() {
        return partPrice > 0;
    }

    /** With this price on the splits of the first level. */
    public Criteria withSplitPrice(double price) {
        double[] prices = splitPrices.clone();
        prices[0] = price;
        return new Criteria(kind, roundTo, borderPrice, deviationPrice, prices, partPrice, dearestSplit, groupSizes);
    }

    public Criteria withPartPrice(double price) {
        return new Criteria(kind, roundTo, borderPrice, deviationPrice, splitPrices, price, dearestSplit, groupSizes);
    }
}
