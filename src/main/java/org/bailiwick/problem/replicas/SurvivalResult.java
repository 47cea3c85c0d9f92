package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.graph.Dijkstra;
import org.bailiwick.graph.Groups;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Measure;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Hosts;
import org.bailiwick.solver.replicas.resilient.Shortage;
import org.bailiwick.solver.replicas.resilient.SoloReads;

/** What every placement under failures reports: its replicas with their readers, what it survives, and who is excused. */
final class SurvivalResult {
    private SurvivalResult() {}

    static Result.Builder of(FailureInput input, Hosts placement) {
        CoverTask task = input.task();
        int[] hosts = placement.chosen().stream().toArray();
        int[][] members = Groups.of(homes(task, placement.chosen(), hosts), hosts.length);
        String label = input.basic().objectiveLabel();
        Result.Builder result = placement.isOptimal()
                ? Result.optimal(placement.cost(), label)
                : Result.feasible(placement.cost(), label).bound(placement.bound());
        if (!task.failures().isEmpty()) {
            result.addFindings(List.of(Finding.about(
                    "survives",
                    "The placement holds through any one of "
                            + Words.count(task.failures().size(), "failure") + ": "
                            + input.failures().summary() + ".")));
        }
        return result.steps(placement.steps())
                .territories(IntStream.range(0, hosts.length)
                        .mapToObj(r -> new Territory(input.dataset().name(hosts[r]), hosts[r], members[r]))
                        .toList())
                .sites(IntStream.of(hosts)
                        .filter(task.hosting()::allowsNew)
                        .mapToObj(Site.AtVertex::new)
                        .toList())
                .addFindings(input.failures().warnings())
                .addFindings(stranded(input))
                .addMeasures(List.of(new Measure(
                        "demand",
                        "Bandwidth needed",
                        Measure.Scope.VERTEX,
                        Quantity.BANDWIDTH,
                        Arrays.stream(task.demands()).asDoubleStream().toArray())));
    }

    /** A reader goes to a replica that serves it in the intact network, or else to the nearest, as all others do. */
    private static int[] homes(CoverTask task, BitSet chosen, int[] hosts) {
        int[] home = new int[task.size()];
        Arrays.fill(home, hosts.length == 0 ? -1 : 0);
        double[] distance = new double[task.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        double[] hops = new double[task.network().capacities().length];
        Arrays.fill(hops, 1);
        Dijkstra.Search search =
                new Dijkstra(task.network().graph(), hops).search(Double.POSITIVE_INFINITY, distance, home);
        IntStream.range(0, hosts.length).forEach(r -> search.reach(hosts[r], 0, r));
        search.run();
        if (!task.combined() || task.range() != null) {
            new SoloReads(task.intact(), false, Budget.unlimited())
                    .trace(
                            chosen,
                            service -> service.routes()
                                    .forEach(route -> home[service.reader()] = home[route.senders()[0]]));
        }
        return home;
    }

    private static List<Finding> stranded(FailureInput input) {
        CoverTask task = input.task();
        List<Finding> findings = new ArrayList<>();
        BitSet all = new BitSet();
        if (task.excusesStranded()) {
            SurvivalText text = new SurvivalText(input);
            new SoloReads(task, false, Budget.unlimited()).trace(task.everywhere(), service -> {
                List<Shortage> excused = service.excused();
                all.set(service.reader(), !excused.isEmpty());
                if (!excused.isEmpty() && findings.size() < Verdict.MOST_FAULTS) {
                    findings.add(text.finding(
                            "stranded",
                            Finding.WHOLE_PLAN,
                            "Excused: ",
                            excused.get(0),
                            excused.size() == 1
                                    ? ""
                                    : " It is also excused from "
                                            + Words.list(excused.stream()
                                                    .skip(1)
                                                    .map(other ->
                                                            input.failures().name(other.failure()))
                                                    .toList())
                                            + "."));
                }
            });
        }
        if (all.cardinality() > findings.size()) {
            findings.add(
                    0,
                    Finding.about(
                            "stranded",
                            Words.count(all.cardinality(), "computer")
                                    + " are excused from some failure. The first are listed.",
                            all.stream().toArray()));
        }
        return findings;
    }
}
