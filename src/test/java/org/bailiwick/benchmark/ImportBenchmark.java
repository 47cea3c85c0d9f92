package org.bailiwick.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.layer.Layers;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.geo.Compactness;
import org.bailiwick.geo.Contiguity;
import org.bailiwick.geo.Dissolve;
import org.bailiwick.geo.PolygonMap;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Times imports of generated grids, and the contiguity graph of Denver's blocks against pairwise intersection, which is
 * GerryChain's method. Arguments pick parts: grids, denver.
 */
public final class ImportBenchmark {
    private static final Path DENVER = Path.of("../shared/data/districting/denver-blocks/DenverCo_blocks.zip");
    private static final int SEED = 1;
    private static final double CELL_DEGREES = 0.005;

    /** Importing uses one thread, whose CPU time holds on a busy machine too. */
    private record Timed<T>(T value, double seconds, double cpuSeconds) {
        static <T> Timed<T> of(Supplier<T> work) {
            long start = System.nanoTime();
            long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            T value = work.get();
            long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart;
            return new Timed<>(value, (System.nanoTime() - start) / 1e9, cpu / 1e9);
        }
    }

    private ImportBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<String> parts = args.length == 0 ? List.of("denver", "grids") : List.of(args);
        if (parts.contains("denver")) {
            denver();
        }
        if (parts.contains("grids")) {
            System.out.println(
                    "| GeoJSON grid (seed " + SEED + ") | units | pairs | import | CPU | CPU per unit | heap held "
                            + "| CPU to dissolve half | CPU for Reock of half |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
            grid("warm-up", 158, 0);
            grid("clean", 158, 0);
            grid("clean", 500, 0);
            grid("every corner up to 5 cm off", 158, 5e-7);
        }
    }

    private static void denver() {
        if (!Files.exists(DENVER)) {
            System.out.println("Skipping Denver: " + DENVER + " is missing.\n");
            return;
        }
        Layer layer = Layers.read(DENVER, new Reading(ReadOptions.NONE, Monitor.NONE));
        Timed<Integer> own =
                Timed.of(() -> PolygonMap.of(layer.geometries(), layer.system(), Contiguity.ROOK, 0, Monitor.NONE)
                        .edges()
                        .graph()
                        .edgeCount());
        Timed<Integer> peer = Timed.of(() -> pairwise(layer.geometries()));
        System.out.println("| Denver's 10,149 blocks, tolerance 0 | pairs | time | CPU |\n|---|--:|--:|--:|");
        print(
                "| Bailiwick, cold, with repair and measures | %,d | %.2f s | %.2f s |",
                own.value, own.seconds, own.cpuSeconds);
        print("| JTS, pairwise intersection | %,d | %.2f s | %.2f s |%n", peer.value, peer.seconds, peer.cpuSeconds);
    }

    private static int pairwise(List<Geometry> units) {
        STRtree index = new STRtree();
        int[] pairs = {0};
        IntStream.range(0, units.size()).forEach(u -> index.insert(units.get(u).getEnvelopeInternal(), u));
        IntStream.range(0, units.size())
                .forEach(u -> index.query(units.get(u).getEnvelopeInternal(), item -> {
                    int other = (Integer) item;
                    pairs[0] += other > u
                                    && units.get(u)
                                                    .intersection(units.get(other))
                                                    .getLength()
                                            > 0
                            ? 1
                            : 0;
                }));
        return pairs[0];
    }

    private static void grid(String label, int side, double jitterDegrees) throws IOException {
        Path file = Files.createTempFile("grid", ".geojson");
        try {
            writeGrid(file, side, jitterDegrees);
            Timed<Imported> read = Timed.of(() -> Importer.read(file, ReadOptions.NONE, Monitor.NONE));
            System.gc();
            long heap =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            Dataset map = read.value.dataset();
            int[] half = IntStream.range(0, map.size() / 2).toArray();
            print(
                    "| %s | %,d | %,d of %,d | %.2f s | %.2f s | %.1f µs | %d MB | %.2f s | %.2f s |",
                    label,
                    map.size(),
                    map.graph().edgeCount(),
                    2 * side * (side - 1),
                    read.seconds,
                    read.cpuSeconds,
                    1e6 * read.cpuSeconds / map.size(),
                    heap >> 20,
                    Timed.of(() -> Dissolve.of(read.value.shapes(), half)).cpuSeconds,
                    Timed.of(() -> Compactness.of(read.value.shapes(), half)).cpuSeconds);
        } finally {
            Files.delete(file);
        }
    }

    static void writeGrid(Path file, int side, double jitterDegrees) throws IOException {
        Random random = new Random(SEED);
        DoubleUnaryOperator place =
                cells -> Math.rint(1e8 * (40 + cells * CELL_DEGREES + jitterDegrees * random.nextDouble(-1, 1))) / 1e8;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("{\"type\":\"FeatureCollection\",\"features\":[");
            for (int unit = 0; unit < side * side; unit++) {
                List<String> ring = new ArrayList<>();
                for (int[] corner : new int[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
                    ring.add("[" + place.applyAsDouble(unit % side + corner[0]) + ","
                            + place.applyAsDouble(unit / side + corner[1]) + "]");
                }
                ring.add(ring.get(0));
                out.write((unit == 0 ? "" : ",") + "{\"type\":\"Feature\",\"properties\":{\"id\":\"u" + unit
                        + "\",\"population\":1},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[" + ring + "]}}");
            }
            out.write("]}");
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
