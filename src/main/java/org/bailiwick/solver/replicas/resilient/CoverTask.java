package org.bailiwick.solver.replicas.resilient;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.Hosting;
import org.jspecify.annotations.Nullable;

/**
 * What each computer must get when it reads alone, in the intact network and after each failure.
 *
 * @param network with parallel links apart
 * @param degraded the needs after a failure, in the same order of size as the demands
 * @param supplies the most that a replica on each computer sends; at most {@link #UNLIMITED}, and less only if combined
 * @param combined whether the flows from several replicas add up
 * @param range which replicas are near enough to count; null for all
 * @param excusesStranded whether a computer is left out of a failure in which no placement could serve it
 */
public record CoverTask(
        FlowNetwork network,
        List<Failure> failures,
        long[] demands,
        long[] degraded,
        long[] supplies,
        boolean combined,
        @Nullable Range range,
        boolean excusesStranded,
        Hosting hosting,
        Domains domains) {
    /** The capacities, and the demands, must each add up to less than half of this. */
    public static final long UNLIMITED = 2_000_000_000_000_000_000L;

    /** Routes up to this long, by these lengths of the links. */
    public record Range(double[] lengths, double radius) {}

    public int size() {
        return demands.length;
    }

    public Failure failure(int index) {
        return index == Failure.INTACT ? Failure.NOTHING : failures.get(index);
    }

    public long need(int computer, int failure) {
        return failure == Failure.INTACT ? demands[computer] : degraded[computer];
    }

    public boolean mayHost(int computer) {
        return hosting.existing().get(computer) || hosting.allowsNew(computer);
    }

    /** A replica on every allowed host. Another replica never hurts, so no placement serves more. */
    public BitSet everywhere() {
        BitSet hosts = new BitSet();
        IntStream.range(0, size()).filter(this::mayHost).forEach(hosts::set);
        return hosts;
    }

    /** The links that join these computers to the others, but for those that are down. */
    public int[] border(int[] side, int failure) {
        int[] inside = IntStream.of(side).sorted().toArray();
        return IntStream.of(side)
                .flatMap(v -> IntStream.of(network.linksAt(v))
                        .filter(link ->
                                Arrays.binarySearch(inside, network.graph().opposite(link, v)) < 0))
                .filter(link -> Arrays.binarySearch(failure(failure).links(), link) < 0)
                .toArray();
    }

    public CoverTask intact() {
        return new CoverTask(network, List.of(), demands, degraded, supplies, combined, range, false, hosting, domains);
    }

    public CoverTask on(FlowNetwork other) {
        return new CoverTask(
                other, failures, demands, degraded, supplies, combined, range, excusesStranded, hosting, domains);
    }
}
