package org.bailiwick.operations;

import static org.awaitility.Awaitility.await;
import static org.bailiwick.testing.Installation.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.server.Api;
import org.bailiwick.testing.Client;
import org.bailiwick.testing.Installation;

/** Fills a database with the examples and with one of everything else, and keeps it for {@link ReleasesIT}. */
public final class ReleaseMaker {
    private static final int SIDE = 4;

    private final Client admin;
    private final Client planner;
    private final Client reviewer;
    private final Map<String, JsonNode> answers = new TreeMap<>();

    private ReleaseMaker(Client nobody) {
        admin = nobody.signIn("admin", PASSWORD);
        for (String role : List.of("viewer", "planner", "reviewer")) {
            admin.post("/api/people", Map.of("name", role, "role", role, "password", PASSWORD));
        }
        planner = nobody.signIn("planner", PASSWORD);
        reviewer = nobody.signIn("reviewer", PASSWORD);
    }

    public static void main(String[] args) throws IOException {
        try (Installation installation = new Installation().set("BAILIWICK_EXAMPLES", "true")) {
            String version = installation.run("--version").expect(0).strip().replaceFirst("(?s).* ", "");
            Path folder = Files.createDirectories(Release.FOLDER.resolve(version));
            installation.addAdmin();
            ReleaseMaker maker = new ReleaseMaker(installation.serve().client());
            maker.fill();
            maker.recordEverything();
            System.out.print(installation
                    .run("backup", Release.backup(folder).toString(), "--replace")
                    .expect(0));
            new Release(Release.presentMigrations(), maker.answers).write(folder);
        }
    }

    private void fill() {
        await().atMost(Installation.PATIENCE)
                .until(() -> admin.get("/api/runs")
                                .valueStream()
                                .filter(Work::hasEnded)
                                .count()
                        >= 2);
        admin.post("/api/account/tokens", Map.of("name", "Monitor"));
        long map = Work.newMap(planner, SIDE);
        solveSeveralProblems(map);
        editAndReview(map);
    }

    private void solveSeveralProblems(long map) {
        String dataset = "/api/datasets/" + map;
        String costs = IntStream.range(0, SIDE * SIDE)
                .mapToObj(unit -> "u%d,u0,%d\nu%d,u15,%d\n".formatted(unit, unit, unit, 15 - unit))
                .collect(Collectors.joining("", "unit,center,cost\n", ""));
        Map<String, JsonNode> centers =
                Map.of("centerSet", store(dataset + "/center-sets/file", "id,name\nu0,Söder\nu15,北\n"));
        Map<String, JsonNode> table = Map.of("costTable", store(dataset + "/cost-tables", costs));
        String plan = Work.newPlan(planner, map);
        solve(plan, "legal-partition", Map.of("centers", centers, "costs", table));
        solve(plan, "p-center", Map.of("p", 2));
        solve(plan, "districts", Map.of("count", 2));
        solve(plan, "districts", Map.of("count", 3, "tolerance", 0.001));
        Work.awaitEnd(
                planner,
                planner.post(plan + "/versions/3/rerun", Map.of()).get("id").asLong());
        planner.send("PATCH", plan, Map.of("archived", true)).succeeded();
    }

    private void editAndReview(long map) {
        String revisions = "/api/datasets/" + map + "/revisions";
        String plan = Work.newPlan(planner, map);
        String versions = plan + "/versions";
        planner.post(versions, Work.save(0, "Halves", Work.halves(SIDE)));
        planner.post(
                versions,
                Map.of("parent", 1, "message", "Two\nlines", "moves", Map.of("u1", "East"), "lock", List.of("u0")));
        planner.post(versions + "/restore", Map.of("parent", 2, "version", 1));
        planner.post(
                revisions,
                Map.of(
                        "parent",
                        1,
                        "message",
                        "A ferry",
                        "addNeighbors",
                        List.of(List.of("u0", "u15")),
                        "removeNeighbors",
                        List.of(List.of("u5", "u6"))));
        planner.post(versions + "/rescore", Map.of("parent", 3, "revision", 2));
        planner.post(versions + "/4/proposal", Map.of("note", "Ready"));
        reviewer.post(versions + "/4/comments", Map.of("text", "Compact enough", "territory", "West"));
        reviewer.post(versions + "/4/decision", Map.of("state", "approved"));
        planner.post(
                "/api/plans",
                Map.of("dataset", map, "name", "Branch", "origin", Map.of("plan", Api.idOf(plan), "version", 2)));
    }

    private JsonNode store(String path, String csv) {
        return planner.upload(path, "table.csv", csv).succeeded().json().get("id");
    }

    private void solve(String plan, String problem, Map<String, Object> parameters) {
        JsonNode run = planner.post(plan + "/runs", Map.of("problem", problem, "parameters", parameters));
        Work.awaitEnd(planner, run.get("id").asLong());
    }

    private void recordEverything() {
        record("/api/people");
        record("/api/verification");
        record("/api/runs").forEach(run -> record("/api/runs/" + run.get("id")));
        for (JsonNode summary : record("/api/datasets")) {
            String dataset = "/api/datasets/" + summary.get("id");
            record(dataset + "/center-sets");
            record(dataset + "/cost-tables");
            record(dataset)
                    .get("revisions")
                    .forEach(revision -> record(dataset + "/revisions/" + revision.get("number") + "/graph"));
        }
        for (String list : List.of("/api/plans", "/api/plans?archived=true")) {
            for (JsonNode plan : record(list)) {
                String versions = "/api/plans/" + plan.get("id") + "/versions";
                for (JsonNode version : record(versions)) {
                    Stream.of("", "/review", "/export?format=csv")
                            .forEach(part -> record(versions + "/" + version.get("number") + part));
                }
            }
        }
    }

    private JsonNode record(String path) {
        return answers.computeIfAbsent(path, asked -> Release.answer(admin, asked));
    }
}
