package org.bailiwick.solver.districts;

/** One part of the price of a {@link Partition}, kept up to date as units move. */
interface CostTerm {
    /** Candidates for each center when a finished plan is priced. */
    int THOROUGH = 16;

    /** The temperatures between which annealing does its work. */
    record Temperatures(double hot, double cold) {}

    double cost(int district);

    /** By how much the price would rise if the unit moved. */
    double change(int unit, int from, int to);

    Temperatures temperatures();

    /** Called for every move. */
    default void moved(int unit, int from, int to) {}

    /** Chooses free centers anew, each among so many candidates. O(units). */
    default void settle(int candidates) {}

    default double total(int districtCount) {
        double total = 0;
        for (int d = 0; d < districtCount; d++) {
            total += cost(d);
        }
        return total;
    }
}
