package org.bailiwick.problem.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.problem.PlainDijkstra;

/**
 * The checker's distances from each reader of each file to its nearest copy. It searches from the files, from the hosts
 * or from the readers, whichever are fewest.
 */
final class ReadDistances {
    private final PlainDijkstra dijkstra;
    private final int[][] hosts;
    private final int[][] readers;
    private final double[][] nearest;

    /** From the last search, for the computers that it was asked for. */
    private final double[] distance;

    private final BitSet sought = new BitSet();
    private int unmet;

    /** The reader at this place among a file's. */
    private record Use(int file, int place) {}

    private ReadDistances(Graph graph, double[] lengths, int[][] hosts, int[][] readers) {
        this.hosts = hosts;
        this.readers = readers;
        dijkstra = new PlainDijkstra(graph, lengths);
        distance = new double[graph.vertexCount()];
        nearest = new double[readers.length][];
        for (int file = 0; file < readers.length; file++) {
            nearest[file] = new double[readers[file].length];
            Arrays.fill(nearest[file], Double.POSITIVE_INFINITY);
        }
    }

    /** By file, and then like its readers. Infinite where there is no way to a copy. */
    static double[][] of(Graph graph, double[] lengths, int[][] hosts, int[][] readers) {
        ReadDistances distances = new ReadDistances(graph, lengths, hosts, readers);
        Map<Integer, List<Use>> byHost = uses(hosts);
        Map<Integer, List<Use>> byReader = uses(readers);
        if (hosts.length <= Math.min(byHost.size(), byReader.size())) {
            IntStream.range(0, hosts.length).forEach(file -> distances.fromHosts(hosts[file], new int[] {file}));
        } else if (byHost.size() <= byReader.size()) {
            byHost.forEach((host, uses) -> distances.fromHosts(
                    new int[] {host}, uses.stream().mapToInt(Use::file).toArray()));
        } else {
            byReader.forEach(distances::fromReader);
        }
        return distances.nearest;
    }

    private static Map<Integer, List<Use>> uses(int[][] computersByFile) {
        Map<Integer, List<Use>> uses = new HashMap<>();
        for (int file = 0; file < computersByFile.length; file++) {
            for (int place = 0; place < computersByFile[file].length; place++) {
                uses.computeIfAbsent(computersByFile[file][place], computer -> new ArrayList<>())
                        .add(new Use(file, place));
            }
        }
        return uses;
    }

    private void fromHosts(int[] sources, int[] files) {
        IntStream.of(files).forEach(file -> seek(readers[file]));
        search(sources);
        for (int file : files) {
            for (int place = 0; place < readers[file].length; place++) {
                nearest[file][place] = Math.min(nearest[file][place], distance[readers[file][place]]);
            }
        }
    }

    private void fromReader(int reader, List<Use> uses) {
        uses.forEach(use -> seek(hosts[use.file()]));
        search(new int[] {reader});
        for (Use use : uses) {
            for (int host : hosts[use.file()]) {
                nearest[use.file()][use.place()] = Math.min(nearest[use.file()][use.place()], distance[host]);
            }
        }
    }

    private void seek(int[] computers) {
        for (int v : computers) {
            unmet += sought.get(v) ? 0 : 1;
            sought.set(v);
            distance[v] = Double.POSITIVE_INFINITY;
        }
    }

    private void search(int[] sources) {
        dijkstra.walk(sources, (v, away) -> {
            distance[v] = away;
            unmet -= sought.get(v) ? 1 : 0;
            return unmet > 0;
        });
        sought.clear();
        unmet = 0;
    }
}
