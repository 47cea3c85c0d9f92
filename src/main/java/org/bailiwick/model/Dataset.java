package org.bailiwick.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bailiwick.Internal;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException.Question;
import org.jspecify.annotations.Nullable;

/**
 * A map or a network, as every solver sees it: a graph whose vertices (units or computers) have ids and columns.
 * Arrays are shared, not copied; nobody writes to them.
 */
public final class Dataset {
    /** Plain points are a map without neighbors; road lines are a network. */
    public enum Kind {
        MAP,
        NETWORK
    }

    private final Kind kind;
    private final Vertices vertices;
    private final Edges edges;
    private final Map<String, Integer> indexById;
    private final @Nullable Supplier<Shores> outlines;

    /**
     * The units of a map, or the computers of a network.
     *
     * @param names one per vertex; the id stands in where the file has no name
     * @param population the column that counts people unless a run chooses another
     */
    public record Vertices(
            List<String> ids,
            List<String> names,
            List<Column> columns,
            @Nullable String population,
            Footprints footprints) {
        public Vertices {
            int count = ids.size();
            if (names.size() != count
                    || footprints.x().length != count
                    || columns.stream().anyMatch(column -> column.size() != count)) {
                throw new IllegalArgumentException("Every vertex attribute needs " + count + " values");
            }
        }
    }

    public Dataset(Kind kind, Vertices vertices, Edges edges) {
        this(kind, vertices, edges, index(vertices.ids()), null);
    }

    private Dataset(
            Kind kind,
            Vertices vertices,
            Edges edges,
            Map<String, Integer> indexById,
            @Nullable Supplier<Shores> outlines) {
        if (edges.graph().vertexCount() != vertices.ids().size()) {
            throw new IllegalArgumentException("The graph has other vertices than the dataset");
        }
        this.kind = kind;
        this.vertices = vertices;
        this.edges = edges;
        this.indexById = indexById;
        this.outlines = outlines;
    }

    private static Map<String, Integer> index(List<String> ids) {
        Map<String, Integer> index = new HashMap<>(2 * ids.size());
        for (int v = 0; v < ids.size(); v++) {
            if (index.put(ids.get(v), v) != null) {
                throw new IllegalArgumentException("Repeated id: " + ids.get(v));
            }
        }
        return index;
    }

    public Dataset withEdges(Edges newEdges) {
        return new Dataset(kind, vertices, newEdges, indexById, outlines);
    }

    public Dataset withColumns(List<Column> columns, @Nullable String population) {
        Vertices changed = new Vertices(vertices.ids(), vertices.names(), columns, population, footprints());
        return new Dataset(kind, changed, edges, indexById, outlines);
    }

    @Internal
    public Dataset withShores(Supplier<Shores> newOutlines) {
        return new Dataset(kind, vertices, edges, indexById, newOutlines);
    }

    /** What bridges are measured between: the outlines that the dataset was given, or else its positions. */
    Shores shores() {
        return outlines == null ? Shores.ofPoints(positions()) : outlines.get();
    }

    public Kind kind() {
        return kind;
    }

    public Vertices vertices() {
        return vertices;
    }

    public Edges edges() {
        return edges;
    }

    public Graph graph() {
        return edges.graph();
    }

    public Footprints footprints() {
        return vertices.footprints();
    }

    public int size() {
        return vertices.ids().size();
    }

    public String id(int vertex) {
        return vertices.ids().get(vertex);
    }

    public String name(int vertex) {
        return vertices.names().get(vertex);
    }

    /** What messages call a vertex of this dataset. */
    public String noun() {
        if (kind == Kind.MAP) {
            return "unit";
        }
        return Arrays.stream(edges.capacities()).anyMatch(capacity -> capacity != Edges.NO_CAPACITY)
                ? "computer"
                : "place";
    }

    /** "Polk County (19153)", or the id alone where there is no name. */
    public String label(int vertex) {
        return name(vertex).equals(id(vertex)) ? id(vertex) : name(vertex) + " (" + id(vertex) + ")";
    }

    /** The first few labels, for a message. */
    public String labels(int... some) {
        return Words.list(Arrays.stream(some).mapToObj(this::label).toList());
    }

    public String edgeLabel(int edge) {
        return name(graph().from(edge)) + "–" + name(graph().to(edge));
    }

    public OptionalInt find(String id) {
        Integer vertex = indexById.get(id);
        return vertex == null ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    /** The vertex with this id, or a refusal that names its {@code role}, such as "center". */
    public int require(String id, String role) {
        return find(id).orElseThrow(() -> new BadInputException("The " + role + " \"" + id + "\" is no " + noun()
                + " of this dataset. Use an id" + (size() == 0 ? "." : " such as \"" + id(0) + "\".")));
    }

    /** The column of this name, in this letter case or else in any. */
    public Optional<Column> column(String name) {
        List<Column> columns = vertices.columns();
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** The named column, or a refusal that asks for {@code parameter} again. */
    public Column requireColumn(String name, String parameter) {
        List<String> known = vertices.columns().stream().map(Column::name).toList();
        return column(name)
                .orElseThrow(() -> new BadInputException(
                        "There is no column \"" + name + "\" for " + parameter + ". "
                                + (known.isEmpty()
                                        ? "Join a table that has it."
                                        : "Choose from " + Words.list(known) + "."),
                        new Question(parameter, known)));
    }

    /** The named column's numbers, NaN where missing, or a refusal that asks for {@code parameter} again. */
    public double[] numbers(String name, String parameter) {
        if (requireColumn(name, parameter) instanceof Column.Numbers numbers) {
            return numbers.values();
        }
        throw new BadInputException(
                "The column \"" + name + "\" holds text. Choose a column of numbers for " + parameter + ".");
    }

    /** People per unit, from the named column or else the dataset's own: none missing, none negative. */
    public double[] populations(@Nullable String column) {
        String name = column == null ? vertices.population() : column;
        if (name == null) {
            throw new BadInputException(
                    "The dataset has no population. Name a population column, or join a table that has one.");
        }
        double[] people = numbers(name, "population");
        int[] faulty = IntStream.range(0, size())
                .filter(v -> Double.isNaN(people[v]) || people[v] < 0)
                .toArray();
        if (faulty.length > 0) {
            throw new BadInputException("The column \"" + name + "\" has no population, or a negative one, for "
                    + labels(faulty) + ". Fill it in, with 0 where nobody lives.");
        }
        return people;
    }

    /** Every edge's length, or a refusal that names the edges without one. */
    public double[] lengths() {
        requireOnEdges(e -> edges.lengths()[e] >= 0, "length");
        return edges.lengths();
    }

    /** Every link's bits per second, or a refusal that names the links without a capacity. */
    public long[] capacities() {
        requireOnEdges(e -> edges.capacities()[e] >= 0, "capacity");
        return edges.capacities();
    }

    /** The footprints, or a refusal that names the vertices without a position. */
    public Footprints positions() {
        Footprints all = footprints();
        int[] lost = IntStream.range(0, size())
                .filter(v -> Double.isNaN(all.x()[v] + all.y()[v]))
                .toArray();
        if (lost.length > 0) {
            throw new BadInputException("There is no position for " + labels(lost) + ". Add their coordinates.");
        }
        return all;
    }

    private void requireOnEdges(IntPredicate known, String attribute) {
        List<String> lacking = IntStream.range(0, graph().edgeCount())
                .filter(known.negate())
                .mapToObj(this::edgeLabel)
                .toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException("This problem needs a " + attribute + " on every edge, and there is none on "
                    + Words.list(lacking) + ". Add the " + attribute + " to the file.");
        }
    }
}
