package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;

/**
 * What is down after one failure.
 *
 * @param links ascending, those of the failed computers too
 * @param computers ascending
 */
public record Failure(int[] links, int[] computers) {
    /** In place of a failure's index, for the network in which nothing has failed. */
    public static final int INTACT = -1;

    public static final Failure NOTHING = new Failure(new int[0], new int[0]);

    public boolean kills(int computer) {
        return Arrays.binarySearch(computers, computer) >= 0;
    }
}
