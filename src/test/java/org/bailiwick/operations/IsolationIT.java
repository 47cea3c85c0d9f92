package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.bailiwick.testing.Installation.PASSWORD;
import static org.bailiwick.testing.Installation.PATIENCE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.bailiwick.server.Api;
import org.bailiwick.server.database.Database;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.ExternalDatabase;
import org.bailiwick.testing.Installation;
import org.bailiwick.testing.Installation.Command;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A real server whose job processes run out of memory, die, hang and lose their database. */
class IsolationIT {
    private static final int LONG = 600;

    private static ExternalDatabase postgres;
    private static Relay relay;
    private static Installation office;
    private static Command server;
    private static Client admin;
    private static Client ann;
    private static Client bob;
    private static long map;

    @BeforeAll
    static void serve() throws IOException, SQLException {
        postgres = new ExternalDatabase();
        office = new Installation();
        Database database = postgres.createFor(office);
        int port = URI.create(database.url().substring("jdbc:".length())).getPort();
        relay = new Relay(port);
        office.set("BAILIWICK_DATABASE", database.url().replace(":" + port, ":" + relay.port()))
                .set("BAILIWICK_SILENCE_SECONDS", "4")
                .set("BAILIWICK_JOBS_MEMORY", "200M")
                .set("BAILIWICK_JOBS_GRACE", "8s")
                .set("BAILIWICK_RUNS_HEARTBEAT", "30s")
                .set("BAILIWICK_RUNS_OWNERS_CANCEL", "true")
                .set("BAILIWICK_RUNS_MAX_QUEUED", "64")
                .addAdmin();
        server = office.serve();
        admin = server.client().signIn("admin", PASSWORD);
        ann = Work.newPlanner(admin, "ann");
        bob = Work.newPlanner(admin, "bob");
        map = Work.newMap(ann, 20);
    }

    @AfterAll
    static void stop() throws IOException {
        office.close();
        relay.close();
        postgres.close();
    }

    private static <T> T eventually(Callable<T> read, Predicate<T> done) {
        return await().atMost(PATIENCE).until(read, done);
    }

    private static long submit(Client client, Map<String, Object> run) {
        return client.post(Work.newPlan(client, map) + "/runs", run).get("id").asLong();
    }

    private static long withAPlanInHand(Client client, double seconds, int seeds) {
        long run = submit(client, Work.solve(seconds, seeds));
        eventually(
                () -> client.get("/api/runs/" + run),
                view -> view.findValues("best").stream().anyMatch(JsonNode::isNumber));
        return run;
    }

    private static void theNextRunIsDone() {
        assertThat(Work.awaitEnd(bob, submit(bob, Work.solveBriefly()))
                        .get("version")
                        .asInt())
                .isEqualTo(1);
    }

    private static void signal(String name, ProcessHandle process) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void aFullQueueOfLongRunsHoldsUpNeitherAShortRunNorAnotherPerson() {
        long many = withAPlanInHand(ann, LONG, 64);
        assertThat(ann.send("POST", Work.newPlan(ann, map) + "/runs", Work.solveBriefly())
                        .status())
                .isEqualTo(429);
        theNextRunIsDone();

        assertThat(bob.send("POST", "/api/runs/" + many + "/cancel", Map.of()).status())
                .isEqualTo(403);
        admin.post("/api/runs/" + many + "/cancel", Map.of());
        JsonNode ended = Work.awaitEnd(ann, many);
        assertThat(ended.get("cancelledBy").asText()).isEqualTo("admin");
        assertThat(ended.get("version").asInt()).isEqualTo(1);
    }

    @Test
    void aRunThatNeedsTooMuchMemoryFailsAlone() {
        long other = withAPlanInHand(bob, 60, 1);
        String plan = Work.newPlan(ann, Work.newMap(ann, 100));
        JsonNode greedy = Work.awaitEnd(
                ann, ann.post(plan + "/runs", Work.greedy(100)).get("id").asLong());

        assertThat(greedy.get("reason").asText()).contains("ran out of memory", "BAILIWICK_JOBS_MEMORY");
        bob.post("/api/runs/" + other + "/cancel", Map.of());
        assertThat(Work.awaitEnd(bob, other).get("version").asInt()).isEqualTo(1);
    }

