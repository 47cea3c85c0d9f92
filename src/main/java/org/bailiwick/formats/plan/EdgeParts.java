package org.bailiwick.formats.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.formats.network.GraphFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.table.ColumnTypes;
import org.bailiwick.formats.table.IdMatcher;
import org.bailiwick.formats.table.Table;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Site;
import org.bailiwick.model.Span;
import org.bailiwick.model.Words;

/** Gathers the sites and spans of an exported plan. */
final class EdgeParts {
    /** What writing a length in twelve decimals can add to it. */
    private static final double ROUNDING = 1e-9;

    private final Dataset dataset;
    private final IdMatcher matcher;
    private final List<Site> sites = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    /** An edge as a row names it, which may be from its other end. */
    private record Way(int edge, boolean reversed) {}

    EdgeParts(Dataset dataset, IdMatcher matcher) {
        this.dataset = dataset;
        this.matcher = matcher;
    }

    List<Site> sites() {
        return List.copyOf(sites);
    }

    List<Span> spans() {
        return List.copyOf(spans);
    }

    boolean isEmpty() {
        return sites.isEmpty() && spans.isEmpty();
    }

    void addSites(Table table) {
        int site = column(table, "site");
        int offset = column(table, "offset");
        for (int row = 0; row < table.rowCount(); row++) {
            if (table.cell(row, site).isEmpty()) {
                Way way = way(table, row, column(table, "from"), column(table, "to"));
                sites.add(new Site.OnEdge(way.edge(), offset(way, table.number(row, offset), table, row, offset)));
            } else {
                sites.add(new Site.AtVertex(vertex(table, row, site)));
            }
        }
    }

    void addSpans(Table table) {
        int piece = column(table, "piece");
        int start = column(table, "start");
        int end = column(table, "end");
        for (int row = 0; row < table.rowCount(); row++) {
            Way way = way(table, row, column(table, "from"), column(table, "to"));
            addSpan(way, table.number(row, piece), table.number(row, start), table.number(row, end), table, row, start);
        }
    }

    void addGraph(GraphFile graph) {
        Table nodes = graph.nodes();
        nodes.find("site")
                .ifPresent(column -> IntStream.range(0, nodes.rowCount())
                        .filter(row -> ColumnTypes.flag(nodes.cell(row, column)) == 1)
                        .forEach(row -> sites.add(new Site.AtVertex(vertex(nodes, row, 0)))));
        Table edges = graph.edges();
        edges.find("sites")
                .ifPresent(column -> forEachItem(
                        graph,
                        column,
                        (way, item, row) -> sites.add(new Site.OnEdge(
                                way.edge(), offset(way, item.asDouble(Double.NaN), edges, row, column)))));
        edges.find("spans")
                .ifPresent(column -> forEachItem(
                        graph,
                        column,
                        (way, item, row) -> addSpan(
                                way,
                                item.path(0).asDouble(),
                                item.path(1).asDouble(Double.NaN),
                                item.path(2).asDouble(Double.NaN),
                                edges,
                                row,
                                column)));
    }

    @FunctionalInterface
    private interface ItemReader {
        void read(Way way, JsonNode item, int row);
    }

    /** An adjacency list gives each edge twice, and the copy that runs as the dataset's edge does is the one that counts. */
    private void forEachItem(GraphFile graph, int column, ItemReader reader) {
        for (int row = 0; row < graph.edges().rowCount(); row++) {
            for (JsonNode item : JsonLists.read(graph.edges(), row, column)) {
                Way way = way(graph.edges(), row, 0, 1);
                if (!way.reversed() || !graph.directed().get(row)) {
                    reader.read(way, item, row);
                }
            }
        }
    }

    private void addSpan(Way way, double piece, double start, double end, Table table, int row, int column) {
        if (!(piece >= 1 && piece <= Limits.UNITS) || piece != Math.rint(piece)) {
            throw table.refusal(row, column, "but its piece is no whole number from 1. Correct it.");
        }
        double first = offset(way, start, table, row, column);
        double second = offset(way, end, table, row, column);
        spans.add(new Span(way.edge(), Math.min(first, second), Math.max(first, second), (int) piece - 1));
    }

    private double offset(Way way, double given, Table table, int row, int column) {
        double stated = dataset.edges().lengths()[way.edge()];
        // An edge without a length counts as one hop.
        double length = Double.isNaN(stated) ? 1 : stated;
        if (!(given >= 0 && given <= length + ROUNDING * Math.max(1, length))) {
            throw table.refusal(
                    row,
                    column,
                    "but the link " + dataset.edgeLabel(way.edge()) + " has the length " + Words.number(length)
                            + ". Give places from 0 to that length.");
        }
        return way.reversed() ? Math.max(0, length - given) : Math.min(length, given);
    }

    /** Of parallel edges, the one with the row's edge id. */
    private Way way(Table table, int row, int fromColumn, int toColumn) {
        int from = vertex(table, row, fromColumn);
        int to = vertex(table, row, toColumn);
        String id = table.find("edge", "id").stream()
                .mapToObj(column -> table.cell(row, column))
                .findFirst()
                .orElse("");
        Graph graph = dataset.graph();
        int edge = IntStream.range(graph.firstArc(from), graph.endArc(from))
                .filter(arc -> graph.head(arc) == to)
                .mapToObj(graph::edge)
                .min(Comparator.comparing(
                        candidate -> !dataset.edges().id(candidate).equals(id)))
                .orElseThrow(() -> table.refusal(
                        row, toColumn, "which has no link to " + dataset.id(from) + ". Correct the row."));
        return new Way(edge, graph.from(edge) != from);
    }

    private int vertex(Table table, int row, int column) {
        int vertex = matcher.match(table.cell(row, column));
        if (vertex == IdMatcher.NONE) {
            throw table.refusal(row, column, "which is no " + dataset.noun() + " of this dataset. Correct the row.");
        }
        return vertex;
    }

    private static int column(Table table, String name) {
        return table.find(name).orElseThrow(() -> Damage.of(table.source(), "its field \"" + name + "\" is missing"));
    }
}
