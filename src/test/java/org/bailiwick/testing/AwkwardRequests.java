package org.bailiwick.testing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.problem.Instance;
import org.bailiwick.problem.catalogue.Catalogue;

/** Requests for every problem on graphs of extreme shapes, with small and huge counts and radii. */
public final class AwkwardRequests {
    public static final List<String> SHAPES = List.of("grid", "path", "ring", "star", "tree", "dense");

    private static final long SEED = 1;
    private static final int DISKS = 50;
    private static final int READERS = 100;

    private static final List<String> REQUESTS = """
            districts count=8
            districts count=500 tolerance=0.1
            districts count=8 objective=cut-edges
            districts count=40 objective=splits keepTogether=domain
            districts centers=40 tolerance=0.05
            legal-partition centers=8
            legal-partition centers=300 inertia=true
            legal-partition centers=5000 distance=straight
            territories centers=8
            territories centers=300
            territories centers=40 minCover=2 maxCover=3
            territories centers=40 connected=true
            single-cover
            single-cover demand=2
            single-cover demand=60 maxSize=50 cost=price
            plural-cover
            plural-cover demand=2
            plural-cover demand=150 cost=price
            plural-cover demand=60 maxSize=50
            resilient-cover
            resilient-cover demand=1 survive=link
            resilient-cover demand=20 combined=true survive=domain minCopies=2
            resilient-cover demand=5 maxDistance=2000
            simultaneous-cover
            simultaneous-cover demand=1 survive=link cost=price
            file-placement files=3
            file-placement files=2000 minCopies=2
            p-center p=2
            p-center p=50 weight=load
            p-center p=10000
            p-center p=50 model=A/V
            p-center p=50 model=V/A
            p-center p=50 model=A/A
            p-center p=10000 distance=straight
            covering radius=100
            covering radius=2000 weight=load cost=price
            covering radius=25000 cost=price
            covering radius=2000 model=A/V
            covering radius=20 model=A/A
            covering radius=1500 distance=straight
            constrained-covering radius=200 cost=price
            constrained-covering radius=25000
            constrained-covering radius=radius cost=price
            extensive-facility spanningTree=true maxLength=20000 shape=path
            extensive-facility spanningTree=true maxLength=20000 shape=subtree weight=load discrete=true
            edge-partition spanningTree=true p=5 objective=min-max
            edge-partition spanningTree=true p=10000 objective=max-min
            """.lines().toList();

    private AwkwardRequests() {}

    /** Each is the name of a problem and its parameters. A number stands for that many centers or files. */
    public static List<String> all() {
        return REQUESTS;
    }

    /** About this many vertices, or for a dense graph four times as many edges. */
    public static Dataset dataset(String shape, int size) {
        SplittableRandom random = new SplittableRandom(SEED);
        Graph graph = graph(shape, size, random);
        int count = graph.vertexCount();
        int side = (int) Math.sqrt(count);
        List<String> ids = IntStream.range(0, count).mapToObj(v -> "v" + v).toList();
        List<Column> columns = List.of(
                new Column.Numbers("population", Datasets.values(count, v -> random.nextInt(1, 100))),
                new Column.Numbers("load", Datasets.values(count, v -> random.nextInt(1, 10))),
                new Column.Numbers("price", Datasets.values(count, v -> random.nextInt(1, 10))),
                new Column.Numbers("radius", Datasets.values(count, v -> random.nextInt(100, 20_000))),
                new Column.Numbers("demand", Datasets.values(count, v -> random.nextInt(1, 120))),
                new Column.Numbers(
                        "disk", Datasets.values(count, v -> v % Math.max(1, count / DISKS) == 0 ? 60_000 : 0)),
                new Column.Numbers("domain", Datasets.values(count, v -> Math.floor(v / 50.0))));
        Footprints footprints = new Footprints(
                Datasets.values(count, v -> 1000.0 * (v % side)),
                Datasets.values(count, v -> 1000 * Math.floor((double) v / side)),
                Datasets.values(count, v -> 1e6),
                Datasets.values(count, v -> 4000));
        Edges edges = Edges.of(graph)
                .withLengths(Datasets.values(graph.edgeCount(), e -> random.nextInt(1, 101)))
                .withCapacities(random.longs(graph.edgeCount(), 1, 101).toArray())
                .withBorders(Datasets.values(graph.edgeCount(), e -> 1000));
        return new Dataset(
                Dataset.Kind.NETWORK, new Dataset.Vertices(ids, ids, columns, "population", footprints), edges);
    }

