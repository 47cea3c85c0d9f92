package org.bailiwick.formats;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.model.Words;

/**
 * Makes the dataset of one case of a problem file. Every vertex attribute becomes a column, and the entries of an
 * object such as {@code costs} become the columns {@code costs.KEY}.
 */
final class CaseReader {
    private final String place;
    private final TextTally tally;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> indexById = new HashMap<>();
    private final Map<String, double[]> numbers = new LinkedHashMap<>();
    private final Map<String, String[]> texts = new LinkedHashMap<>();

    CaseReader(String place, TextTally tally) {
        this.tally = tally;
        this.place = place;
    }

    Dataset read(JsonNode vertices, JsonNode edges) {
        if (!vertices.isArray() || vertices.isEmpty() || !(edges.isArray() || edges.isMissingNode())) {
            throw refusal("\"vertices\" must be a list with at least one vertex, and \"edges\" a list.");
        }
        for (JsonNode vertex : vertices) {
            addVertex(vertex, vertices.size());
        }
        List<Column> columns = new ArrayList<>();
        numbers.forEach((name, values) -> columns.add(new Column.Numbers(name, values)));
        texts.forEach((name, values) -> columns.add(new Column.Texts(name, List.of(values))));
        String[] named = texts.get("name");
        List<String> names = named == null
                ? ids
                : IntStream.range(0, ids.size())
                        .mapToObj(v -> named[v].isEmpty() ? ids.get(v) : named[v])
                        .toList();
        double[] x = numbers.get("x");
        double[] y = numbers.get("y");
        Footprints footprints = x == null || y == null ? Footprints.unknown(ids.size()) : Footprints.ofPoints(x, y);
        String population = numbers.containsKey("population") ? "population" : null;
        Dataset.Kind kind = population != null || edges.isMissingNode() ? Dataset.Kind.MAP : Dataset.Kind.NETWORK;
        return new Dataset(kind, new Dataset.Vertices(ids, names, columns, population, footprints), readEdges(edges));
    }

    private void addVertex(JsonNode vertex, int count) {
        String id = vertex.path("id").asText("");
        if (id.isEmpty()) {
            throw refusal("vertex " + (ids.size() + 1) + " has no \"id\". Give every vertex one.");
        }
        tally.add(id, () -> "vertex " + (ids.size() + 1));
        Integer earlier = indexById.put(id, ids.size());
        if (earlier != null) {
            throw refusal("vertices " + (earlier + 1) + " and " + (ids.size() + 1) + " both have the id " + id
                    + ". Make the ids unique.");
        }
        for (Map.Entry<String, JsonNode> field : vertex.properties()) {
            if (field.getValue().isObject()) {
                field.getValue()
                        .properties()
                        .forEach(entry -> put(field.getKey() + "." + entry.getKey(), entry.getValue(), id, count));
            } else if (!field.getKey().equals("id")) {
                put(field.getKey(), field.getValue(), id, count);
            }
        }
        ids.add(id);
    }

    private void put(String column, JsonNode value, String id, int count) {
        if (!texts.containsKey(column) && !numbers.containsKey(column)) {
            long fields = 1L + texts.size() + numbers.size();
            if (fields > Limits.FIELDS || fields * count > Limits.CELLS) {
                throw refusal("the vertices have more than " + Words.number(Limits.FIELDS) + " attributes or "
                        + Words.number((double) Limits.CELLS) + " values, which is the limit, at vertex " + id
                        + ". Remove the attributes that you do not need.");
            }
        }
        if (value.isTextual()) {
            tally.add(value.asText(), () -> "vertex " + id + " under \"" + column + "\"");
            texts.computeIfAbsent(column, name -> blanks(count))[ids.size()] = value.asText();
        } else if (value.isBoolean() || (value.isNumber() && Double.isFinite(value.asDouble()))) {
            numbers.computeIfAbsent(column, name -> unknowns(count))[ids.size()] = value.asDouble();
        } else if (!value.isNull()) {
            throw refusal("\"" + column + "\" of vertex " + id + " must be a number, a text, true or false.");
        }
        if (texts.containsKey(column) && numbers.containsKey(column)) {
            throw refusal("\"" + column + "\" mixes numbers and text, as at vertex " + id
                    + ". Write numbers without quotes.");
        }
    }

    private Edges readEdges(JsonNode edges) {
        int count = edges.size();
        int[] from = new int[count];
        int[] to = new int[count];
        double[] lengths = new double[count];
        long[] capacities = new long[count];
        List<String> edgeIds = new ArrayList<>(count);
        List<String> risks = new ArrayList<>(count);
        for (int e = 0; e < count; e++) {
            JsonNode edge = edges.get(e);
            String id = edge.path("id").asText("e" + e);
            tally.add(id, () -> "edge " + (edgeIds.size() + 1));
            edgeIds.add(id);
            risks.add(risk(edge, id));
            from[e] = end(edge, "from", id);
            to[e] = end(edge, "to", id);
            if (from[e] == to[e]) {
                throw refusal("edge " + id + " joins " + ids.get(from[e]) + " to itself. Remove it.");
            }
            lengths[e] = amount(edge, "length", id);
            capacities[e] = Double.isNaN(amount(edge, "capacity", id))
                    ? Edges.NO_CAPACITY
                    : edge.get("capacity").asLong();
        }
        return Edges.of(new Graph(ids.size(), from, to))
                .withIds(edgeIds)
                .withLengths(lengths)
                .withCapacities(capacities)
                .withPhysicalLinks(
                        new PhysicalLinks(IntStream.range(0, count).toArray(), edgeIds, capacities, lengths, risks));
    }

    private String risk(JsonNode edge, String id) {
        if (edge.path("risk").isContainerNode()) {
            throw refusal("the risk of edge " + id + " must be a text, such as \"duct7;bridge\".");
        }
        return edge.path("risk").asText("");
    }

    private int end(JsonNode edge, String end, String id) {
        Integer vertex = indexById.get(edge.path(end).asText(""));
        if (vertex == null) {
            throw refusal("\"" + end + "\" of edge " + id + " is " + edge.get(end)
                    + ", which is no vertex. Use a vertex's id.");
        }
        return vertex;
    }

    private double amount(JsonNode edge, String attribute, String id) {
        if (!edge.hasNonNull(attribute)) {
            return Double.NaN;
        }
        JsonNode value = edge.get(attribute);
        if (!value.isNumber() || value.asDouble() < 0 || !Double.isFinite(value.asDouble())) {
            throw refusal(
                    "the " + attribute + " of edge " + id + " is " + value + ". Give a number that is not negative.");
        }
        return value.asDouble();
    }

    private static String[] blanks(int count) {
        String[] values = new String[count];
        Arrays.fill(values, "");
        return values;
    }

    private static double[] unknowns(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private BadInputException refusal(String message) {
        return new BadInputException(place + message);
    }
}
