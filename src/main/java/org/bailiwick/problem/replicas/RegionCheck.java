package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Certificate;
import org.bailiwick.model.Result;
import org.bailiwick.model.Status;
import org.bailiwick.problem.Checks;
import org.bailiwick.solver.replicas.Hosting;

/**
 * Checks the certificates of replicas, which speak of regions. A computer is <em>confined</em> to its region when less
 * than its demand can come from outside, so that it needs a replica inside.
 *
 * <p>When flows add up, what can come is what the region's links carry. Otherwise it is what can come from one host:
 * the path to that host in the certificate's tree leaves the region by some edge, whose cut limits the flow.
 */
final class RegionCheck {
    private final ReplicaInput input;
    private final Hosting hosting;
    private final boolean combined;

    RegionCheck(ReplicaInput input, boolean combined) {
        this.input = input;
        this.combined = combined;
        hosting = input.hosting();
    }

    boolean confirms(Result result, Certificate certificate) {
        if (certificate instanceof Certificate.DisjointRegions regions) {
            return result.status() == Status.OPTIMAL
                    && costAtLeast(regions, result.objective().orElseThrow());
        }
        return certificate instanceof Certificate.Shortage shortage
                && result.status() == Status.INFEASIBLE
                && lacksSeats(shortage);
    }

    private boolean costAtLeast(Certificate.DisjointRegions certificate, double cost) {
        List<int[]> regions = certificate.regions();
        return inflows(regions, certificate.cutTree())
                        .filter(inflows -> IntStream.range(0, inflows.length)
                                .allMatch(i ->
                                        IntStream.of(regions.get(i)).anyMatch(v -> input.demands()[v] > inflows[i])))
                        .isPresent()
                && Checks.proves(
                        regions.stream().mapToDouble(this::cheapestHost).sum(), cost);
    }

    private double cheapestHost(int[] region) {
        return IntStream.of(region)
                .mapToDouble(v -> hosting.existing().get(v) ? 0 : hosting.costs()[v])
                .min()
                .orElseThrow();
    }

    private boolean lacksSeats(Certificate.Shortage shortage) {
        Optional<long[]> inflows = inflows(List.of(shortage.region()), shortage.cutTree());
        if (inflows.isEmpty()) {
            return false;
        }
        long inflow = inflows.get()[0];
        BitSet named = new BitSet();
        IntStream.of(shortage.computers()).forEach(named::set);
        // Under a cap, a computer of a plural cover belongs to a replica that it has a route to, whatever it demands.
        boolean apart = combined && hosting.isCapped() && inflow == 0;
        long confined = 0;
        long seats = 0;
        for (int v : shortage.region()) {
            boolean needsSeat = named.get(v) && (apart || input.demands()[v] > inflow);
            confined += needsSeat ? 1 : 0;
            if (hosting.existing().get(v) || Double.isFinite(hosting.costs()[v])) {
                // Where flows add up, a computer may read from a replica of the region and belong to another.
                long capacity = combined && !apart ? Integer.MAX_VALUE : hosting.maxClients();
                seats += capacity - (needsSeat ? 0 : 1);
            }
        }
        return confined > seats;
    }

    /** The most that can come into each region, and -1 if no computer is outside. Empty if the regions overlap. */
    private Optional<long[]> inflows(List<int[]> regions, int[] cutTree) {
        int[] regionOf = new int[input.network().size()];
        Arrays.fill(regionOf, -1);
        for (int region = 0; region < regions.size(); region++) {
            for (int v : regions.get(region)) {
                if (regionOf[v] >= 0) {
                    return Optional.empty();
                }
                regionOf[v] = region;
            }
        }
        return combined
                ? Optional.of(fromAllHosts(regionOf, regions.size()))
                : TreeCuts.capacities(input.network(), cutTree)
                        .map(cuts -> fromOneHost(regionOf, regions.size(), cutTree, cuts));
    }

    private long[] fromAllHosts(int[] regionOf, int count) {
        Graph graph = input.network().graph();
        long[] inflows = new long[count + 1];
        for (int link = 0; link < graph.edgeCount(); link++) {
            int a = regionOf[graph.from(link)];
            int b = regionOf[graph.to(link)];
            if (a != b) {
                inflows[a + 1] += input.network().capacities()[link];
                inflows[b + 1] += input.network().capacities()[link];
            }
        }
        return Arrays.copyOfRange(inflows, 1, inflows.length);
    }

    private static long[] fromOneHost(int[] regionOf, int count, int[] parent, long[] cuts) {
        long[] inflows = new long[count + 1];
        Arrays.fill(inflows, -1);
        for (int v = 0; v < parent.length; v++) {
            if (parent[v] >= 0 && regionOf[v] != regionOf[parent[v]]) {
                inflows[regionOf[v] + 1] = Math.max(inflows[regionOf[v] + 1], cuts[v]);
                inflows[regionOf[parent[v]] + 1] = Math.max(inflows[regionOf[parent[v]] + 1], cuts[v]);
            }
        }
        return Arrays.copyOfRange(inflows, 1, inflows.length);
    }
}
