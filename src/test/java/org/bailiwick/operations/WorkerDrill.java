package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.ExternalDatabase;
import org.bailiwick.testing.Installation;
import org.bailiwick.testing.Installation.Command;

/**
 * Two servers and two workers on one external PostgreSQL, set up as docker/compose.yaml does. Seeds spread over the
 * workers, either server follows and cancels a run, and when a worker is killed each run still ends once.
 */
public final class WorkerDrill {
    private static final int SIDE = 20;
    private static final int SECONDS = 3;

    private final Client first;
    private final Client second;
    private final Command victim;
    private final Command survivor;
    private final long map;

    private WorkerDrill(Installation installation) throws IOException {
        installation.addAdmin();
        List<Command> all = List.of(
                installation.listen("serve", "--workers", "0"),
                installation.listen("serve", "--workers", "0"),
                installation.listen("worker"),
                installation.listen("worker"));
        all.forEach(Command::ready);
        first = all.get(0).client().signIn("admin", Installation.PASSWORD);
        second = signedIn(all.get(1));
        victim = all.get(2);
        survivor = all.get(3);
        map = Work.newMap(first, SIDE);
    }

    /** Returns the seconds from the kill to the end of the run that the worker had. */
    public static double run(int runs) throws IOException, SQLException {
        try (ExternalDatabase postgres = new ExternalDatabase();
                Installation installation = new Installation()) {
            postgres.createFor(installation);
            WorkerDrill drill = new WorkerDrill(installation);
            drill.spreadAndCancel();
            double seconds = drill.killOne(runs);
            drill.requireMonitoring();
            assertThat(drill.second.get("/api/verification").get("faults")).isEmpty();
            return seconds;
        }
    }

    /** On a server that has been up for a little while, with a job process that has not solved anything yet. */
    public static double secondsToStart(Installation installation) throws IOException {
        Command server = installation.serve();
        Client client = server.client();
        String plan = Work.newPlan(client, Work.newMap(client, SIDE));
        double longest = 0;
        for (int i = 0; i < 5; i++) {
            Work.pause(8000);
            long begun = System.nanoTime();
            long run = client.post(plan + "/runs", Work.solve(1, 1)).get("id").asLong();
            while (client.get("/api/runs/" + run).get("progress").isEmpty()) {
                Work.pause(20);
            }
            longest = Math.max(longest, (System.nanoTime() - begun) / 1e9);
        }
        server.stop();
        return longest;
    }

    /** The same session, at another process. */
    private Client signedIn(Command command) {
        return new Client(command.client().address(), first.headers());
    }

    private void spreadAndCancel() {
        String plan = Work.newPlan(first, map);
        long run = first.post(plan + "/runs", Work.solve(600, 2)).get("id").asLong();
        await().atMost(Installation.PATIENCE)
                .until(() -> hasBegun(victim, run)
                        && hasBegun(survivor, run)
                        && second.get("/api/runs/" + run).findValues("best").stream()
                                .anyMatch(JsonNode::isNumber));
        second.post("/api/runs/" + run + "/cancel", Map.of());
        JsonNode ended = Work.awaitEnd(first, run);
        assertEquals("cancelled", ended.get("state").asText());
        assertEquals(1, ended.get("version").asInt());
        assertEquals("admin", first.get(plan + "/versions/1").get("author").asText());
    }

    private double killOne(int count) {
        String plan = Work.newPlan(first, map);
        List<Long> runs = Stream.generate(() -> first.post(plan + "/runs", Work.solve(SECONDS, 1)))
                .limit(count)
                .map(run -> run.get("id").asLong())
                .toList();
        long interrupted = await().atMost(Installation.PATIENCE)
                .until(() -> runs.stream().filter(run -> hasBegun(victim, run)).findFirst(), Optional::isPresent)
                .orElseThrow();
        victim.kill();
        long killed = System.nanoTime();
        Work.awaitEnd(second, interrupted);
        double seconds = (System.nanoTime() - killed) / 1e9;
        Work.requireOneVersionEach(second, plan, runs);
        assertThat(survivor.output()).contains("[run " + interrupted + "] Solving districts with seed 1, attempt 2");
        return seconds;
    }

    private void requireMonitoring() {
        assertEquals(200, survivor.client().fetch("/q/health/ready").status());
        assertEquals(401, survivor.client().fetch("/q/metrics").status());
        assertEquals(404, signedIn(survivor).fetch("/api/plans").status());
        assertThat(signedIn(survivor).fetch("/q/metrics").text())
                .contains("bailiwick_queue_seeds 0.0", "bailiwick_attempts_seconds_count{outcome=\"feasible\"");
    }

    private static boolean hasBegun(Command worker, long run) {
        return worker.output().contains("[run " + run + "] Solving");
    }
}
