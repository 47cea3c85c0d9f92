package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Orders;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Report.Cell;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.FlowNetwork;

/**
 * Tries the failure of every host and every link, one at a time. Computers may turn to any replica that is left. A
 * failed host takes its copy and its links with it, and is not itself counted as short.
 */
final class Failures {
    private final ReplicaInput input;
    private final int[] hosts;
    private final Cover.Factory covers;
    private final Budget budget;
    private final double[] before;
    private final List<Report.Row> rows = new ArrayList<>();

    Failures(GivenPlacement placement, Cover.Factory covers, Budget budget) {
        this.covers = covers;
        this.budget = budget;
        input = placement.input();
        hosts = placement.hosts();
        before = supply(input.network(), hosts);
    }

    Report report() {
        long[] capacities = input.network().capacities();
        // A link takes away no more than it carries, so one within everybody's margin is harmless.
        double margin = computers()
                .mapToDouble(v -> before[v] - (double) input.demands()[v])
                .min()
                .orElse(0);
        int[] links = Orders.descending(capacities);
        int total = hosts.length + links.length;
        int tried = 0;
        try {
            for (; tried < total && budget.allowsStep(tried); tried++) {
                budget.report("trying failures", Double.NaN, Double.NaN);
                if (tried < hosts.length) {
                    failHost(hosts[tried]);
                } else if ((double) capacities[links[tried - hosts.length]] > margin) {
                    failLink(links[tried - hosts.length]);
                }
            }
        } catch (Cover.OutOfTime stopped) {
            return reportOn(tried, total);
        }
        return reportOn(tried, total);
    }

    private void failHost(int host) {
        int[] links = input.network().linksAt(host);
        double[] after = supply(
                input.network().without(links),
                IntStream.of(hosts).filter(other -> other != host).toArray());
        after[host] = Double.POSITIVE_INFINITY;
        addRow("Host " + input.dataset().label(host), links, after);
    }

    private void failLink(int link) {
        addRow(
                "Link " + input.dataset().edgeLabel(link),
                new int[] {link},
                supply(input.network().without(link), hosts));
    }

    private void addRow(String failure, int[] links, double[] after) {
        long[] demands = input.demands();
        int[] hurt = computers()
                .filter(v -> after[v] < Math.min(before[v], (double) demands[v]))
                .toArray();
        if (hurt.length > 0) {
            double worst = IntStream.of(hurt)
                    .mapToDouble(v -> (double) demands[v] - after[v])
                    .max()
                    .orElseThrow();
            List<Cell> cells = List.of(
                    Cell.of(failure),
                    Cell.of(hurt.length, Quantity.NUMBER),
                    Cell.of(worst, Quantity.BANDWIDTH),
                    Cell.of(input.dataset().labels(hurt)));
            rows.add(new Report.Row(cells, hurt, links));
        }
    }

    private Report reportOn(int tried, int total) {
        rows.sort(Comparator.comparingInt(row -> -row.vertices().length));
        long shortAlready =
                computers().filter(v -> before[v] < (double) input.demands()[v]).count();
        String summary = Words.number(rows.size()) + " of " + Words.count(tried, "single failure")
                + (rows.size() == 1 ? " leaves" : " leave") + " a computer short, even if it turns to another replica.";
        if (shortAlready > 0) {
            summary += " Without any failure " + Words.count(shortAlready, "computer")
                    + " would be short too, and such a computer counts only where it loses more.";
        }
        if (tried < total) {
            summary += " The time ran out with " + Words.number(total - tried)
                    + " untried; hosts come first, then links from the largest down.";
        }
        return new Report(
                summary, List.of("Failure", "Computers short", "Short by up to", "Who"), List.copyOf(rows), null);
    }

    private double[] supply(FlowNetwork network, int[] replicas) {
        return GivenPlacement.bestSupply(covers.on(network, input.greatestDemand(), budget), replicas, network.size());
    }

    private IntStream computers() {
        return IntStream.range(0, input.dataset().size());
    }
}
