package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.server.Api;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.Installation;

/** The datasets, plans and runs that the drills keep a server busy with. */
final class Work {
    private Work() {}

    static long newMap(Client client, int side) {
        return client.upload("/api/datasets", "grid.geojson", Api.grid(side))
                .succeeded()
                .json()
                .get("id")
                .asLong();
    }

    /** With parallel links, a second revision and a catalogue of files. */
    static void addEditedNetwork(Client admin) {
        String dataset = "/api/datasets/"
                + admin.upload("/api/datasets", "links.csv", "from,to,capacity\na,b,1G\na,b,1G\nb,c,1G\n")
                        .succeeded()
                        .json()
                        .get("id");
        admin.post(dataset + "/revisions/network", Map.of("parent", 1, "removeComputers", List.of("c")));
        admin.upload(dataset + "/file-catalogues", "files.csv", "file,size\nrun7,1GB\n")
                .succeeded();
    }

    /** Returns the plan's path. */
    static String newPlan(Client client, long dataset) {
        return "/api/plans/"
                + client.post("/api/plans", Map.of("dataset", dataset, "name", "Drill"))
                        .get("id");
    }

    /** Every unit of a grid, in one of two districts. */
    static Map<String, String> halves(int side) {
        return IntStream.range(0, side * side)
                .boxed()
                .collect(Collectors.toMap(unit -> "u" + unit, unit -> half(side, unit, 0)));
    }

    /** The district of a unit that has crossed to the other half so many times. */
    static String half(int side, int unit, int crossings) {
        return (unit % side < side / 2) == (crossings % 2 == 0) ? "West" : "East";
    }

    static Map<String, Object> save(int parent, String message, Map<String, String> moves) {
        return Map.of("parent", parent, "message", message, "moves", moves);
    }

    /** On a grid of side 20 or more it finds a plan at once, and no proof ends it early. */
    static Map<String, Object> solve(double seconds, int seeds) {
        Map<String, Object> parameters = Map.of("count", 7, "tolerance", 0.05, "objective", "cut-edges");
        return Map.of("problem", "districts", "parameters", parameters, "timeLimit", seconds, "seeds", seeds);
    }

    /** It ends by its steps, so it has a plan however slowly a new job process gets going. */
    static Map<String, Object> solveBriefly() {
        Map<String, Object> run = new HashMap<>(solve(60, 1));
        run.put("steps", 2);
        return run;
    }

    /** Half of a grid is centers, and the search keeps the distances from each of them to every unit. */
    static Map<String, Object> greedy(int side) {
        List<?> centers = IntStream.range(0, side * side / 2)
                .mapToObj(unit -> Map.of("vertex", "u" + unit, "max", 20))
                .toList();
        return Map.of("problem", "legal-partition", "parameters", Map.of("centers", centers), "timeLimit", 600);
    }

    /** Adds an account, and signs in to it. */
    static Client newPlanner(Client admin, String name) {
        admin.post("/api/people", Map.of("name", name, "role", "planner", "password", Installation.PASSWORD));
        return new Client(admin.address(), Map.of()).signIn(name, Installation.PASSWORD);
    }

    static boolean hasEnded(JsonNode run) {
        return !run.get("endedAt").isNull();
    }

    static JsonNode awaitEnd(Client client, long run) {
        return await().atMost(Installation.PATIENCE).until(() -> client.get("/api/runs/" + run), Work::hasEnded);
    }

    /** Each run is done, and the plan's versions are exactly one for each. */
    static void requireOneVersionEach(Client client, String plan, Collection<Long> runs) {
        List<Integer> versions = new ArrayList<>();
        for (long id : runs) {
            JsonNode run = awaitEnd(client, id);
            assertEquals("done", run.get("state").asText(), run::toString);
            versions.add(run.get("version").asInt());
        }
        assertThat(client.get(plan + "/versions")
                        .valueStream()
                        .map(version -> version.get("number").asInt()))
                .containsExactlyInAnyOrderElementsOf(versions);
    }

    static Map<String, String> assignment(Client client, String plan, int version) {
        return client.fetch(plan + "/versions/" + version + "/export?format=csv")
                .succeeded()
                .text()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(row -> row[0], row -> row[1]));
    }

    static void pause(long milliseconds) {
        LockSupport.parkNanos(Duration.ofMillis(milliseconds).toNanos());
    }
}
