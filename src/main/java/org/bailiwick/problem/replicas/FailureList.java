package org.bailiwick.problem.replicas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Finding;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.model.Words;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.resilient.Failure;

/** The failures that a request names, and what to call them. */
final class FailureList {
    private final Dataset dataset;
    private final PhysicalLinks links;
    private final FlowNetwork network;
    private final int[][] linksOfEdge;
    private final List<Failure> all = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> counts = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    FailureList(
            Dataset dataset, PhysicalLinks links, FlowNetwork network, DomainColumn domains, List<FailureKind> kinds) {
        this.dataset = dataset;
        this.links = links;
        this.network = network;
        linksOfEdge = Groups.of(links.edges(), dataset.graph().edgeCount());
        boolean byDomain = kinds.contains(FailureKind.DOMAIN);
        if (kinds.contains(FailureKind.LINK)) {
            IntStream.range(0, links.count()).forEach(link -> add(linkName(link), new int[] {link}, new int[0]));
            count(links.count(), "link");
        }
        int[] singles = IntStream.range(0, dataset.size())
                .filter(v -> kinds.contains(FailureKind.HOST)
                        || (byDomain && domains.names().get(v).isEmpty()))
                .toArray();
        Arrays.stream(singles).forEach(v -> addComputers(dataset.label(v), v));
        count(singles.length, "computer");
        if (byDomain) {
            addDomains(domains);
        }
        if (kinds.contains(FailureKind.RISK)) {
            addRisks();
        }
    }

    private void addDomains(DomainColumn domains) {
        List<int[]> named = Stream.of(Groups.of(domains.numbers(), dataset.size()))
                .filter(members ->
                        members.length > 0 && !domains.names().get(members[0]).isEmpty())
                .toList();
        named.forEach(members -> addComputers("the domain " + domains.names().get(members[0]), members));
        count(named.size(), "domain");
        if (named.isEmpty()) {
            warnings.add(
                    Finding.about(
                            "no-domains",
                            "No computer has a domain, so each fails only by itself. Name the column of sites or racks as \"domain\"."));
        }
    }

    private void addRisks() {
        Map<String, IntList> groups = new LinkedHashMap<>();
        IntStream.range(0, links.count())
                .forEach(link -> links.riskGroups(link)
                        .forEach(name -> groups.computeIfAbsent(name, unused -> new IntList())
                                .add(link)));
        groups.forEach((name, members) -> add("the shared risk " + name, members.toArray(), new int[0]));
        count(groups.size(), "shared risk");
        if (groups.isEmpty()) {
            warnings.add(Finding.about(
                    "no-risks", "No link has a shared risk, so none was tried. Give the links a column \"risk\"."));
        }
    }

    private void addComputers(String name, int... computers) {
        add(
                name,
                IntStream.of(computers)
                        .flatMap(v -> IntStream.of(network.linksAt(v)))
                        .sorted()
                        .distinct()
                        .toArray(),
                computers);
    }

    private void add(String name, int[] down, int[] computers) {
        all.add(new Failure(down, computers));
        names.add(name);
    }

    private void count(int count, String noun) {
        if (count > 0) {
            counts.add(Words.count(count, noun));
        }
    }

    List<Failure> all() {
        return all;
    }

    /** Where a kind of failure was asked for that the network does not describe. */
    List<Finding> warnings() {
        return warnings;
    }

    /** Such as "52 links, 34 computers". */
    String summary() {
        return String.join(", ", counts);
    }

    /** One of several parallel links goes by its id too. */
    String linkName(int link) {
        int edge = links.edges()[link];
        return "the link " + dataset.edgeLabel(edge)
                + (linksOfEdge[edge].length > 1 ? " (" + links.ids().get(link) + ")" : "");
    }

    String name(int failure) {
        return names.get(failure);
    }

    /** Such as "when the link a–b fails". */
    String when(int failure) {
        return failure == Failure.INTACT ? "in the intact network" : "when " + names.get(failure) + " fails";
    }
}
