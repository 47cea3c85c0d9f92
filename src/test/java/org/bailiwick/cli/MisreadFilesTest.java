package org.bailiwick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bailiwick.cli.output.ExitStatus;
import org.bailiwick.cli.output.Terminal;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Ordinary files that are easily misread, each with its right values. A case of cases.json has the command's "args" and
 * the "right" values. With "asks", the command must first be refused in those words, and with "warns" it must
 * first give that notice; "answer" then settles it. "says" must be among the notices.
 */
class MisreadFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/misread");
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Outcome(int status, String out, String err) {}

    @TestFactory
    Stream<DynamicTest> eachIsReadRightlyOrAskedAbout() throws IOException {
        return items(JSON.readTree(FOLDER.resolve("cases.json").toFile()))
                .map(one -> DynamicTest.dynamicTest(one.get("name").asText(), () -> check(one)));
    }

    private static void check(JsonNode one) throws IOException {
        if (one.has("asks")) {
            Outcome question = run(texts(one.get("args")));
            assertThat(question.status()).as(question.err()).isEqualTo(ExitStatus.BAD_INPUT);
            assertSays(question, one.get("asks"));
            if (!one.has("answer")) {
                return;
            }
        }
        if (one.has("warns")) {
            assertSays(run(texts(one.get("args"))), one.get("warns"));
        }
        Outcome outcome = run(Stream.concat(texts(one.get("args")), texts(one.path("answer"))));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertSays(outcome, one.path("says"));
        JsonNode seen = JSON.readTree(outcome.out());
        assertThat(one.get("right")).isNotEmpty();
        one.get("right").properties().forEach(right -> assertRight(right.getKey(), seen, right.getValue()));
    }

    private static void assertRight(String key, JsonNode seen, JsonNode right) {
        JsonNode units = seen.has("units") ? seen.get("units") : seen.path("computers");
        JsonNode territories = seen.path("territories");
        switch (key) {
            case "units", "nodes" -> assertThat(units).hasSize(right.asInt());
            case "totalPopulation" -> assertThat(sum(units, "population")).isEqualTo(right.asDouble());
            case "populations" -> assertThat(byKey(units, "id", "population")).isEqualTo(values(right));
            case "populationsByName" ->
                assertThat(byKey(units, "name", "population")).isEqualTo(values(right));
            case "districtPopulations" ->
                assertThat(byKey(territories, "name", "population")).isEqualTo(values(right));
            case "centers" -> assertThat(byKey(territories, "name", "center")).isEqualTo(values(right));
            case "names" ->
                assertThat(items(units).map(unit -> unit.get("name"))).containsExactlyInAnyOrderElementsOf(right);
            case "rookPairs" -> assertThat(sets(items(seen.get("neighbors")))).isEqualTo(sets(items(right)));
            case "pairs" -> assertThat(links(seen, "from").keySet()).isEqualTo(sets(items(right)));
            case "links" ->
                assertThat(links(seen, "capacity"))
                        .isEqualTo(items(right)
                                .collect(Collectors.toMap(
                                        link -> set(link.get("ends")),
                                        link -> link.get("bitsPerSecond").asText())));
            case "lengths" ->
                assertThat(links(seen, "length"))
                        .isEqualTo(items(right)
                                .collect(Collectors.toMap(
                                        link -> set(link.get("ends")),
                                        link -> link.get("length").asText())));
            case "districts" ->
                assertThat(sets(items(territories).map(part -> part.get("members"))))
                        .isEqualTo(sets(items(right)));
            case "unassigned" -> assertThat(set(seen.get(key))).isEqualTo(set(right));
            case "objective" -> assertThat(seen.get(key).asDouble()).isCloseTo(right.asDouble(), withinPercentage(0.5));
            case "areaKm2" ->
                assertThat(sum(territories, "area") / 1e6).isCloseTo(right.asDouble(), withinPercentage(0.5));
            case "splitCounties" -> assertThat(seen.get(key)).isEqualTo(right);
            default -> throw new IllegalArgumentException("No such value: " + key);
        }
    }

    /** The names of the files do not count as saying anything. */
    private static void assertSays(Outcome outcome, JsonNode patterns) {
        String said = outcome.err().replaceAll("\\S+\\.\\w{3,7}\\b", "FILE");
        texts(patterns)
                .forEach(words -> assertThat(said).containsPattern(Pattern.compile(words, Pattern.CASE_INSENSITIVE)));
    }

    private static Outcome run(Stream<String> args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] command = Stream.concat(
                        args.map(arg -> arg.contains("/") && Files.isRegularFile(FOLDER.resolve(arg))
                                ? FOLDER.resolve(arg).toString()
                                : arg),
                        Stream.of("--json"))
                .toArray(String[]::new);
        int status = Commands.create(new Terminal(new PrintWriter(out), new PrintWriter(err)))
                .execute(command);
        return new Outcome(status, out.toString(), err.toString());
    }

    private static Map<Set<String>, String> links(JsonNode seen, String value) {
        return items(seen.get("links"))
                .collect(Collectors.toMap(
                        link -> Set.copyOf(List.of(
                                link.get("from").asText(), link.get("to").asText())),
                        text(value)));
    }

    private static Map<String, String> byKey(JsonNode rows, String key, String value) {
        return items(rows).collect(Collectors.toMap(text(key), text(value)));
    }

    private static Map<String, String> values(JsonNode object) {
        return object.properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().asText()));
    }

    private static Function<JsonNode, String> text(String field) {
        return row -> row.get(field).asText();
    }

    private static double sum(JsonNode rows, String field) {
        return items(rows).mapToDouble(row -> row.get(field).asDouble()).sum();
    }

    private static Set<Set<String>> sets(Stream<JsonNode> lists) {
        return lists.map(MisreadFilesTest::set).collect(Collectors.toSet());
    }

    private static Set<String> set(JsonNode list) {
        return texts(list).collect(Collectors.toSet());
    }

    private static Stream<String> texts(JsonNode list) {
        return items(list).map(JsonNode::asText);
    }

    private static Stream<JsonNode> items(JsonNode list) {
        return list.valueStream();
    }
}
