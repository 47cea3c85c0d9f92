package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.server.Api;
import org.bailiwick.testing.Client.Reply;
import org.bailiwick.testing.Installation;
import org.bailiwick.testing.Installation.Command;

/**
 * Kills a server or its PostgreSQL again and again at random moments: while it imports, saves and solves, or starts. All that was
 * acknowledged must be there, and all that is there must be whole.
 */
public final class CrashDrill {
    private static final int SIDE = 20;
    private static final int STARTING_MILLIS = 7000;
    private static final int IMPORTED_SIDE = 50;
    private static final String IMPORTED = Api.grid(IMPORTED_SIDE);

    private final Installation installation;
    private final Random random;
    private final Set<Long> imports = new ConcurrentSkipListSet<>();
    private final Set<Long> runs = new ConcurrentSkipListSet<>();
    private final AtomicInteger saves = new AtomicInteger();
    private Command server;
    private String edited;
    private String solved;
    private volatile int lastSaved;
    private volatile boolean busy;
    private volatile boolean databaseKilled;

    /** What was acknowledged, and the seconds that the server took to be ready again after PostgreSQL died. */
    public record Tally(int imports, int saves, int runs, double recoverySeconds) {}

    private CrashDrill(Installation installation, long seed) {
        this.installation =
                installation.set("BAILIWICK_RUNS_HEARTBEAT", "1s").set("BAILIWICK_RUNS_MAX_ATTEMPTS", "1000");
        this.random = new Random(seed);
    }

    public static Tally run(int kills, long seed) throws IOException {
        try (Installation installation = new Installation()) {
            return new CrashDrill(installation, seed).run(kills);
        }
    }

    private Tally run(int kills) throws IOException {
        server = installation.serve();
        long map = Work.newMap(server.client(), SIDE);
        edited = Work.newPlan(server.client(), map);
        solved = Work.newPlan(server.client(), map);
        double[] recovery = {0};
        for (int kill = 1; kill <= kills; kill++) {
            if (kill == kills || random.nextInt(4) == 0) {
                whileBusy(() -> recovery[0] = Math.max(recovery[0], killDatabase()));
            } else {
                whileBusy(server::kill);
                for (; kill < kills - 1 && random.nextInt(3) == 0; kill++) {
                    Command starting = installation.listen("serve");
                    Work.pause(random.nextInt(STARTING_MILLIS));
                    starting.kill();
                }
                server = installation.serve();
                databaseKilled = false;
            }
        }
        whileBusy(() -> {});
        requireImportsWhole(map);
        requireSavesWhole();
        List<Long> stored = server.client()
                .get("/api/runs")
                .valueStream()
                .map(run -> run.get("id").asLong())
                .toList();
        // A run may be stored without having been acknowledged.
        Work.requireOneVersionEach(
                server.client(),
                solved,
                Stream.concat(runs.stream(), stored.stream()).collect(Collectors.toSet()));
        installation.run("verify").expect(0);
        return new Tally(imports.size(), saves.get(), runs.size(), recovery[0]);
    }

    private void whileBusy(Runnable blow) {
        busy = true;
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<Void>> clients = Stream.<Runnable>of(this::importOne, this::saveOne, this::solveOne)
                .map(step -> CompletableFuture.runAsync(() -> repeat(step), threads))
                .toList();
        try {
            awaitMoreStored();
            Work.pause(random.nextInt(1500));
            blow.run();
        } finally {
            busy = false;
            threads.shutdown();
            clients.forEach(CompletableFuture::join);
        }
    }

    private void repeat(Runnable step) {
        while (busy) {
            try {
                step.run();
            } catch (UncheckedIOException | IllegalStateException failure) {
                boolean outage = databaseKilled && failure.getMessage().startsWith("503");
                if (failure instanceof IllegalStateException && !outage) {
                    throw new AssertionError(server.output(), failure);
                }
            }
            Work.pause(30);
        }
    }

    private void awaitMoreStored() {
        List<Integer> before = List.of(imports.size(), saves.get());
        await().atMost(Installation.PATIENCE)
                .until(() -> imports.size() > before.get(0) && saves.get() > before.get(1));
    }

    private void importOne() {
        Reply reply = server.client().upload("/api/datasets", "grid.geojson", IMPORTED);
        imports.add(reply.succeeded().json().get("id").asLong());
    }

    private void saveOne() {
        int parent = latest();
        assertThat(parent).as("the latest version").isGreaterThanOrEqualTo(lastSaved);
        lastSaved = server.client()
                .post(edited + "/versions", Work.save(parent, "Drill", moves(parent + 1)))
                .get("number")
                .asInt();
        saves.incrementAndGet();
    }

    private void solveOne() {
        if (server.client().get("/api/runs?active=true").isEmpty()) {
            runs.add(server.client()
                    .post(solved + "/runs", Work.solveBriefly())
                    .get("id")
                    .asLong());
        }
    }

    private int latest() {
        return server.client().get(edited).at("/latest/number").asInt();
    }

    /** They follow from the number, so that a version that was never acknowledged can be examined too. */
    private static Map<String, String> moves(int version) {
        int units = SIDE * SIDE;
        return version == 1
                ? Work.halves(SIDE)
                : Map.of("u" + version % units, Work.half(SIDE, version % units, 1 + (version - 2) / units));
    }

    private double killDatabase() {
        Path pidFile = installation.data().resolve("postgres/postmaster.pid");
        long start = System.nanoTime();
        try {
            String pid = Files.readAllLines(pidFile).get(0);
            databaseKilled = true;
            ProcessHandle.of(Long.parseLong(pid)).orElseThrow().destroyForcibly();
            await().atMost(Installation.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> !Files.readAllLines(pidFile).get(0).equals(pid)
                            && server.client().fetch("/q/health/ready").status() == 200);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void requireImportsWhole(long other) {
        List<Long> stored = server.client()
                .get("/api/datasets")
                .valueStream()
                .map(dataset -> dataset.get("id").asLong())
                .filter(id -> id != other)
                .toList();
        assertThat(stored).containsAll(imports);
        for (long id : stored) {
            JsonNode graph = server.client().get("/api/datasets/" + id + "/revisions/1/graph");
            assertEquals(IMPORTED_SIDE * IMPORTED_SIDE, graph.get("ids").size());
            assertEquals(
                    2 * IMPORTED_SIDE * (IMPORTED_SIDE - 1), graph.get("from").size());
        }
    }

    private void requireSavesWhole() {
        int latest = latest();
        assertThat(latest).isGreaterThanOrEqualTo(Math.max(lastSaved, saves.get()));
        Map<String, String> expected = new HashMap<>();
        for (int version = 1; version <= latest; version++) {
            expected.putAll(moves(version));
            assertEquals(expected, Work.assignment(server.client(), edited, version), "version " + version);
        }
    }
}
