package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.testing.Datasets;

/** The generated networks and catalogues of the benchmarks. */
final class Networks {
    private static final long SEED = 1;

    private Networks() {}

    /** Links of 1 to 100, and for each computer one of the three demands. */
    static Dataset of(String shape, int size, double... levels) {
        SplittableRandom random = new SplittableRandom(SEED);
        int side = (int) Math.round(Math.sqrt(size));
        Graph graph = switch (shape) {
            case "random" -> Datasets.randomGraph(size, 2 * size, random);
            case "sparse" -> Datasets.randomGraph(size, size / 2, random);
            case "mesh" -> Datasets.gridGraph(side, side);
            case "tree" -> Datasets.randomGraph(size, 0, random);
            case "ring" -> Datasets.gridGraph(1, size).withEdges(new int[] {0}, new int[] {size - 1});
            default -> Datasets.gridGraph(2, size / 2);
        };
        long[] capacities = random.longs(graph.edgeCount(), 1, 101).toArray();
        Column demand =
                new Column.Numbers("demand", Datasets.values(graph.vertexCount(), v -> levels[random.nextInt(3)]));
        return Datasets.network(
                Edges.of(graph)
                        .withCapacities(capacities)
                        .withLengths(random.ints(graph.edgeCount(), 1, 31)
                                .asDoubleStream()
                                .toArray()),
                demand,
                new Column.Numbers(
                        "price",
                        random.ints(graph.vertexCount(), 10, 31)
                                .asDoubleStream()
                                .toArray()));
    }

    /**
     * Files of log-normal size and popularity, each with some readers and two copies today. They need two copies, and the disks
     * together hold three.
     */
    static ObjectNode catalogue(Dataset network, int count, int readers) {
        SplittableRandom random = new SplittableRandom(SEED);
        ObjectNode parameters = JsonNodeFactory.instance.objectNode().put("minCopies", 2);
        ArrayNode files = parameters.putArray("files");
        int sites = network.size();
        double total = 0;
        for (int index = 0; index < count; index++) {
            long size = (long) (1e9 * Math.exp(random.nextGaussian()));
            total += (double) size;
            ObjectNode file = files.addObject().put("id", "f" + index).put("size", size);
            double popularity = 20 * Math.exp(1.5 * random.nextGaussian());
            ObjectNode reads = file.putObject("reads");
            random.ints(0, sites)
                    .distinct()
                    .limit(readers)
                    .forEach(v -> reads.put(network.id(v), Math.ceil(popularity * random.nextExponential())));
            ArrayNode current = file.putArray("current");
            IntStream.generate(() -> Math.min(random.nextInt(sites), random.nextInt(sites)))
                    .distinct()
                    .limit(2)
                    .forEach(v -> current.add(network.id(v)));
        }
        return parameters.put("storage", (long) (3 * total / sites));
    }
}
