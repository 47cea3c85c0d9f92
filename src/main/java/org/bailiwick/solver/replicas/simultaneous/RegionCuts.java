package org.bailiwick.solver.replicas.simultaneous;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.graph.IntList;
import org.bailiwick.solver.mip.PrimalDual;
import org.bailiwick.solver.replicas.resilient.CoverTask;

/**
 * Finds cutting planes for the {@link Relaxation} by mixed-integer rounding of a region's balance. Count each border link as
 * full in the direction of its flow. The region then has a deficit, which its hosts and the room left on its outgoing links
 * must make up. Hosts are whole, so their part may be rounded, which bites where little room is left.
 */
final class RegionCuts {
    private static final int LARGEST_REGION = 20;

    /** Chance makes the regions of each round differ: up to this many offers of a computer are added to its room. */
    private static final double MOST_NOISE = 2;

    /** A link that is less full than this may be counted as full in the other direction. */
    private static final double DOUBT = 0.8;

    private static final double LEAST_FRACTION = 0.02;
    private static final double LEAST_DEPTH = 0.004;

    private final CoverTask task;
    private final Graph graph;
    private final JointReads reads;
    private final long[] capacities;
    private final SplittableRandom random;
    private final IntList region = new IntList();
    private final IntList frontier = new IntList();
    private final boolean[] inside;
    private final boolean[] near;
    private final boolean[] forward;

    /** For each computer: its deficit as a region by itself, and what all its links, and the outgoing ones, could carry more. */
    private final long[] deficits;

    private final double[] rooms;
    private final double[] outRooms;

    /** For each computer, over its links with the region: the capacity of those that feed it, and the room of all. */
    private final long[] fed;

    private final double[] sharedRooms;
    private double[] point = {};
    private long deficit;
    private double outRoom;
    private double noise;

    RegionCuts(CoverTask task, JointReads reads, long[] capacities, long seed) {
        this.task = task;
        this.reads = reads;
        this.capacities = capacities;
        graph = task.network().graph();
        random = new SplittableRandom(seed);
        inside = new boolean[task.size()];
        near = new boolean[task.size()];
        forward = new boolean[capacities.length];
        deficits = new long[task.size()];
        rooms = new double[task.size()];
        fed = new long[task.size()];
        sharedRooms = new double[task.size()];
        outRooms = new double[task.size()];
    }

