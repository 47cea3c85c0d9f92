package org.bailiwick.problem.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bailiwick.model.Bandwidth;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.problem.PlanRules;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.Hosting;

/** The rules that the parameters of replicas set for any placement. */
final class PlacementRules {
    static final List<String> PARAMETERS = List.of("demand", "maxSize", "existing", "forbidden", "keepHosts");

    private static final String BANDWIDTH = "bandwidth";

    private PlacementRules() {}

    static List<Verdict> judge(ReplicaInput input, List<Territory> plan, Cover.Factory covers, Budget budget) {
        Dataset network = input.dataset();
        Hosting hosting = input.hosting();

        List<Territory> hosted = plan.stream()
                .filter(replica -> replica.center() != Territory.NO_CENTER)
                .toList();
        BitSet hosts = new BitSet();
        hosted.forEach(replica -> hosts.set(replica.center()));
        PlanRules rules = new PlanRules(network, plan, "replica");
        rules.add(bandwidth(input, hosted, covers, budget))
                .eachTerritory(
                        "hosts",
                        "Each replica has a host.",
                        t -> plan.get(t).center() == Territory.NO_CENTER
                                ? " has none. Make one of its computers its center."
                                : "");
        if (hosting.isCapped()) {
            rules.partition()
                    .eachTerritory(
                            "capacity",
                            "At most " + Words.count(hosting.maxClients(), "computer") + " read from one replica.",
                            t -> PlanRules.outside(
                                    plan.get(t).members().length, " computers", 0, hosting.maxClients()));
        }
        if (!hosting.existing().isEmpty()) {
            rules.eachPlace(
                    "existing",
                    "The existing replicas stay.",
                    "Gone",
                    v -> hosting.existing().get(v) && !hosts.get(v));
        }
        IntPredicate isForbidden = v ->
                Double.isInfinite(hosting.costs()[v]) && !hosting.existing().get(v);
        if (IntStream.range(0, network.size()).anyMatch(isForbidden)) {
            rules.eachPlace(
                    "forbidden", "No replica is on a forbidden host.", "Forbidden", isForbidden.and(hosts::get));
        }
        return rules.verdicts();
    }

    /** A computer that the plan does not assign reads from the replica that serves it best. */
    private static Verdict bandwidth(
            ReplicaInput input, List<Territory> replicas, Cover.Factory covers, Budget budget) {
        Dataset network = input.dataset();
        long[] demands = input.demands();
        boolean isUniform = Arrays.stream(demands).allMatch(demand -> demand == demands[0]);
        String text = "Each computer gets "
                + (isUniform ? Bandwidth.format((double) demands[0]) : "the bandwidth that it needs")
                + " when it reads alone.";
        double[] gets;
        try {
            gets = replicas.isEmpty()
                    ? new double[demands.length]
                    : covers.on(input.network(), input.greatestDemand(), budget)
                            .supply(
                                    replicas.stream()
                                            .mapToInt(Territory::center)
                                            .toArray(),
                                    Territory.labels(replicas, demands.length))
                            .bitsPerSecond();
        } catch (Cover.OutOfTime stopped) {
            return Verdict.unknown(BANDWIDTH, text, "The bandwidths could not be measured in time.");
        }
        List<Integer> starved = IntStream.range(0, demands.length)
                .filter(v -> gets[v] < (double) demands[v])
                .boxed()
                .sorted(Comparator.comparingDouble(v -> gets[v] - (double) demands[v]))
                .toList();
        return Verdict.of(
                BANDWIDTH,
                text,
                Words.count(starved.size(), "computer") + (starved.size() == 1 ? " is" : " are") + " short.",
                starved.stream()
                        .limit(Verdict.MOST_FAULTS)
                        .map(v -> Finding.about(
                                BANDWIDTH,
                                network.label(v) + " gets " + Bandwidth.format(gets[v]) + " of "
                                        + Bandwidth.format((double) demands[v]) + ".",
                                v))
                        .toList());
    }
}
