package org.bailiwick.solver.replicas.resilient;

import java.util.BitSet;

/**
 * Sites, racks or zones.
 *
 * @param of each computer's domain, numbered from 0
 * @param least how many must hold a copy
 */
public record Domains(int[] of, int least) {
    public BitSet holding(BitSet hosts) {
        BitSet domains = new BitSet();
        hosts.stream().forEach(host -> domains.set(of[host]));
        return domains;
    }

    public boolean areEnough(BitSet hosts) {
        return holding(hosts).cardinality() >= least;
    }
}
