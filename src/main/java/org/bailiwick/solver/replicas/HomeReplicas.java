package org.bailiwick.solver.replicas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bailiwick.graph.Components;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.Groups;
import org.bailiwick.graph.IntList;
import org.bailiwick.graph.Orders;
import org.bailiwick.solver.mip.MipModel;

/**
 * In a plural cover each computer belongs to one replica that it can reach, its home, although it reads from all. A
 * cap limits the computers per home, so every connected part of the network needs enough replicas for its size.
 */
final class HomeReplicas {
    private final Graph graph;
    private final Hosting hosting;
    private final Components parts;

    HomeReplicas(FlowNetwork network, Hosting hosting) {
        this.hosting = hosting;
        graph = network.keeping(link -> true).graph();
        parts = Components.of(graph);
    }

    /** A part that cannot hold enough replicas. */
    Optional<Cover.Shortage> shortage() {
        for (int[] part : cappedParts()) {
            long possible = IntStream.of(part)
                    .filter(v -> hosting.allowsNew(v) || hosting.existing().get(v))
                    .count();
            if (possible < replicasFor(part)) {
                return Optional.of(new Cover.Shortage(part, part, part.length - possible * hosting.maxClients()));
            }
        }
        return Optional.empty();
    }

    /** These hosts and the cheapest further ones that the cap calls for. */
    BitSet withEnoughSeats(BitSet hosts) {
        BitSet all = (BitSet) hosts.clone();
        for (int[] part : cappedParts()) {
            long lacking =
                    replicasFor(part) - IntStream.of(part).filter(hosts::get).count();
            IntStream.of(Orders.scattered(part.length))
                    .mapToObj(i -> part[i])
                    .filter(v -> !hosts.get(v))
                    .sorted(Comparator.comparingDouble(v -> hosting.costs()[v]))
                    .limit(Math.max(0, lacking))
                    .forEach(all::set);
        }
        return all;
    }

    void requireEnoughSeats(MipModel model) {
        for (int[] part : cappedParts()) {
            MipModel.Row enough = model.atLeast(replicasFor(part));
            IntStream.of(part).forEach(v -> enough.add(v, 1));
        }
    }

    private int[][] cappedParts() {
        return hosting.isCapped() ? parts.members() : new int[0][];
    }

    private int replicasFor(int[] part) {
        return (part.length - 1) / hosting.maxClients() + 1;
    }

    /** Each computer's home, as an index into the hosts. Homes grow outwards, link by link, while they have seats. */
    int[] assign(int[] hosts) {
        int[] home = new int[graph.vertexCount()];
        Arrays.fill(home, -1);
        int[] sizes = new int[hosts.length];
        IntList reached = new IntList();
        for (int replica = 0; replica < hosts.length; replica++) {
            home[hosts[replica]] = replica;
            sizes[replica]++;
            reached.add(hosts[replica]);
        }
        for (int i = 0; i < reached.size(); i++) {
            int v = reached.get(i);
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                if (home[graph.head(arc)] < 0 && sizes[home[v]] < hosting.maxClients()) {
                    home[graph.head(arc)] = home[v];
                    sizes[home[v]]++;
                    reached.add(graph.head(arc));
                }
            }
        }
        if (hosts.length > 0) {
            seatTheRest(hosts, home, sizes);
        }
        return home;
    }

    /** A part without a replica demands nothing, and goes to the first. */
    private void seatTheRest(int[] hosts, int[] home, int[] sizes) {
        int[][] replicasIn =
                Groups.of(IntStream.of(hosts).map(v -> parts.labels()[v]).toArray(), parts.count());
        int[] full = new int[parts.count()];
        for (int v = 0; v < home.length; v++) {
            int part = parts.labels()[v];
            if (home[v] < 0) {
                int[] replicas = replicasIn[part];
                while (replicas.length > 0 && sizes[replicas[full[part]]] == hosting.maxClients()) {
                    full[part]++;
                }
                home[v] = replicas.length == 0 ? 0 : replicas[full[part]];
                sizes[home[v]]++;
            }
        }
    }
}
