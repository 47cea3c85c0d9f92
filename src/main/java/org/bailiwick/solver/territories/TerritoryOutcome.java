package org.bailiwick.solver.territories;

/** What the search for overlapping territories ends with. */
public sealed interface TerritoryOutcome {
    /**
     * @param members of each center, ascending
     * @param bound no plan costs less; the cost itself when that is proven
     * @param prices of each center. They prove the optimum of the plans that need not be connected.
     */
    record Plan(int[][] members, double cost, double bound, double[] prices, String method, long steps)
            implements TerritoryOutcome {
        public boolean isOptimal() {
            return cost - bound <= 1e-9 * Math.abs(cost);
        }
    }

    /** Limits that cannot all hold. {@code needed} is above {@code possible}, and both count memberships. */
    record Collision(Kind kind, int[] centers, int[] places, long needed, long possible) implements TerritoryOutcome {
        /** Whose minimum meets whose maximum. */
        public enum Kind {
            /** The places need more centers than they can reach. */
            OUT_OF_REACH,
            /** The places need more memberships from these centers than their maximum sizes allow. */
            CENTERS_FULL,
            /** The centers' minimum sizes need more memberships than the places can give them. */
            CENTERS_STARVED
        }
    }

    /** The limits can be met, but provably not by connected territories. Without that rule, these places split off. */
    record NeverConnected(int[] centers, int[] places) implements TerritoryOutcome {}

    /** No plan was found, and none is ruled out. {@code bound} is NaN if even the flow did not finish. */
    record NotFound(double bound) implements TerritoryOutcome {}
}
