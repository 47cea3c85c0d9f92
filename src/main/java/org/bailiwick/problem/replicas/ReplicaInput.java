package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.ProviderNetworks;
import org.bailiwick.problem.PerVertex;
import org.bailiwick.problem.Request;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.Hosting;
import org.jspecify.annotations.Nullable;

/**
 * A request for replicas, read from its columns and found valid.
 *
 * @param demands whole bits per second, rounded up
 */
record ReplicaInput(Dataset dataset, FlowNetwork network, long[] demands, Hosting hosting) {
    /** Sums of capacities must fit a long twice over. */
    private static final double MOST_CAPACITY = 4e18;

    static ReplicaInput of(Request<ReplicaParameters> request) {
        return of(request.dataset(), request.parameters(), request.parameters().maxSize());
    }

    static ReplicaInput of(Dataset dataset, HostParameters given, @Nullable Integer maxSize) {
        if (dataset.size() == 0) {
            throw new BadInputException("The network has no computers. Import one that has.");
        }
        long[] capacities = dataset.capacities();
        if (Arrays.stream(capacities).asDoubleStream().sum() > MOST_CAPACITY) {
            throw new BadInputException("The links' capacities add up to more than " + Bandwidth.format(MOST_CAPACITY)
                    + ". Check their unit: a plain number is in bit/s.");
        }
        return new ReplicaInput(
                dataset,
                new FlowNetwork(dataset.graph(), capacities),
                demands(dataset, given.demand()),
                hosting(dataset, given, maxSize));
    }

    long greatestDemand() {
        return Arrays.stream(demands).max().orElse(0);
    }

    /** Whether the objective is simply a number of replicas. */
    boolean countsReplicas() {
        return Arrays.stream(hosting.costs()).allMatch(cost -> cost == 1 || Double.isInfinite(cost));
    }

    String objectiveLabel() {
        if (!countsReplicas()) {
            return "Cost of new replicas";
        }
        return hosting.existing().isEmpty() ? "Replicas" : "New replicas";
    }

    private static long[] demands(Dataset dataset, @Nullable PerVertex given) {
        if (given == null && dataset.column("demand").isEmpty()) {
            throw new BadInputException(
                    "Say what bandwidth each computer needs: give \"demand\" a figure such as 10G, or a column's name.",
                    new BadInputException.Question("demand", List.of()));
        }
        return Arrays.stream(bandwidths(dataset, given, "demand", Double.NaN))
                .mapToLong(value -> (long) Math.ceil(Math.min(value, 2 * MOST_CAPACITY)))
                .toArray();
    }

    /** @param blank what an empty cell stands for; NaN to refuse it */
    static double[] bandwidths(Dataset dataset, @Nullable PerVertex given, String parameter, double blank) {
        double[] values = PerVertex.amounts(given, parameter, dataset, blank, Bandwidth::parse);
        if (parameter.equals("demand")) {
            ProviderNetworks.of(dataset).stream().forEach(v -> values[v] = 0);
        }
        refuse(
                dataset,
                v -> !(values[v] >= 0),
                "The " + parameter + " is missing, negative or unreadable for ",
                "Give a bandwidth such as 100M, or 0 where none is needed.");
        return values;
    }

    private static Hosting hosting(Dataset dataset, HostParameters given, @Nullable Integer maxSize) {
        if (maxSize != null && maxSize < 1) {
            throw new BadInputException("A replica takes at least its own host, so the most computers per replica"
                    + " (maxSize) cannot be " + maxSize + ". Give 1 or more.");
        }
        double[] costs = PerVertex.values(given.cost(), "cost", dataset, 1);
        refuse(dataset, v -> costs[v] < 0, "The cost is negative for ", "Give 0 or more.");
        PerVertex.marked(given.forbidden(), "forbidden", dataset).stream()
                .forEach(v -> costs[v] = Double.POSITIVE_INFINITY);
        BitSet existing = PerVertex.marked(given.existing(), "existing", dataset);
        given.keepHosts().forEach(id -> existing.set(dataset.require(id, "host to keep")));
        return new Hosting(costs, existing, maxSize == null ? Integer.MAX_VALUE : maxSize);
    }

    private static void refuse(Dataset dataset, IntPredicate faulty, String fault, String remedy) {
        int[] computers = IntStream.range(0, dataset.size()).filter(faulty).toArray();
        if (computers.length > 0) {
            throw new BadInputException(fault + dataset.labels(computers) + ". " + remedy);
        }
    }
}
