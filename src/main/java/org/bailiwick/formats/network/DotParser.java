package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextCursor;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Reads the DOT language of Graphviz. Subgraphs are flattened, and a port stands for its node. */
final class DotParser {
    /** After "graph" and its name comes a brace, where GML has a bracket and a table a separator. */
    private static final Pattern START =
            Pattern.compile("(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{\\[,;]+)?\\s*(\\{|/[/*])");

    private static final Pattern CHARSET = Pattern.compile("\\bcharset\\s*=\\s*\"?([\\w-]+)");

    private static final int MOST_SUBGRAPHS = 200_000;

    private final DotTokens tokens;
    private final GraphFile.Builder graph;
    private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<List<String>, Edge> edgeBetween = new HashMap<>();
    private final Map<String, Scope> subgraphs = new HashMap<>();
    private final ItemTally tally;
    private long edgeCount;
    /** The attributes and memberships that were handed out, which defaults and subgraphs multiply. */
    private long values;

    private boolean strict;
    private boolean directed;
    private int depth;

    private record Edge(String from, String to, Map<String, String> attributes) {}

    /** A graph or a subgraph, with the defaults for what is made in it from now on. */
    private record Scope(Map<String, String> nodeDefaults, Map<String, String> edgeDefaults, Set<String> members) {
        Scope() {
            this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>());
        }

