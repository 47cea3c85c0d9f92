package org.bailiwick.solver.replicas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.testing.Datasets;

/** Flows and the algorithms of Tamura et al. as plainly as they can be written, for small networks. */
public final class PlainFlows {
    private final FlowNetwork network;
    private final long[][] between;

    public PlainFlows(FlowNetwork network) {
        this.network = network;
        int n = network.size();
        between = new long[n][n];
        for (int u = 0; u < n; u++) {
            for (int v = u; v < n; v++) {
                between[u][v] = from(Set.of(u), v);
                between[v][u] = between[u][v];
            }
        }
    }

    /** A network with parallel links, links that carry nothing, and sometimes separate parts. */
    public static FlowNetwork random(int size, RandomGenerator random) {
        Graph graph = Datasets.randomGraph(size, random.nextInt(2 * size), random);
        int top = random.nextBoolean() ? 4 : 30;
        return new FlowNetwork(graph, random.longs(graph.edgeCount(), 0, top).toArray());
    }

    public long between(int u, int v) {
        return between[u][v];
    }

    public long from(Collection<Integer> sources, int target) {
        return maximum(network, sources, target);
    }

    /** The maximum flow from all sources together, by Ford and Fulkerson on a matrix. */
    public static long maximum(FlowNetwork network, Collection<Integer> sources, int target) {
        if (sources.contains(target)) {
            return Long.MAX_VALUE;
        }
        long[][] room = new long[network.size()][network.size()];
        Graph graph = network.graph();
        for (int link = 0; link < graph.edgeCount(); link++) {
            room[graph.from(link)][graph.to(link)] += network.capacities()[link];
            room[graph.to(link)][graph.from(link)] += network.capacities()[link];
        }
        long total = 0;
        long sent;
        do {
            sent = pull(room, sources, target, Long.MAX_VALUE, new BitSet());
            total += sent;
        } while (sent > 0);
        return total;
    }

    private static long pull(long[][] room, Collection<Integer> sources, int v, long limit, BitSet seen) {
        if (sources.contains(v)) {
            return limit;
        }
        seen.set(v);
        for (int u = 0; u < room.length; u++) {
            long sent = seen.get(u) || room[u][v] == 0 ? 0 : pull(room, sources, u, Math.min(limit, room[u][v]), seen);
            if (sent > 0) {
                room[u][v] -= sent;
                room[v][u] += sent;
                return sent;
            }
        }
        return 0;
    }

    public boolean isSingleCover(Collection<Integer> hosts, long[] demands) {
        return computers().stream().allMatch(v -> hosts.stream().anyMatch(u -> between[u][v] >= demands[v]));
    }

    /** Algorithm A: delete hosts while a cover remains. */
    public Set<Integer> algorithmA(long[] demands) {
        Set<Integer> hosts = new TreeSet<>(computers());
        for (Integer v : computers()) {
            hosts.remove(v);
            if (!isSingleCover(hosts, demands)) {
                hosts.add(v);
            }
        }
        return hosts;
    }

    /** Algorithm B, with a strict size test: the neediest left is a mother, and takes the neediest that it can serve. */
    public List<List<Integer>> algorithmB(long[] demands, int maxSize) {
        List<Integer> left = new ArrayList<>(computers());
        left.sort(Comparator.comparingLong(v -> -demands[v]));
        List<List<Integer>> groups = new ArrayList<>();
        while (!left.isEmpty()) {
            int mother = left.get(0);
            List<Integer> group = left.stream()
                    .filter(v -> between[mother][v] >= demands[v])
                    .limit(maxSize)
                    .toList();
            left.removeAll(group);
            groups.add(group);
        }
        return groups;
    }

    /** The minimal ones among the sets of hosts that can serve a computer. */
    public Set<Set<Integer>> selfReliantSets(long[] demands) {
        Set<Set<Integer>> all = computers().stream()
                .map(v -> computers().stream()
                        .filter(u -> between[u][v] >= demands[v])
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(set -> all.stream().noneMatch(other -> !other.equals(set) && set.containsAll(other)))
                .collect(Collectors.toSet());
    }

    /** Whether every computer finds a seat, by trying all assignments. */
    public boolean canSeat(List<Integer> hosts, long[] demands, int maxSize) {
        int[] free = new int[demands.length];
        hosts.forEach(host -> free[host] = maxSize - 1);
        return seat(0, hosts, demands, free);
    }

    private boolean seat(int v, List<Integer> hosts, long[] demands, int[] free) {
        if (v == demands.length || hosts.contains(v)) {
            return v == demands.length || seat(v + 1, hosts, demands, free);
        }
        for (int host : hosts) {
            if (free[host] > 0 && between[host][v] >= demands[v]) {
                free[host]--;
                if (seat(v + 1, hosts, demands, free)) {
                    return true;
                }
                free[host]++;
            }
        }
        return false;
    }

    public List<Integer> computers() {
        return IntStream.range(0, network.size()).boxed().toList();
    }
}
