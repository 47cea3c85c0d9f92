package org.bailiwick.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/**
 * Times a server over HTTP, on a generated grid of 20 districts. Arguments: the grid's side (500), and the launcher
 * (./bailiwick). Opening a map is what the server adds to it: the dataset, graph, version and first tiles, without
 * the browser's drawing.
 */
public final class ServerBenchmark {
    private static final int DISTRICTS = 20;
    private static final int TIMELINE = 1000;
    private static final int REPEATS = 9;

    private final int side;
    private ServerProcess server;
    private String dataset;
    private String plan;
    private int latest;

    private interface Work {
        void run() throws IOException;
    }

    private ServerBenchmark(int side) {
        this.side = side;
    }

    public static void main(String[] args) throws IOException {
        ServerBenchmark benchmark = new ServerBenchmark(args.length > 0 ? Integer.parseInt(args[0]) : 500);
        Path folder = Files.createTempDirectory("bailiwick-benchmark");
        try {
            benchmark.run(args.length > 1 ? args[1] : "./bailiwick", folder);
        } finally {
            Optional.ofNullable(benchmark.server).ifPresent(ServerProcess::close);
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private void run(String launcher, Path folder) throws IOException {
        Path map = folder.resolve("grid.geojson");
        ImportBenchmark.writeGrid(map, side, 0);
        System.out.printf(
                Locale.ROOT,
                "| %,d units, heap of 4 GB | first | median of %d | Java CPU, mean | target |%n|---|--:|--:|--:|--:|%n",
                side * side,
                REPEATS);
        once("First start", "", () -> server = new ServerProcess(launcher, folder.resolve("data")));
        once("Upload to stored", "60 s", () -> store(map));
        once("Save a whole plan", "", () -> save(stripes(side, unit -> unit % side)));
        once("Open the map", "5 s", this::open);
        server.close();
        server = null;
        once("Start again", "8 s", () -> server = new ServerProcess(launcher, folder.resolve("data")));
        once("Open the map after that start", "5 s", this::open);
        once("Open the map again", "5 s", this::open);
        repeatedly("Save a move of one unit", "1 s", this::moveOne);
        repeatedly("Compare two close versions", "1 s", this::compareWithFirst);
        repeatedly("List one unit's history", "", () -> server.fetch(plan + "/history?unit=u1"));
        repeatedly("Search for a unit", "", () -> server.fetch(dataset + "/units?q=2345"));
        save(stripes(side, unit -> unit / side));
        repeatedly("Compare when 95% of the units moved", "1 s", this::compareWithFirst);

        // A timeline reads nothing of the map, so a small one makes its versions sooner.
        ImportBenchmark.writeGrid(map, DISTRICTS, 0);
        store(map);
        save(stripes(DISTRICTS, unit -> unit % DISTRICTS));
        while (latest < TIMELINE) {
            moveOne();
        }
        repeatedly("List 1,000 versions", "0.2 s", () -> server.fetch(plan + "/versions"));
    }

    private void store(Path map) throws IOException {
        long id = server.upload("/api/datasets", map).get("id").asLong();
        dataset = "/api/datasets/" + id;
        plan = "/api/plans/"
                + server.post("/api/plans", Map.of("dataset", id, "name", "Stripes"))
                        .get("id");
        latest = 0;
    }

    private static Map<String, String> stripes(int side, IntUnaryOperator line) {
        return IntStream.range(0, side * side)
                .boxed()
                .collect(Collectors.toMap(
                        unit -> "u" + unit, unit -> String.valueOf(line.applyAsInt(unit) * DISTRICTS / side)));
    }

    private void moveOne() {
        save(Map.of("u" + latest % 400, String.valueOf(1 + latest % (DISTRICTS - 1))));
    }

    private void save(Map<String, String> moves) {
        latest = server.post(plan + "/versions", Map.of("parent", latest, "message", "Timed", "moves", moves))
                .get("number")
                .asInt();
    }

    private void compareWithFirst() {
        server.fetch(plan + "/diff?from=1&to=" + latest);
    }

    private void open() {
        List<String> paths = new ArrayList<>(List.of(dataset + "/revisions/1/graph", plan + "/versions/" + latest));
        paths.addAll(tilesInView(server.get(dataset).at("/revisions/0/map")));
        ExecutorService browser = Executors.newFixedThreadPool(6);
        paths.stream()
                .map(path -> CompletableFuture.supplyAsync(() -> server.fetch(path), browser))
                .toList()
                .forEach(CompletableFuture::join);
        browser.shutdown();
    }

    /** The tiles of 512 pixels that show the whole map in a window 900 pixels high. */
    private static List<String> tilesInView(JsonNode map) {
        JsonNode bounds = map.get("bounds");
        DoubleUnaryOperator down = lat -> 0.5 - Math.log(Math.tan(Math.toRadians(45 + lat / 2))) / (2 * Math.PI);
        double top = down.applyAsDouble(bounds.get(3).asDouble());
        double bottom = down.applyAsDouble(bounds.get(1).asDouble());
        int zoom = (int) (Math.log(900 / (512 * (bottom - top))) / Math.log(2));
        int across = 1 << zoom;
        List<String> tiles = new ArrayList<>();
        for (int x = (int) ((bounds.get(0).asDouble() / 360 + 0.5) * across);
                x < (bounds.get(2).asDouble() / 360 + 0.5) * across;
                x++) {
            for (int y = (int) (top * across); y < bottom * across; y++) {
                tiles.add(map.get("tiles").asText().replace("{z}/{x}/{y}", zoom + "/" + x + "/" + y));
            }
        }
        return tiles;
    }

    private void once(String step, String target, Work work) throws IOException {
        measure(step, target, 1, work);
    }

    private void repeatedly(String step, String target, Work work) throws IOException {
        measure(step, target, REPEATS, work);
    }

    private void measure(String step, String target, int repeats, Work work) throws IOException {
        double cpuBefore = server == null ? 0 : server.cpuSeconds();
        double[] times = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        double first = times[0];
        Arrays.sort(times);
        String median = repeats == 1 ? "" : String.format(Locale.ROOT, "%.3f s", times[repeats / 2]);
        double cpu = (server.cpuSeconds() - cpuBefore) / repeats;
        System.out.printf(Locale.ROOT, "| %s | %.3f s | %s | %.2f s | %s |%n", step, first, median, cpu, target);
    }
}