        Scope inner() {
            return new Scope(
                    new LinkedHashMap<>(nodeDefaults), new LinkedHashMap<>(edgeDefaults), new LinkedHashSet<>());
        }
    }

    private DotParser(TextCursor text, GraphFile.Builder graph) {
        this.tokens = new DotTokens(text, graph.source());
        this.graph = graph;
        tally = new ItemTally(graph.source(), tokens::line);
    }

    static boolean accepts(Path file) {
        String start = InputFiles.start(file);
        return START.matcher(DotTokens.afterComments(start)).lookingAt()
                || (InputFiles.hasExtension(file, "dot", "gv") && !start.matches("(?s)[<{].*"));
    }

    static InputText text(Path file, Reading reading) {
        Matcher charset = CHARSET.matcher(InputFiles.start(file));
        return GraphFile.text(file, charset.find() ? charset.group(1) : "", reading);
    }

    /** For a builder that only counts, it keeps the names of nodes, but no attributes and no edges. */
    static void parse(InputText input, Reading reading, GraphFile.Builder graph) {
        try (TextCursor text = input.cursor()) {
            DotParser parser = new DotParser(text, graph);
            parser.readGraph();
            if (graph.keeps()) {
                parser.nodes.forEach((id, attributes) -> graph.addNode(node(id, attributes)));
                parser.addEdges(reading);
            }
        }
    }

    private void require(long count, long limit, String things) {
        if (count > limit) {
            throw Limits.passed(limit, graph.source(), things, "line " + tokens.line(), Limits.CUT_DOWN);
        }
    }

    private void spend(long more) {
        values += more;
        require(values, Limits.CELLS, "values");
    }

    private void readGraph() {
        strict = tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        if (tokens.atName()) {
            tokens.name();
        }
        readBody(new Scope());
        tokens.skip(";");
        if (tokens.at("graph") || tokens.at("digraph") || tokens.at("strict")) {
            throw graph.severalGraphs();
        }
        if (!tokens.atEnd()) {
            tokens.expect("nothing after the last }");
        }
    }

    private void readBody(Scope scope) {
        require(++depth, Limits.NESTING, "levels of nesting");
        tokens.expect("{");
        while (!tokens.skip("}")) {
            if (!tokens.skip(";")) {
                readStatement(scope);
            }
        }
        depth--;
    }

    private void readStatement(Scope scope) {
        if (tokens.skip("node")) {
            scope.nodeDefaults.putAll(readAttributes());
            require(scope.nodeDefaults.size(), Limits.FIELDS, "attributes");
        } else if (tokens.skip("edge")) {
            scope.edgeDefaults.putAll(readAttributes());
            require(scope.edgeDefaults.size(), Limits.FIELDS, "attributes");
        } else if (tokens.skip("graph")) {
            readAttributes().forEach(graph::describe);
        } else if (atSubgraph()) {
            readEdges(readSubgraph(scope), scope);
        } else {
            readNamedStatement(tokens.name(), scope);
        }
    }

    private void readNamedStatement(String name, Scope scope) {
        if (tokens.skip("=")) {
            graph.describe(name, tokens.name());
            return;
        }
        List<String> named = readNodes(name, scope);
        if (tokens.at("[")) {
            Map<String, String> attributes = readAttributes();
            spend((long) named.size() * attributes.size());
            if (graph.keeps()) {
                named.forEach(id -> mention(id, scope).putAll(attributes));
            }
        } else {
            readEdges(named, scope);
        }
    }

    private boolean atSubgraph() {
        return tokens.at("subgraph") || tokens.at("{");
    }

    /** The nodes of the subgraph, with those from where its name came up before. */
    private List<String> readSubgraph(Scope outer) {
        spend(1L + outer.nodeDefaults.size() + outer.edgeDefaults.size());
        require(subgraphs.size(), MOST_SUBGRAPHS, "named subgraphs");
        Scope scope = tokens.skip("subgraph") && tokens.atName()
                ? subgraphs.computeIfAbsent(tokens.name(), unused -> outer.inner())
                : outer.inner();
        if (tokens.at("{")) {
            readBody(scope);
        }
        spend(scope.members.size());
        if (depth > 1) {
            outer.members.addAll(scope.members);
        }
        return List.copyOf(scope.members);
    }

    /** One node or several with commas between them, each perhaps with a port. */
    private List<String> readNodes(String first, Scope scope) {
        List<String> named = new ArrayList<>(List.of(first));
        while (tokens.at(":") || tokens.at(",")) {
            if (tokens.skip(",")) {
                named.add(tokens.name());
                require(named.size(), Limits.UNITS, "nodes");
            } else {
                tokens.expect(":");
                tokens.name();
            }
        }
        named.forEach(id -> mention(id, scope));
        return named;
    }

    /** The node's attributes. A node gets the defaults that hold where it is first named. */
    private Map<String, String> mention(String id, Scope scope) {
        // Nothing can refer to the members of the whole graph.
        if (depth > 1) {
            scope.members.add(id);
        }
        return nodes.computeIfAbsent(id, unused -> {
            require(nodes.size() + 1L, Limits.UNITS, "nodes");
            spend(scope.nodeDefaults.size());
            tally.count(scope.nodeDefaults, "id", id);
            return graph.keeps() ? new LinkedHashMap<>(scope.nodeDefaults) : Map.of();
        });
    }

    private void readEdges(List<String> first, Scope scope) {
        List<List<String>> chain = new ArrayList<>(List.of(first));
        List<String> tails = first;
        long before = edgeCount;
        while (tokens.skip("--") || tokens.skip("->")) {
            List<String> heads = atSubgraph() ? readSubgraph(scope) : readNodes(tokens.name(), scope);
            // Two subgraphs at the ends of an edge multiply, so a small file could fill the memory.
            edgeCount += Math.max(1, (long) tails.size() * heads.size());
            require(edgeCount, Limits.LINKS, "edges");
            tails = heads;
            if (graph.keeps()) {
                chain.add(heads);
            }
        }
        Map<String, String> attributes = readAttributes();
        spend((edgeCount - before) * (attributes.size() + scope.edgeDefaults.size()));
        for (int step = 1; step < chain.size(); step++) {
            connect(chain.get(step - 1), chain.get(step), attributes, scope);
        }
    }

    private void connect(Collection<String> tails, Collection<String> heads, Map<String, String> own, Scope scope) {
        for (String tail : tails) {
            for (String head : heads) {
                edge(tail, head, scope).attributes.putAll(own);
            }
        }
    }

    /** A new edge; in a strict graph, the one that these nodes may have already. */
    private Edge edge(String tail, String head, Scope scope) {
        Edge edge = new Edge(tail, head, new LinkedHashMap<>(scope.edgeDefaults));
        List<String> ends = directed || tail.compareTo(head) < 0 ? List.of(tail, head) : List.of(head, tail);
        Edge earlier = strict ? edgeBetween.putIfAbsent(ends, edge) : null;
        if (earlier != null) {
            return earlier;
        }
        edges.add(edge);
        return edge;
    }

    private Map<String, String> readAttributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    String name = tokens.name();
                    String value = tokens.skip("=") ? tokens.name() : "true";
                    attributes.put(name, value);
                    tally.count(attributes, name, value);
                }
            }
        }
        return attributes;
    }

    private static Map<String, String> node(String id, Map<String, String> attributes) {
        attributes.computeIfPresent(
                "label",
                (name, label) -> plain(
                        label.length() * (long) id.length() > Limits.SHAPE_CHARACTERS
                                ? label
                                : label.replace("\\N", id)));
        return GraphFile.Builder.item(Map.of("id", id), attributes);
    }

    private void addEdges(Reading reading) {
        List<String> invisible = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.attributes.getOrDefault("style", "").contains("invis")) {
                invisible.add(edge.from + "–" + edge.to);
                continue;
            }
            edge.attributes.computeIfPresent("label", (name, label) -> plain(label));
            graph.addEdge(
                    GraphFile.Builder.item(Map.of("source", edge.from, "target", edge.to), edge.attributes),
                    directed && !edge.attributes.getOrDefault("dir", "").matches("both|none"));
        }
        if (!invisible.isEmpty()) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    "Invisible edges only arrange a drawing, and are no links: " + Words.list(invisible) + ".");
        }
    }

    /** A label on one line. */
    private static String plain(String label) {
        return StringEscapeUtils.unescapeHtml4(label.replaceAll("\\\\[nlr]|\\R", " "));
    }
}