    /** The values of the relaxation's variables, which the cuts are to remove. */
    void aimAt(double[] values) {
        point = values;
        for (int link = 0; link < forward.length; link++) {
            forward[link] = point[task.size() + link] >= DOUBT * random.nextDouble(-1, 1);
        }
        for (int v = 0; v < task.size(); v++) {
            deficits[v] = reads.draw(v);
            rooms[v] = 0;
            outRooms[v] = 0;
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                int link = graph.edge(arc);
                deficits[v] += feeds(link, v) ? -capacities[link] : capacities[link];
                rooms[v] += room(link);
                outRooms[v] += feeds(link, v) ? 0 : room(link);
            }
        }
    }

    private boolean feeds(int link, int computer) {
        return forward[link] == (graph.to(link) == computer);
    }

    private double room(int link) {
        return (double) capacities[link] * (1 - (forward[link] ? 1 : -1) * point[task.size() + link]);
    }

    /** Grows a region from one computer, keeping the room on its border small, and returns the deepest cut on the way. */
    Optional<PrimalDual.Row> around(int seed) {
        PrimalDual.Row best = null;
        double deepest = LEAST_DEPTH;
        noise = MOST_NOISE * random.nextDouble();
        for (int next = seed; next >= 0 && region.size() < LARGEST_REGION; next = tightestNeighbor()) {
            take(next);
            for (int i = -1; i < region.size() && deficit > 0; i++) {
                long unit = i < 0 ? deficit : isFractional(region.get(i)) ? relief(region.get(i)) : 0;
                if (unit > 0 && (i < 0 || unit < deficit)) {
                    double depth = depth(unit);
                    if (depth > deepest) {
                        deepest = depth;
                        best = cut(unit);
                    }
                }
            }
        }
        clear();
        return Optional.ofNullable(best);
    }

    private boolean isFractional(int v) {
        return point[v] > LEAST_FRACTION && point[v] < 1 - LEAST_FRACTION;
    }

    /** The most by which a replica lowers the deficit: it needs nothing, and the links that fed it can feed the rest. */
    private long relief(int v) {
        return task.mayHost(v) ? Math.max(0, Math.min(deficits[v] + 2 * fed[v], reads.offer(v))) : 0;
    }

    private void take(int v) {
        deficit += deficits[v];
        outRoom += outRooms[v] - sharedRooms[v];
        inside[v] = true;
        region.add(v);
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
            int next = graph.head(arc);
            int link = graph.edge(arc);
            if (!near[next]) {
                near[next] = true;
                frontier.add(next);
            }
            fed[next] += feeds(link, next) ? capacities[link] : 0;
            sharedRooms[next] += room(link);
        }
    }

    private int tightestNeighbor() {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < frontier.size(); i++) {
            int v = frontier.get(i);
            if (!inside[v]) {
                double room = rooms[v] - 2 * sharedRooms[v] + noise * (double) reads.offer(v) * random.nextDouble();
                if (room < least) {
                    least = room;
                    best = v;
                }
            }
        }
        return best;
    }

    private void clear() {
        while (!region.isEmpty()) {
            inside[region.removeLast()] = false;
        }
        while (!frontier.isEmpty()) {
            int v = frontier.removeLast();
            near[v] = false;
            fed[v] = 0;
            sharedRooms[v] = 0;
        }
        deficit = 0;
        outRoom = 0;
    }

    /** What is left of the deficit after all whole units but the last. */
    private long rest(long unit) {
        return (deficit - 1) % unit + 1;
    }

    private long unitsNeeded(long unit) {
        return (deficit - 1) / unit + 1;
    }

    /** A host's relief in units, where as much as the rest counts as a whole one. */
    private double units(int v, long unit) {
        long relief = Math.min(deficit, relief(v));
        long whole = relief / unit;
        return (double) whole + Math.min(1, (double) (relief % unit) / (double) rest(unit));
    }

    /** Roughly how far the point is from the cut's plane. */
    private double depth(long unit) {
        double lack = (double) unitsNeeded(unit) - outRoom / (double) rest(unit);
        double norm = 1e-3;
        for (int i = 0; i < region.size() && lack > 0; i++) {
            int v = region.get(i);
            if (point[v] > 1e-4) {
                double units = units(v, unit);
                lack -= units * point[v];
                norm += units * units;
            }
        }
        return lack * Math.sqrt((double) rest(unit) / (double) unit / norm);
    }

    private PrimalDual.Row cut(long unit) {
        int[] hosts = Arrays.stream(region.toArray()).filter(v -> relief(v) > 0).toArray();
        IntList outgoing = new IntList();
        for (int v : region.toArray()) {
            for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
                if (!inside[graph.head(arc)] && !feeds(graph.edge(arc), v)) {
                    outgoing.add(graph.edge(arc));
                }
            }
        }
        int[] variables = Arrays.copyOf(hosts, hosts.length + outgoing.size());
        double[] terms = new double[variables.length];
        IntStream.range(0, hosts.length).forEach(i -> terms[i] = units(hosts[i], unit));
        double least = (double) unitsNeeded(unit);
        for (int i = hosts.length; i < variables.length; i++) {
            int link = outgoing.get(i - hosts.length);
            double weight = (double) capacities[link] / (double) rest(unit);
            variables[i] = task.size() + link;
            terms[i] = forward[link] ? -weight : weight;
            least -= weight;
        }
        return PrimalDual.Row.scaled(variables, terms, least);
    }
}
