package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Budget;
import org.bailiwick.model.Client;
import org.bailiwick.model.Finding;
import org.bailiwick.model.Quantity;
import org.bailiwick.model.Report;
import org.bailiwick.model.Report.Cell;
import org.bailiwick.model.Territory;
import org.bailiwick.model.Verdict;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.Cover;
import org.bailiwick.solver.replicas.PluralCover;
import org.bailiwick.solver.replicas.SingleCover;
import org.bailiwick.solver.replicas.resilient.CoverTask;
import org.bailiwick.solver.replicas.resilient.Failure;
import org.bailiwick.solver.replicas.resilient.SoloReads;
import org.bailiwick.solver.replicas.simultaneous.Congestion;
import org.bailiwick.solver.replicas.simultaneous.Excuses;
import org.bailiwick.solver.replicas.simultaneous.JointTask;

/** How anybody's placement stands under the failures of a request. */
final class SurvivalRules {
    static final List<String> PARAMETERS = List.of(
            "demand",
            "survive",
            "degraded",
            "excuseStranded",
            "minCopies",
            "domain",
            "existing",
            "forbidden",
            "keepHosts");

    private final FailureInput input;
    private final CoverTask task;
    private final SurvivalText text;
    private final List<Territory> plan;
    private final BitSet hosts = new BitSet();
    private final Budget budget;

    SurvivalRules(FailureInput input, List<Territory> plan, Budget budget) {
        this.input = input;
        this.plan = plan;
        this.budget = budget;
        task = input.task();
        text = new SurvivalText(input);
        plan.stream()
                .mapToInt(Territory::center)
                .filter(center -> center != Territory.NO_CENTER)
                .forEach(hosts::set);
    }

    private Cover.Factory covers() {
        return task.combined() ? PluralCover::new : SingleCover::new;
    }

    List<Verdict> verdicts() {
        List<Verdict> verdicts = new ArrayList<>(PlacementRules.judge(input.basic(), plan, covers(), budget));
        String failures = task.failures().isEmpty()
                ? ""
                : ", through any one failure (" + input.failures().summary() + ")";
        verdicts.add(verdict(
                "survival",
                "Each computer is served" + (task.range() == null ? "" : " from within the greatest distance")
                        + failures + ".",
                this::shortages));
        JointTask joint = input.joint();
        if (joint != null) {
            verdicts.add(
                    verdict("together", "All computers can read at once" + failures + ".", () -> congestions(joint)));
        }
        if (task.domains().least() > 1) {
            String found = "Only " + task.domains().holding(hosts).cardinality() + " hold one.";
            verdicts.add(Verdict.of(
                    "copies",
                    "At least " + task.domains().least() + " domains hold a copy.",
                    found,
                    task.domains().areEnough(hosts)
                            ? List.of()
                            : List.of(Finding.about(
                                    "copies", found, hosts.stream().toArray()))));
        }
        return verdicts;
    }

    private static Verdict verdict(String rule, String sentence, Supplier<List<Finding>> faults) {
        try {
            return Verdict.of(rule, sentence, "", faults.get());
        } catch (Cover.OutOfTime stopped) {
            return Verdict.unknown(rule, sentence, "Not every failure could be tried in time.");
        }
    }

    /** The first shortage of each computer. */
    private List<Finding> shortages() {
        List<Finding> faults = new ArrayList<>();
        new SoloReads(task, false, budget).trace(hosts, service -> {
            int more = service.shortages().size() - 1;
            if (more >= 0 && faults.size() < Verdict.MOST_FAULTS) {
                faults.add(text.finding(
                        "survival",
                        Finding.WHOLE_PLAN,
                        "",
                        service.shortages().get(0),
                        more == 0 ? "" : " It is short after " + Words.count(more, "other failure") + " too."));
            }
        });
        return faults;
    }

    private List<Finding> congestions(JointTask joint) {
        return Congestion.find(joint, Excuses.of(task, budget), hosts, Verdict.MOST_FAULTS, budget).stream()
                .map(congestion -> text.finding("together", Finding.WHOLE_PLAN, "", congestion, ""))
                .toList();
    }

    /** A row for each failure that leaves somebody short. */
    Report report() {
        Map<Integer, BitSet> hurt = new TreeMap<>();
        new SoloReads(task, false, budget)
                .trace(
                        hosts,
                        service -> service.shortages()
                                .forEach(shortage -> hurt.computeIfAbsent(shortage.failure(), unused -> new BitSet())
                                        .set(shortage.computer())));
        JointTask joint = input.joint();
        if (joint != null) {
            for (Congestion congestion :
                    Congestion.find(joint, Excuses.of(task, budget), hosts, Integer.MAX_VALUE, budget)) {
                IntStream.of(congestion.region())
                        .filter(v -> !hosts.get(v) && task.demands()[v] > 0)
                        .forEach(hurt.computeIfAbsent(congestion.failure(), unused -> new BitSet())::set);
            }
        }
        List<Report.Row> rows = hurt.entrySet().stream()
                .map(entry -> row(entry.getKey(), entry.getValue().stream().toArray()))
                .toList();
        String summary = hurt.containsKey(Failure.INTACT)
                ? "Some computers are short without any failure. Mend that first, since the failures are not all tried until then."
                : Words.number(rows.size()) + " of "
                        + Words.count(task.failures().size(), "single failure")
                        + (rows.size() == 1 ? " leaves" : " leave") + " a computer short.";
        return new Report(summary, List.of("Failure", "Computers short", "Who"), rows, null);
    }

    private Report.Row row(int failure, int[] computers) {
        List<Cell> cells = List.of(
                Cell.of(failure == Failure.INTACT ? "none" : input.failures().name(failure)),
                Cell.of(computers.length, Quantity.NUMBER),
                Cell.of(input.dataset().labels(computers)));
        return new Report.Row(
                cells, computers, input.edgesOf(task.failure(failure).links()));
    }

    /** After any failure that a computer survives, its replica and its fallbacks are enough to serve it. */
    List<Client> clients() {
        List<Territory> hosted = plan.stream()
                .filter(replica -> replica.center() != Territory.NO_CENTER)
                .toList();
        int[] centers = hosted.stream().mapToInt(Territory::center).toArray();
        int[] home = Territory.labels(hosted, task.size());
        try {
            double[] gets = centers.length == 0
                    ? new double[task.size()]
                    : covers().on(input.basic().network(), input.basic().greatestDemand(), budget)
                            .supply(centers, home)
                            .bitsPerSecond();
            List<Client> clients = new ArrayList<>();
            hosts.stream()
                    .forEach(v ->
                            clients.add(new Client(v, v, task.demands()[v], Double.POSITIVE_INFINITY, new int[0])));
            new SoloReads(task, true, budget).trace(hosts, service -> {
                int v = service.reader();
                int[] senders = service.routes().stream()
                        .flatMapToInt(route -> IntStream.of(route.senders()))
                        .distinct()
                        .toArray();
                int replica = home[v] >= 0 ? centers[home[v]] : senders.length > 0 ? senders[0] : Territory.NO_CENTER;
                clients.add(new Client(
                        v,
                        replica,
                        task.demands()[v],
                        gets[v],
                        IntStream.of(senders).filter(host -> host != replica).toArray()));
            });
            clients.sort(Comparator.comparingInt(Client::computer));
            return clients;
        } catch (Cover.OutOfTime stopped) {
            throw new BadInputException(
                    "The fallbacks of this network could not be worked out in time. Use the command line, with a longer --time-limit.",
                    stopped);
        }
    }
}
