package org.bailiwick.problem.files;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.FileCopies;
import org.bailiwick.model.Result;
import org.bailiwick.model.Site;
import org.bailiwick.testing.Datasets;

/** A random catalogue on a few computers, and its rules as they are defined. A set of hosts is a mask of bits. */
final class PlainFiles {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private record File(int size, int[] reads, int current, int pinned, int minCopies, int maxCopies) {}

    private final int size;
    private final Graph graph;
    private final double[] lengths;
    private final double[][] distances;
    private final double[] storage;
    private final int[] domains;
    private final int forbidden;
    private final List<File> files;
    private final boolean fewestMoves;
    private final double maxMoved;
    private final double maxTraffic;
    private final double range;

    PlainFiles(long seed, int size, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        this.size = size;
        graph = Datasets.randomGraph(size, random.nextInt(3), random);
        lengths = random.ints(graph.edgeCount(), 1, 6).asDoubleStream().toArray();
        storage = random.ints(size, 0, 6 + 6 * count).asDoubleStream().toArray();
        domains = random.ints(size, 0, size).toArray();
        forbidden = random.nextInt(3) == 0 ? 1 << random.nextInt(size) : 0;
        files = IntStream.range(0, count).mapToObj(file -> file(random)).toList();
        fewestMoves = random.nextInt(3) == 0;
        maxMoved = random.nextInt(3) == 0 ? random.nextInt(20) : NONE;
        maxTraffic = random.nextInt(3) == 0 ? random.nextInt(100 * count) : NONE;
        range = random.nextInt(4) == 0 ? random.nextInt(2, 9) : NONE;
        distances = new double[size][size];
        for (int from = 0; from < size; from++) {
            double[] row = distances[from];
            Arrays.fill(row, NONE);
            row[from] = 0;
            for (int step = 0; step < size * lengths.length; step++) {
                int link = step % lengths.length;
                row[graph.to(link)] = Math.min(row[graph.to(link)], row[graph.from(link)] + lengths[link]);
                row[graph.from(link)] = Math.min(row[graph.from(link)], row[graph.to(link)] + lengths[link]);
            }
        }
    }

    private File file(SplittableRandom random) {
        int current = random.nextInt(1 << size) & random.nextInt(1 << size);
        return new File(
                random.nextInt(1, 8),
                random.ints(size, -3, 6).map(reads -> Math.max(0, reads)).toArray(),
                current,
                random.nextInt(4) == 0 ? Integer.lowestOneBit(current) : 0,
                random.nextInt(1, 3),
                random.nextInt(2, size + 1));
    }

    private IntStream in(int mask) {
        return IntStream.range(0, size).filter(v -> (mask >> v & 1) == 1);
    }

    Dataset dataset() {
        return Datasets.network(
                Edges.of(graph).withLengths(lengths),
                new Column.Numbers("storage", storage),
                new Column.Numbers("forbidden", Datasets.values(size, v -> forbidden >> v & 1)),
                new Column.Texts(
                        "domain",
                        IntStream.of(domains).mapToObj(site -> "site " + site).toList()));
    }

    ObjectNode parameters() {
        ObjectNode parameters =
                JsonNodeFactory.instance.objectNode().put("objective", fewestMoves ? "moved" : "traffic");
        limit(parameters, "maxMoved", maxMoved);
        limit(parameters, "maxTraffic", maxTraffic);
        limit(parameters, "maxDistance", range);
        for (int index = 0; index < files.size(); index++) {
            File file = files.get(index);
            ObjectNode entry = parameters
                    .withArray("files")
                    .addObject()
                    .put("id", "f" + index)
                    .put("size", file.size)
                    .put("minCopies", file.minCopies)
                    .put("maxCopies", file.maxCopies);
            IntStream.range(0, size)
                    .forEach(v -> entry.withObjectProperty("reads").put("v" + v, file.reads[v]));
            in(file.current).forEach(v -> entry.withArray("current").add("v" + v));
            in(file.pinned).forEach(v -> entry.withArray("pinned").add("v" + v));
        }
        return parameters;
    }

    private static void limit(ObjectNode parameters, String name, double limit) {
        if (limit != NONE) {
            parameters.put(name, (long) limit);
        }
    }

    /** Infinite if no placement is valid. */
    double optimum() {
        return IntStream.range(0, 1 << size * files.size())
                .mapToDouble(all -> objective(IntStream.range(0, files.size())
                        .map(file -> all >> size * file & (1 << size) - 1)
                        .toArray()))
                .min()
                .orElseThrow();
    }

    /** Infinite if a rule is broken. */
    double objective(int[] hosts) {
        double[] stored = new double[size];
        for (int index = 0; index < hosts.length; index++) {
            File file = files.get(index);
            int mask = hosts[index];
            if ((file.pinned & ~mask) != 0
                    || (mask & ~file.current & forbidden) != 0
                    || Integer.bitCount(mask) > file.maxCopies
                    || in(mask).map(v -> domains[v]).distinct().count() < file.minCopies
                    || in(mask).anyMatch(v -> (stored[v] += file.size) > storage[v])
                    || IntStream.range(0, size).anyMatch(v -> file.reads[v] > 0 && distance(v, mask) > range)) {
                return NONE;
            }
        }
        return moved(hosts) > maxMoved || traffic(hosts) > maxTraffic
                ? NONE
                : fewestMoves ? moved(hosts) : traffic(hosts);
    }

    private double distance(int reader, int mask) {
        return in(mask).mapToDouble(host -> distances[reader][host]).min().orElse(0);
    }

    private double moved(int[] hosts) {
        return IntStream.range(0, hosts.length)
                .map(i -> files.get(i).size * Integer.bitCount(hosts[i] & ~files.get(i).current))
                .sum();
    }

    private double traffic(int[] hosts) {
        return IntStream.range(0, hosts.length)
                .mapToDouble(i -> files.get(i).size
                        * IntStream.range(0, size)
                                .mapToDouble(v -> files.get(i).reads[v] * distance(v, hosts[i]))
                                .sum())
                .sum();
    }

    /** With honest figures, whether or not the placement is valid. */
    Result result(int[] hosts) {
        int gaining = IntStream.range(0, hosts.length)
                .map(i -> hosts[i] & ~files.get(i).current)
                .reduce(0, (one, other) -> one | other);
        return Result.feasible(fewestMoves ? moved(hosts) : traffic(hosts), "")
                .copies(new FileCopies(
                        IntStream.range(0, hosts.length)
                                .mapToObj(i -> new FileCopies.Placed(
                                        "f" + i, files.get(i).size, in(hosts[i]).toArray()))
                                .toList(),
                        moved(hosts),
                        traffic(hosts)))
                .sites(in(gaining).mapToObj(Site.AtVertex::new).toList())
                .build();
    }
}