    public static String problem(String request) {
        return request.split(" ", 2)[0];
    }

    public static Instance<?> instance(String request, Dataset dataset) {
        return Instance.of(Catalogue.named(problem(request)), dataset, parameters(request, dataset), List.of());
    }

    public static ObjectNode parameters(String request, Dataset dataset) {
        ObjectNode parameters = JsonNodeFactory.instance.objectNode();
        Stream.of(request.split(" ")).skip(1).map(pair -> pair.split("=", 2)).forEach(pair -> {
            switch (pair[0]) {
                case "centers" -> addCenters(parameters, problem(request), dataset, count(pair[1], dataset));
                case "files" -> addFiles(parameters, dataset, count(pair[1], dataset));
                case "p", "count" -> parameters.put(pair[0], count(pair[1], dataset));
                case "survive" -> parameters.putArray(pair[0]).add(pair[1]);
                default -> parameters.put(pair[0], pair[1]);
            }
        });
        return parameters;
    }

    private static int count(String wanted, Dataset dataset) {
        return Math.min(Integer.parseInt(wanted), dataset.size() / 4);
    }

    private static Graph graph(String shape, int size, SplittableRandom random) {
        int side = (int) Math.sqrt(size);
        return switch (shape) {
            case "grid" -> Datasets.gridGraph(side, side);
            case "path" -> Datasets.gridGraph(size, 1);
            case "ring" -> Datasets.gridGraph(size, 1).withEdges(new int[] {0}, new int[] {size - 1});
            case "star" ->
                new Graph(size, new int[size - 1], IntStream.range(1, size).toArray());
            case "tree" -> Datasets.randomGraph(size, 0, random);
            case "dense" -> complete((int) Math.sqrt(8.0 * size));
            default -> throw new IllegalArgumentException(shape);
        };
    }

    private static Graph complete(int size) {
        return Datasets.graph(
                size,
                IntStream.range(0, size)
                        .flatMap(a -> IntStream.range(0, a).flatMap(b -> IntStream.of(b, a)))
                        .toArray());
    }

    /** Each may take a tenth more than its share. */
    private static void addCenters(ObjectNode parameters, String problem, Dataset dataset, int count) {
        ArrayNode centers = parameters.putArray("centers");
        double share = 1.1 * dataset.size() / count;
        for (int v : new SplittableRandom(SEED)
                .ints(0, dataset.size())
                .distinct()
                .limit(count)
                .toArray()) {
            ObjectNode center = centers.addObject().put("vertex", dataset.id(v));
            if (problem.equals("legal-partition")) {
                center.put("max", 50 * Math.ceil(share));
            }
        }
        if (problem.equals("territories")) {
            parameters.put("maxSize", (int) Math.ceil(2 * share));
        }
    }

    /** A few files may go anywhere, and many share a few disks. */
    private static void addFiles(ObjectNode parameters, Dataset dataset, int count) {
        SplittableRandom random = new SplittableRandom(SEED);
        ArrayNode files =
                parameters.put("storage", count < DISKS ? "3000" : "disk").putArray("files");
        for (int index = 0; index < count; index++) {
            ObjectNode file = files.addObject().put("id", "f" + index).put("size", random.nextInt(100, 1000));
            ObjectNode reads = file.putObject("reads");
            random.ints(20, 0, Math.min(READERS, dataset.size())).forEach(v -> reads.put(dataset.id(v), 1 + v % 50));
        }
    }
}
