package org.bailiwick.problem.replicas;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.solver.replicas.FlowNetwork;
import org.bailiwick.solver.replicas.PlainFlows;
import org.bailiwick.testing.Datasets;

/** A random request with failures, and its rules as they are defined: one maximum flow for each computer and failure. */
final class PlainSurvival {
    private static final List<String> RISKS = List.of("", "", "duct", "bridge", "duct;bridge");
    private static final long PLENTY = 1000;

    record Down(IntPredicate computers, IntPredicate links) {}

    static final Down INTACT = new Down(v -> false, link -> false);

    final int size;
    final boolean atOnce;
    private final Graph graph;
    private final long[] capacities;
    private final double[] lengths;
    private final List<String> risks;
    private final long[] demands;
    private final long[] supplies;
    private final long[] costs;
    private final long[] existing;
    private final long[] forbidden;
    private final int[] domains;
    private final List<String> survive;
    private final boolean combined;
    private final boolean excuses;
    private final int minCopies;
    private final double degraded;
    private final double concurrency;
    private final double utilization;
    private final double range;

    PlainSurvival(long seed, int size, boolean atOnce) {
        SplittableRandom random = new SplittableRandom(seed);
        this.size = size;
        this.atOnce = atOnce;
        graph = Datasets.randomGraph(size, random.nextInt(2 * size), random);
        int links = graph.edgeCount();
        capacities = random.longs(links, 2, 14).toArray();
        lengths = random.ints(links, 1, 5).asDoubleStream().toArray();
        risks = random.ints(links, 0, RISKS.size()).mapToObj(RISKS::get).toList();
        demands = random.longs(size, 0, random.nextInt(4, 16)).toArray();
        supplies = random.longs(size, 0, 30)
                .map(atOnce && random.nextInt(3) == 0 ? bits -> bits : bits -> PLENTY)
                .toArray();
        costs = random.longs(size, 1, random.nextBoolean() ? 2 : 9).toArray();
        existing = random.longs(size, 0, 12).map(roll -> roll == 0 ? 1 : 0).toArray();
        forbidden = random.longs(size, 0, size).map(roll -> roll == 0 ? 1 : 0).toArray();
        domains = random.ints(size, 0, size / 2 + 1).toArray();
        survive = List.of("link", "host", "domain", "risk").stream()
                .filter(kind -> random.nextInt(3) == 0)
                .toList();
        combined = atOnce || random.nextBoolean();
        excuses = random.nextBoolean();
        minCopies = random.nextInt(4) == 0 ? 3 : 1;
        degraded = random.nextBoolean() ? 1 : 0.5;
        concurrency = random.nextBoolean() ? 1 : 0.5;
        utilization = atOnce && random.nextInt(4) == 0 ? 0.75 : 1;
        range = !atOnce && random.nextInt(3) == 0 ? random.nextInt(3, 9) : Double.POSITIVE_INFINITY;
    }

    String problem() {
        return atOnce ? "simultaneous-cover" : "resilient-cover";
    }

    Dataset dataset() {
        int[] links = IntStream.range(0, capacities.length).toArray();
        List<String> ids = IntStream.of(links).mapToObj(link -> "e" + link).toList();
        return Datasets.network(
                Edges.of(graph)
                        .withLengths(lengths)
                        .withCapacities(capacities)
                        .withPhysicalLinks(new PhysicalLinks(links, ids, capacities, lengths, risks)),
                ReplicaCases.numbers("demand", demands),
                ReplicaCases.numbers("supply", supplies),
                ReplicaCases.numbers("cost", costs),
                ReplicaCases.numbers("existing", existing),
                ReplicaCases.numbers("forbidden", forbidden),
                new Column.Texts(
                        "domain",
                        IntStream.of(domains).mapToObj(site -> "site " + site).toList()));
    }

    ObjectNode parameters() {
        ObjectNode parameters = ReplicaCases.parameters()
                .put("minCopies", minCopies)
                .put("excuseStranded", excuses)
                .put("degraded", degraded);
        ArrayNode kinds = parameters.putArray("survive");
        survive.forEach(kinds::add);
        if (Double.isFinite(range)) {
            parameters.put("maxDistance", range);
        }
        return atOnce
                ? parameters.put("concurrency", concurrency).put("maxUtilization", utilization)
                : parameters.put("combined", combined);
    }

