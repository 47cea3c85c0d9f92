package org.bailiwick.problem.replicas;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Report.Cell;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.Hosting;

/** Names the computers that a placement leaves short of their demand, the worst first. */
record Audit(GivenPlacement placement, Cover.Factory covers, boolean combined) {
    Report report(Budget budget) {
        ReplicaInput input = placement.input();
        long[] demands = input.demands();
        Cover cover = covers.on(input.network(), input.greatestDemand(), budget);
        double[] gets = cover.supply(placement.hosts(), placement.replicaOf()).bitsPerSecond();
        double[] best = combined ? gets : GivenPlacement.bestSupply(cover, placement.hosts(), demands.length);
        List<Report.Row> rows = IntStream.range(0, demands.length)
                .filter(v -> gets[v] < (double) demands[v])
                .boxed()
                .sorted(Comparator.comparingDouble(v -> gets[v] - (double) demands[v]))
                .map(v -> row(v, gets[v], best[v]))
                .toList();
        String summary = "With " + Words.count(placement.hosts().length, "replica") + ", "
                + (rows.isEmpty()
                        ? "every computer gets its bandwidth when it reads alone."
                        : Words.number(rows.size()) + " of " + Words.count(demands.length, "computer")
                                + (rows.size() == 1 ? " is" : " are") + " short of bandwidth.");
        return new Report(
                summary + brokenRules(), List.of("Computer", "Needs", "Gets", "Short by", "Remedy"), rows, null);
    }

    private Report.Row row(int computer, double gets, double best) {
        double needs = (double) placement.input().demands()[computer];
        return new Report.Row(
                List.of(
                        Cell.of(placement.input().dataset().label(computer)),
                        Cell.of(needs, Quantity.BANDWIDTH),
                        Cell.of(gets, Quantity.BANDWIDTH),
                        Cell.of(needs - gets, Quantity.BANDWIDTH),
                        Cell.of(best >= needs ? "Read from another replica" : "Add a replica or capacity")),
                new int[] {computer},
                new int[0]);
    }

    private String brokenRules() {
        Dataset dataset = placement.input().dataset();
        Hosting hosting = placement.input().hosting();
        int[] hosts = placement.hosts();
        int[][] members = Groups.of(placement.replicaOf(), hosts.length);
        int[] crowded = IntStream.range(0, hosts.length)
                .filter(replica -> members[replica].length > hosting.maxClients())
                .map(replica -> hosts[replica])
                .toArray();
        int[] forbidden = IntStream.of(hosts)
                .filter(host -> !hosting.allowsNew(host) && !hosting.existing().get(host))
                .toArray();
        return (crowded.length == 0 ? "" : " Too many computers read from " + dataset.labels(crowded) + ".")
                + (forbidden.length == 0 ? "" : " Replicas are forbidden on " + dataset.labels(forbidden) + ".");
    }
}