    @Test
    void anUploadThatNeedsTooMuchMemoryFailsAlone() {
        StringBuilder links = new StringBuilder("from,to,capacity\n");
        for (int link = 0; link < 1_500_000; link++) {
            links.append("computer-")
                    .append(link)
                    .append(",computer-")
                    .append(link + 1)
                    .append(",1G\n");
        }
        Client.Reply refused = ann.upload("/api/datasets", "links.csv", links.toString());

        assertThat(refused.status()).isEqualTo(507);
        assertThat(refused.text()).contains("BAILIWICK_JOBS_MEMORY");
        assertThat(Work.newMap(bob, 3)).isPositive();
    }

    @Test
    void aRunWhoseProcessIsKilledFailsAlone() {
        long run = withAPlanInHand(ann, LONG, 1);
        server.process().children().forEach(ProcessHandle::destroyForcibly);

        JsonNode ended = Work.awaitEnd(ann, run);
        assertThat(ended.get("state").asText()).isEqualTo("failed");
        assertThat(ended.get("reason").asText()).contains("It was killed");
        theNextRunIsDone();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aRunThatIgnoresCancelOrItsLimitIsKilledAndShowsNoPlan() throws IOException, InterruptedException {
        long cancelled = withAPlanInHand(ann, LONG, 1);
        long limited = withAPlanInHand(bob, 8, 1);
        List<ProcessHandle> hung = server.process().children().toList();
        for (ProcessHandle child : hung) {
            signal("STOP", child);
        }
        try {
            ann.post("/api/runs/" + cancelled + "/cancel", Map.of());

            assertThat(Work.awaitEnd(ann, cancelled).get("version").isNull()).isTrue();
            assertThat(Work.awaitEnd(bob, limited).get("reason").asText()).contains("long after its time limit");
            assertThat(hung).filteredOn(child -> !child.isAlive()).hasSizeGreaterThanOrEqualTo(1);
        } finally {
            hung.forEach(ProcessHandle::destroyForcibly);
        }
        theNextRunIsDone();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSolverRunsAtALowerPriorityThanItsServer() {
        long run = withAPlanInHand(ann, LONG, 1);
        int usual = niceness(server.process().toHandle());

        assertThat(server.process().children()).anyMatch(child -> niceness(child) > usual);
        ann.post("/api/runs/" + run + "/cancel", Map.of());
        Work.awaitEnd(ann, run);
    }

    private static int niceness(ProcessHandle process) {
        try {
            String stat = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "stat"));
            return Integer.parseInt(stat.substring(stat.lastIndexOf(')') + 2).split(" ")[16]);
        } catch (IOException ended) {
            return Integer.MIN_VALUE;
        }
    }

    @Test
    void aResultThatMeetsAnOutageIsStoredAfterIt() {
        long run = withAPlanInHand(ann, 4, 1);
        relay.freeze(true);
        Work.pause(12_000);
        relay.freeze(false);
        eventually(() -> ann.fetch("/api/plans").status(), status -> status == 200);

        assertThat(Work.awaitEnd(ann, run).get("version").asInt()).isEqualTo(1);
        assertThat(server.output().lines().filter(line -> line.contains("[run " + run + "] Solving")))
                .hasSize(1);
    }

    @Test
    void anotherServerGoesOnWithAnImportAndJobProcessesEndWithTheirServer() throws IOException {
        Command other = office.listen("serve", "--workers", "0").ready();
        Client there = new Client(other.client().address(), ann.headers());
        String path = "/api/imports/"
                + there.upload("/api/imports", "grid.geojson", Api.grid(4))
                        .succeeded()
                        .json()
                        .get("id")
                        .asText();
        eventually(() -> there.get(path).get("state").asText(), "ready"::equals);
        List<ProcessHandle> orphans =
                eventually(() -> other.process().children().toList(), children -> !children.isEmpty());
        other.kill();

        assertThat(ann.fetch(path + "/tiles/0/0/0").status()).isEqualTo(200);
        ann.post(path + "/store", Map.of());
        JsonNode stored = eventually(
                () -> ann.get(path), view -> view.get("state").asText().equals("stored"));
        assertThat(ann.get("/api/datasets/" + stored.get("dataset") + "/revisions/1/graph")
                        .get("ids"))
                .hasSize(16);
        await().atMost(PATIENCE)
                .until(() -> orphans.stream()
                        .allMatch(orphan -> orphan.info().command().isEmpty()));
    }
}