    List<Down> failures() {
        List<Down> failures = new ArrayList<>(List.of(INTACT));
        for (String kind : survive) {
            failures.addAll(
                    switch (kind) {
                        case "link" ->
                            IntStream.range(0, capacities.length)
                                    .mapToObj(down -> new Down(v -> false, link -> link == down))
                                    .toList();
                        case "host" ->
                            IntStream.range(0, size)
                                    .mapToObj(down -> new Down(v -> v == down, link -> false))
                                    .toList();
                        case "domain" ->
                            IntStream.of(domains)
                                    .distinct()
                                    .mapToObj(down -> new Down(v -> domains[v] == down, link -> false))
                                    .toList();
                        default ->
                            List.of("duct", "bridge").stream()
                                    .filter(down -> risks.stream().anyMatch(risk -> risk.contains(down)))
                                    .map(down -> new Down(
                                            v -> false, link -> risks.get(link).contains(down)))
                                    .toList();
                    });
        }
        return failures;
    }

    Set<Integer> everywhere() {
        return those(v -> existing[v] == 1 || forbidden[v] == 0);
    }

    Set<Integer> those(IntPredicate chosen) {
        return IntStream.range(0, size).filter(chosen).boxed().collect(Collectors.toSet());
    }

    long cost(Set<Integer> hosts) {
        return hosts.stream().mapToLong(v -> existing[v] == 1 ? 0 : costs[v]).sum();
    }

    /** By trying every set of hosts, the cheapest first; -1 if none is valid. */
    long optimum() {
        return !isValid(everywhere())
                ? -1
                : IntStream.range(0, 1 << size)
                        .mapToObj(bits -> those(v -> (bits >> v & 1) == 1))
                        .sorted((one, other) -> Long.compare(cost(one), cost(other)))
                        .filter(this::isValid)
                        .mapToLong(this::cost)
                        .findFirst()
                        .orElseThrow();
    }

    boolean isValid(Set<Integer> hosts) {
        return everywhere().containsAll(hosts)
                && hosts.containsAll(those(v -> existing[v] == 1))
                && hosts.stream().map(v -> domains[v]).distinct().count() >= minCopies
                && failures().stream().allMatch(down -> survives(hosts, down));
    }

    private boolean survives(Set<Integer> hosts, Down down) {
        return IntStream.range(0, size).allMatch(v -> readsAlone(v, hosts, down) || isExcused(v, down))
                && (!atOnce
                        || serves(
                                hosts,
                                down,
                                v -> isExcused(v, down)
                                        ? 0
                                        : (long) Math.ceil(concurrency * share(down) * demands[v])));
    }

    private boolean isExcused(int computer, Down down) {
        return excuses && down != INTACT && !readsAlone(computer, everywhere(), down);
    }

    private double share(Down down) {
        return down == INTACT ? 1 : degraded;
    }

    boolean readsAlone(int reader, Collection<Integer> hosts, Down down) {
        IntToLongFunction need = v -> v == reader ? (long) Math.ceil(share(down) * demands[v]) : 0;
        double[] distance = distancesFrom(reader, down);
        List<Integer> near =
                hosts.stream().filter(host -> distance[host] <= range).toList();
        return combined
                ? serves(near, down, need)
                : serves(List.of(), down, need) || near.stream().anyMatch(host -> serves(List.of(host), down, need));
    }

    private boolean isUp(int link, Down down) {
        return !down.links.test(link) && !down.computers.test(graph.from(link)) && !down.computers.test(graph.to(link));
    }

    /** One flow from a source behind all hosts to a sink behind all readers. */
    private boolean serves(Collection<Integer> hosts, Down down, IntToLongFunction need) {
        long[] wanted = IntStream.range(0, size)
                .mapToLong(v -> hosts.contains(v) || down.computers.test(v) ? 0 : need.applyAsLong(v))
                .toArray();
        long[] room = LongStream.concat(
                        IntStream.range(0, capacities.length)
                                .mapToLong(link -> isUp(link, down) ? (long) (utilization * capacities[link]) : 0),
                        IntStream.range(0, size).mapToLong(v -> hosts.contains(v) ? supplies[v] : wanted[v]))
                .toArray();
        int[] ends = IntStream.concat(
                        IntStream.range(0, capacities.length)
                                .flatMap(link -> IntStream.of(graph.from(link), graph.to(link))),
                        IntStream.range(0, size).flatMap(v -> IntStream.of(v, hosts.contains(v) ? size : size + 1)))
                .toArray();
        long total = LongStream.of(wanted).sum();
        return total == 0
                || PlainFlows.maximum(new FlowNetwork(Datasets.graph(size + 2, ends), room), Set.of(size), size + 1)
                        == total;
    }

    private double[] distancesFrom(int reader, Down down) {
        double[] distance = new double[size];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[reader] = 0;
        for (int round = 0; round < size && Double.isFinite(range); round++) {
            for (int link = 0; link < capacities.length; link++) {
                if (isUp(link, down)) {
                    distance[graph.to(link)] =
                            Math.min(distance[graph.to(link)], distance[graph.from(link)] + lengths[link]);
                    distance[graph.from(link)] =
                            Math.min(distance[graph.from(link)], distance[graph.to(link)] + lengths[link]);
                }
            }
        }
        return distance;
    }
}
