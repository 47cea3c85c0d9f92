package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A condition that every valid placement meets: the shares of its hosts among these add up to 1 or more.
 *
 * @param computer who is short otherwise
 * @param failure an index, or {@link Failure#INTACT}
 */
public record HostRow(int[] hosts, double[] shares, int computer, int failure) {
    public static HostRow oneOf(int[] hosts, int computer, int failure) {
        double[] whole = new double[hosts.length];
        Arrays.fill(whole, 1);
        return new HostRow(hosts, whole, computer, failure);
    }

    public boolean isWhole() {
        return Arrays.stream(shares).allMatch(share -> share == 1);
    }

    /** For a row that these hosts miss: a placement needs one that they lack. No tolerance can blur that. */
    public HostRow beyond(BitSet chosen) {
        return oneOf(IntStream.of(hosts).filter(host -> !chosen.get(host)).toArray(), computer, failure);
    }
}
