package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.Client.Reply;
import org.bailiwick.testing.Installation;

/**
 * Signed-in clients read and save ten shared plans of 2,500 units, while the same server solves. Each waits half a
 * second on average between its actions, and one action in five is a save. They do so twice: on a server that has just started, and again once Java has compiled its code.
 */
public final class LoadDrill {
    private static final int SIDE = 50;
    private static final int PLANS = 10;
    private static final int LONGEST_WAIT = 1000;

    private final Client client;
    private final long map;
    private final long run;
    private final List<String> plans = new ArrayList<>();
    private final Queue<Double> reads = new ConcurrentLinkedQueue<>();
    private final Queue<Double> saves = new ConcurrentLinkedQueue<>();
    private final Queue<Saved> acknowledged = new ConcurrentLinkedQueue<>();
    private final AtomicInteger conflicts = new AtomicInteger();

    private record Saved(String plan, int number, String message, String unit, String district) {}

    /** Milliseconds. */
    public record Times(int count, double median, double percentile95, double longest) {
        static Times of(Collection<Double> times) {
            List<Double> sorted = times.stream().sorted().toList();
            int count = sorted.size();
            return new Times(count, sorted.get(count / 2), sorted.get(count * 95 / 100), sorted.get(count - 1));
        }
    }

    /** Any answer but a success or a lost race fails the drill, as does a lost save. */
    public record Tally(Times reads, Times saves, int conflicts) {}

    public record Troubled(Tally others, Nuisance.Tally nuisance) {}

    private LoadDrill(Client client, int seconds) {
        this.client = client;
        map = Work.newMap(client, SIDE);
        for (int i = 0; i < PLANS; i++) {
            plans.add(Work.newPlan(client, map));
            client.post(plans.get(i) + "/versions", Work.save(0, "Halves", Work.halves(SIDE)));
        }
        run = client.post(Work.newPlan(client, map) + "/runs", Work.solve(seconds + 60, 1))
                .get("id")
                .asLong();
    }

    public static List<Tally> run(int clients, int seconds) throws IOException {
        try (Installation installation = new Installation()) {
            installation.addAdmin();
            Client admin = installation.serve().client().signIn("admin", Installation.PASSWORD);
            return Stream.generate(() -> new LoadDrill(admin, seconds)
                            .load(clients, Instant.now().plusSeconds(seconds)))
                    .limit(2)
                    .toList();
        }
    }

    /** The same on a warm server with a heap of 2 GB, while another planner keeps a {@link Nuisance} going. */
    public static Troubled withNuisance(int clients, int seconds) throws IOException {
        try (Installation installation = new Installation()) {
            installation
                    .set("JAVA_TOOL_OPTIONS", "-Xmx2g")
                    .set("BAILIWICK_RUNS_WORKERS", "2")
                    .addAdmin();
            Client admin = installation.serve().client().signIn("admin", Installation.PASSWORD);
            Nuisance nuisance = new Nuisance(Work.newPlanner(admin, "nuisance"), installation.file("nuisance"));
            new LoadDrill(admin, seconds).load(clients, Instant.now().plusSeconds(seconds));
            LoadDrill drill = new LoadDrill(admin, 2 * seconds);
            Instant end = Instant.now().plusSeconds(2L * seconds);
            CompletableFuture<Nuisance.Tally> refused = nuisance.until(end);
            Troubled troubled = new Troubled(drill.load(clients, end), refused.join());
            assertThat(admin.get("/api/verification").get("faults")).isEmpty();
            return troubled;
        }
    }

    private Tally load(int clients, Instant end) {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            IntStream.range(0, clients)
                    .mapToObj(seed -> CompletableFuture.runAsync(() -> work(new Random(seed), end), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdownNow();
        }
        assertEquals("running", client.get("/api/runs/" + run).get("state").asText(), "the solve");
        client.post("/api/runs/" + run + "/cancel", Map.of());
        requireEverySave();
        return new Tally(Times.of(reads), Times.of(saves), conflicts.get());
    }

    private void work(Random random, Instant end) {
        while (Instant.now().isBefore(end)) {
            Work.pause(random.nextInt(LONGEST_WAIT));
            String plan = plans.get(random.nextInt(PLANS));
            int latest = read(plan).json().at("/latest/number").asInt();
            switch (random.nextInt(5)) {
                case 0 -> save(plan, latest, random);
                case 1 -> read(plan + "/versions");
                case 2 -> read(plan + "/versions/" + latest);
                case 3 -> read(plan + "/diff?from=1&to=" + latest);
                default ->
                    read(random.nextBoolean() ? "/api/runs/" + run : "/api/datasets/" + map + "/revisions/1/graph");
            }
        }
    }

    private Reply read(String path) {
        long start = System.nanoTime();
        Reply reply = client.fetch(path).succeeded();
        reads.add((System.nanoTime() - start) / 1e6);
        return reply;
    }

    private void save(String plan, int parent, Random random) {
        String message = "Save " + random.nextLong();
        // A unit that no earlier version has moved, so that the save is a change.
        String unit = "u" + parent % (SIDE * SIDE);
        String district = Work.half(SIDE, parent % (SIDE * SIDE), 1);
        long start = System.nanoTime();
        Reply reply = client.send("POST", plan + "/versions", Work.save(parent, message, Map.of(unit, district)));
        saves.add((System.nanoTime() - start) / 1e6);
        if (reply.status() == 409) {
            conflicts.incrementAndGet();
        } else {
            int number = reply.succeeded().json().get("number").asInt();
            acknowledged.add(new Saved(plan, number, message, unit, district));
        }
    }

    private void requireEverySave() {
        for (String plan : plans) {
            JsonNode timeline = client.get(plan + "/versions");
            Map<String, String> last = Work.assignment(client, plan, timeline.size());
            Map<Integer, String> messages = new HashMap<>(Map.of(1, "Halves"));
            acknowledged.stream().filter(saved -> saved.plan().equals(plan)).forEach(saved -> {
                assertThat(messages.put(saved.number(), saved.message())).isNull();
                assertEquals(saved.district(), last.get(saved.unit()), saved::toString);
            });
            assertEquals(
                    messages,
                    timeline.valueStream()
                            .collect(Collectors.toMap(
                                    version -> version.get("number").asInt(),
                                    version -> version.get("message").asText())));
        }
    }
}
