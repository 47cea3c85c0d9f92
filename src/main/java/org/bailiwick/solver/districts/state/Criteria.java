package org.bailiwick.solver.districts.state;

/**
 * How a search prices a district. Every price is a sum over districts, so parts of a plan can be improved alone.
 *
 * @param roundTo metres, or 0 for exact distances
 * @param tieBreak the price of a cut edge when the objective does not care for shape
 * @param splitPrice the price of splitting a group; 0 without groups
 * @param groupSizes the units in each group
 */
public record Criteria(Kind kind, double roundTo, double tieBreak, double splitPrice, int[] groupSizes) {
    /** The objectives that are sums over districts. Deviation is none, and is pursued through the bounds. */
    public enum Kind {
        INERTIA,
        CUT_EDGES,
        POLSBY_POPPER,
        LEAST_CHANGE
    }

    public Criteria withSplitPrice(double price) {
        return new Criteria(kind, roundTo, tieBreak, price, groupSizes);
    }
}
