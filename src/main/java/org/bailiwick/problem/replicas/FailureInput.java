package org.bailiwick.problem.replicas;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Domains;
import org.bailiwick.solver.replicas.simultaneous.JointTask;
import org.jspecify.annotations.Nullable;

/**
 * A request for replicas under failures, found valid, with parallel links apart.
 *
 * @param joint what all draw at once; null if they read only alone
 * @param usableShare of each link's capacity
 */
record FailureInput(
        ReplicaInput basic,
        PhysicalLinks links,
        FailureList failures,
        CoverTask task,
        @Nullable JointTask joint,
        double usableShare) {

    static FailureInput of(Dataset dataset, ResilientParameters given) {
        Double limit = given.maxDistance();
        CoverTask.Range range = limit == null
                ? null
                : new CoverTask.Range(given.distance().ofPhysicalLinks(dataset), RouteLength.reach(limit));
        return of(dataset, given, given.combined(), range, unlimited(dataset), 1);
    }

    static FailureInput of(Dataset dataset, SimultaneousParameters given) {
        requireShare(given.concurrency(), "concurrency", true);
        requireShare(given.maxUtilization(), "maxUtilization", true);
        long[] supplies = given.supply() == null && dataset.column("supply").isEmpty()
                ? unlimited(dataset)
                : Arrays.stream(ReplicaInput.bandwidths(dataset, given.supply(), "supply", Double.POSITIVE_INFINITY))
                        .mapToLong(bits -> Math.min((long) bits, CoverTask.UNLIMITED))
                        .toArray();
        FailureInput alone = of(dataset, given, true, null, supplies, given.maxUtilization());
        long[] demands = alone.task.demands();
        BigDecimal share = BigDecimal.valueOf(given.concurrency());
        JointTask joint = new JointTask(
                alone.task,
                times(demands, share, RoundingMode.CEILING),
                times(demands, share.multiply(BigDecimal.valueOf(given.degraded())), RoundingMode.CEILING));
        return new FailureInput(alone.basic, alone.links, alone.failures, alone.task, joint, alone.usableShare);
    }

    /** The failures that the fallbacks of a single or a plural cover are chosen for. */
    static FailureInput of(Dataset dataset, ReplicaParameters given, boolean combined) {
        return of(
                dataset,
                new ResilientParameters(
                        given.demand(),
                        List.of(FailureKind.LINK, FailureKind.HOST),
                        combined,
                        1,
                        false,
                        1,
                        null,
                        RouteLength.HOPS,
                        null,
                        given.cost(),
                        given.existing(),
                        given.forbidden(),
                        given.keepHosts()));
    }

    private static FailureInput of(
            Dataset dataset,
            FailureParameters given,
            boolean combined,
            CoverTask.@Nullable Range range,
            long[] supplies,
            double usableShare) {
        requireShare(given.degraded(), "degraded", false);
        if (given.minCopies() < 0) {
            throw new BadInputException("The least number of copies (minCopies) cannot be negative.");
        }
        ReplicaInput basic = ReplicaInput.of(dataset, given, null);
        PhysicalLinks links = dataset.edges().physicalLinks();
        requireCountable(links.capacities(), "capacities");
        requireCountable(basic.demands(), "demands");
        Graph merged = dataset.graph();
        Graph graph = new Graph(
                dataset.size(),
                IntStream.of(links.edges()).map(merged::from).toArray(),
                IntStream.of(links.edges()).map(merged::to).toArray());
        FlowNetwork network =
                new FlowNetwork(graph, times(links.capacities(), BigDecimal.valueOf(usableShare), RoundingMode.FLOOR));
        DomainColumn domains = DomainColumn.of(dataset, given.domain());
        FailureList failures = new FailureList(dataset, links, network, domains, given.survive());
        CoverTask task = new CoverTask(
                network,
                failures.all(),
                basic.demands(),
                times(basic.demands(), BigDecimal.valueOf(given.degraded()), RoundingMode.CEILING),
                supplies,
                combined,
                range,
                given.excuseStranded(),
                basic.hosting(),
                new Domains(domains.numbers(), given.minCopies()));
        return new FailureInput(basic, links, failures, task, null, usableShare);
    }

    private static long[] unlimited(Dataset dataset) {
        long[] supplies = new long[dataset.size()];
        Arrays.fill(supplies, CoverTask.UNLIMITED);
        return supplies;
    }

    /** In decimals, since 0.55 × 100 is more than 55 in doubles. */
    private static long[] times(long[] amounts, BigDecimal share, RoundingMode rounding) {
        return Arrays.stream(amounts)
                .map(amount -> share.multiply(BigDecimal.valueOf(amount))
                        .setScale(0, rounding)
                        .longValueExact())
                .toArray();
    }

    private static void requireShare(double share, String name, boolean positive) {
        if (share > 1 || share < 0 || (positive && share == 0)) {
            throw new BadInputException("\"" + name + "\" is " + Words.percent(share) + ", but must be "
                    + (positive ? "above 0" : "at least 0") + " and at most 100%. Write it as 0.8 or 80%.");
        }
    }

    private static void requireCountable(long[] amounts, String what) {
        double most = (double) CoverTask.UNLIMITED / 2;
        if (Arrays.stream(amounts).asDoubleStream().sum() >= most) {
            throw new BadInputException("The " + what + " add up to more than " + Bandwidth.format(most)
                    + ". Check their unit: a plain number is in bit/s.");
        }
    }

    Dataset dataset() {
        return basic.dataset();
    }

    /** The dataset's edges that these links are part of. */
    int[] edgesOf(int[] some) {
        return IntStream.of(some).map(link -> links.edges()[link]).distinct().toArray();
    }
}
