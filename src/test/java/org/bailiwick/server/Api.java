package org.bailiwick.server;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.ProblemDetails;

/** Calls the API under test. JSON is written with single quotes, and paths begin after /api. */
public final class Api {
    private Api() {}

    /** An answer's status and JSON. */
    public record Answer(int status, JsonNode json) {
        static Answer of(Response response) {
            if (response.statusCode() >= 400) {
                assertThat(response.contentType()).as(response.asString()).startsWith(ProblemDetails.MEDIA_TYPE);
            }
            String body = new String(response.asByteArray(), StandardCharsets.UTF_8);
            return new Answer(response.statusCode(), Json.read(body.isEmpty() ? "{}" : body, JsonNode.class));
        }

        public JsonNode expect(int expected) {
            assertThat(status).as(json.toString()).isEqualTo(expected);
            return json;
        }

        /** The detail of a failure with this status. */
        public String refusal(int expected) {
            return expect(expected).get("detail").asText();
        }
    }

    public static Answer send(String method, String path, String json, Object... values) {
        RequestSpecification request = json.isEmpty()
                ? given()
                : given().contentType("application/json")
                        .body(json.formatted(values).replace('\'', '"').getBytes(StandardCharsets.UTF_8));
        return Answer.of(request.request(method, "/api" + path));
    }

    public static JsonNode get(String path) {
        return send("GET", path, "").expect(200);
    }

    public static Answer post(String path, String json, Object... values) {
        return send("POST", path, json, values);
    }

    /** Sends one file, unless its name is empty, and fields as alternating names and values. */
    public static Answer upload(String path, String fileName, String content, String... fields) {
        RequestSpecification request = given();
        if (!fileName.isEmpty()) {
            request.multiPart("file", fileName, content.getBytes(StandardCharsets.UTF_8));
        }
        for (int i = 0; i < fields.length; i += 2) {
            request.multiPart(fields[i], fields[i + 1]);
        }
        return Answer.of(request.post("/api" + path));
    }

    /** Sends several files, each as its part's name and then its content. */
    public static Answer uploadParts(String path, String... parts) {
        RequestSpecification request = given();
        for (int i = 0; i < parts.length; i += 2) {
            request.multiPart(parts[i], parts[i] + ".csv", parts[i + 1].getBytes(StandardCharsets.UTF_8));
        }
        return Answer.of(request.post("/api" + path));
    }

    /** The lines of a download. */
    public static List<String> download(String path) {
        Response response = given().get("/api" + path);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        assertThat(response.header("Content-Disposition")).startsWith("attachment");
        return new String(response.asByteArray(), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .toList();
    }

    /** Stores a list of links, and returns the dataset's path. */
    public static String newNetwork(String links) {
        return "/datasets/"
                + upload("/datasets", "links.csv", links).expect(201).get("id");
    }

    /** The ids of some indices in a revision. */
    public static List<String> ids(String revision, JsonNode indices) {
        JsonNode all = get(revision + "/graph").get("ids");
        return indices.valueStream()
                .map(index -> all.get(index.asInt()).asText())
                .toList();
    }

    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    /** Polls until the thing at the path is in none of the passing states. */
    public static JsonNode settled(String path) {
        Set<String> passing = Set.of("queued", "running", "reading", "storing");
        return await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(
                        () -> get(path),
                        seen -> !passing.contains(seen.get("state").asText()));
    }

    /** Queues a run, and waits for its end. */
    public static JsonNode run(String plan, String json, Object... values) {
        return settled("/runs/" + post(plan + "/runs", json, values).expect(202).get("id"));
    }

    /** A square map of units u0, u1, ..., row by row, with 10 people each. Every two rows are a county. */
    public static String grid(int side) {
        return IntStream.range(0, side * side)
                .mapToObj(v -> {
                    double[] x = {v % side / 100.0, (v % side + 1) / 100.0};
                    double[] y = {40 + v / side / 100.0, 40 + (v / side + 1) / 100.0};
                    double[][] ring = {{x[0], y[0]}, {x[1], y[0]}, {x[1], y[1]}, {x[0], y[1]}, {x[0], y[0]}};
                    return "{'type':'Feature','properties':{'id':'u%d','name':'Unit %d','population':10,'county':'C%d'},'geometry':{'type':'Polygon','coordinates':[%s]}}"
                            .formatted(v, v, v / side / 2, Arrays.deepToString(ring));
                })
                .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
                .replace('\'', '"');
    }

    /** Stores a {@link #grid}, and returns its id. */
    public static long newMap(int side) {
        return upload("/datasets", "grid.geojson", grid(side))
                .expect(201)
                .get("id")
                .asLong();
    }

    /** Returns the new plan's path. */
    public static String newPlan(long dataset) {
        return "/plans/"
                + post("/plans", "{'dataset': %d, 'name': 'Plan'}", dataset)
                        .expect(201)
                        .get("id");
    }

    /** A plan for a grid of side 4, whose first version has the halves West and East. */
    public static String halves(long dataset) {
        String plan = newPlan(dataset);
        String moves = IntStream.range(0, 16)
                .mapToObj(v -> "'u%d': '%s'".formatted(v, v % 4 < 2 ? "West" : "East"))
                .collect(Collectors.joining(","));
        post(plan + "/versions", "{'parent': 0, 'message': 'Halves', 'moves': {%s}}", moves)
                .expect(201);
        return plan;
    }

    public static long idOf(String path) {
        return Long.parseLong(path.substring(path.lastIndexOf('/') + 1));
    }

    /** One field of every element, as text. */
    public static List<String> each(JsonNode array, String field) {
        return array.valueStream().map(element -> element.get(field).asText()).toList();
    }
}
