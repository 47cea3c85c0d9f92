package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.GraphCrs;
import org.bailiwick.formats.netbox.NetboxPages;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.formats.source.TextTally;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * What a file of nodes and edges holds, such as GraphML, GML, DOT or node-link JSON.
 *
 * @param nodes its first column is the id
 * @param edges its first two columns are the ids of the ends
 * @param directed the edges that run one way
 * @param crs the coordinate system that the graph states for its nodes, or empty
 */
public record GraphFile(Table nodes, Table edges, BitSet directed, String crs) {
    private static final Pattern GML_START = Pattern.compile("(?im)^\\h*graph\\s*\\[");

    public GraphFile(Table nodes, Table edges, BitSet directed) {
        this(nodes, edges, directed, "");
    }

    /** Whether the file is XML, GML, DOT, SNDlib's or containerlab's, by its content or by its name. */
    public static boolean accepts(Path file) {
        String start = InputFiles.start(file);
        return start.startsWith("<")
                || GML_START.matcher(start).find()
                || SndlibParser.accepts(start)
                || ContainerlabParser.accepts(file, start)
                || DotParser.accepts(file)
                || InputFiles.hasExtension(file, "graphml", "gml");
    }

    public static GraphFile read(Path file, Reading reading) {
        String start = InputFiles.start(file);
        Builder graph = new Builder(String.valueOf(file.getFileName()), reading.monitor(), true);
        if (start.startsWith("<")) {
            stream(GraphMlParser.text(file, reading), graph, GraphMlParser::parse);
        } else if (SndlibParser.accepts(start)) {
            stream(new InputText(file, reading), graph, (lines, into) -> SndlibParser.parse(lines, reading, into));
        } else if (ContainerlabParser.accepts(file, start)) {
            ContainerlabParser.parse(file, reading, graph);
        } else if (DotParser.accepts(file)) {
            // Defaults and subgraphs multiply, so even a small file is measured first.
            InputText text = DotParser.text(file, reading);
            DotParser.parse(text, reading, graph.counter());
            DotParser.parse(text, reading, graph);
        } else if (start.startsWith("{") || start.startsWith("/")) {
            NodeLinkParser.parse(file, reading, graph);
        } else {
            stream(new InputText(file, reading), graph, GmlParser::parse);
        }
        return graph.build(reading);
    }

    /** A large file is parsed twice, first into a builder that only counts. */
    private static void stream(InputText text, Builder graph, BiConsumer<InputText, Builder> parser) {
        if (text.needsSurvey()) {
            parser.accept(text, graph.counter());
        }
        parser.accept(text, graph);
    }

    static GraphFile of(NetboxPages pages, Reading reading) {
        Builder graph = new Builder(pages.source(), reading.monitor(), true);
        pages.computers(graph::addNode);
        pages.links(link -> graph.addEdge(link, false));
        return graph.build(reading);
    }

    /** The file's text. A declared code page counts; a declared Unicode encoding is left to what the bytes show. */
    static InputText text(Path file, String declared, Reading reading) {
        if (declared.matches("(?i)|(utf|ucs|(us-)?ascii).*")
                || reading.options().get(ReadOption.ENCODING).isPresent()) {
            return new InputText(file, reading);
        }
        // Windows programs declare Latin-1 and write its superset, which has letters where Latin-1 has none.
        String encoding = declared.matches("(?i)iso[-_]?8859[-_]1|latin-?1|l1") ? TextFile.FALLBACK.name() : declared;
        Reading decoding = new Reading(reading.options().with(ReadOption.ENCODING, encoding), reading.monitor());
        return new InputText(file, reading, decoding);
    }

    /** Gathers nodes and edges with whatever attributes each has. */
    static final class Builder {
        private final String source;
        private final ItemRows nodes;
        private final ItemRows edges;
        private final BitSet directed = new BitSet();
        private final BitSet groups = new BitSet();
        private String crs = "";

        private final boolean keeps;

        /** @param keeps false to hold a file to the limits, and build nothing */
        Builder(String source, Monitor monitor, boolean keeps) {
            this.source = source;
            this.keeps = keeps;
            TextTally text = new TextTally(source);
            nodes = new ItemRows(source, ItemRows.Kind.NODE, text, monitor, keeps);
            edges = new ItemRows(source, ItemRows.Kind.EDGE, text, monitor, keeps);
        }

        /** A builder for a first pass over the same file. */
        Builder counter() {
            return new Builder(source, Monitor.NONE, false);
        }

        boolean keeps() {
            return keeps;
        }

        String source() {
            return source;
        }

        /** Takes an attribute of the whole graph. */
        void describe(String name, String value) {
            if (GraphCrs.isKey(name)) {
                crs = value.strip();
            }
        }

        void addNode(Map<String, String> attributes) {
            addNode(attributes, false);
        }

        /** @param isGroup whether it is a box that a drawing puts around other nodes */
        void addNode(Map<String, String> attributes, boolean isGroup) {
            groups.set(nodes.count(), isGroup);
            nodes.add(attributes);
        }

        /** What the format itself says of a node or an edge, with its data. Data of the same name becomes data_id. */
        static Map<String, String> item(Map<String, String> own, Map<String, String> data) {
            Map<String, String> item = new LinkedHashMap<>(own);
            data.forEach((name, value) -> item.putIfAbsent(own.containsKey(name) ? "data_" + name : name, value));
            return item;
        }

        BadInputException severalGraphs() {
            return new BadInputException(source + " holds several graphs. Save the one that you need.");
        }

        void addEdge(Map<String, String> attributes, boolean isDirected) {
            directed.set(edges.count(), isDirected);
            edges.add(attributes);
        }

        /** For formats that may say so after their edges. */
        void directAll() {
            directed.set(0, edges.count());
        }

        private GraphFile build(Reading reading) {
            if (nodes.count() == 0) {
                throw new BadInputException(source
                        + " has no nodes and no features. Give a map as GeoJSON, TopoJSON or a dual graph, and a network as GraphML, GML, DOT or a list of links."
                        + " Lists of neighbors go with a table of units, as its edges.");
            }
            nodes.dropCopy("data_id", "id");
            Table links = edges.table();
            return new GraphFile(withoutGroups(nodes.table(), links, reading), links, directed, crs);
        }

        /** A group is no computer, unless an edge ends at it. */
        private Table withoutGroups(Table all, Table links, Reading reading) {
            if (groups.isEmpty()) {
                return all;
            }
            Set<String> ends = new HashSet<>(links.column(0));
            ends.addAll(links.column(1));
            IntPredicate linked = row -> ends.contains(all.cell(row, 0));
            List<String> boxes = labels(all, groups.stream().filter(linked.negate()));
            List<String> kept = labels(all, groups.stream().filter(linked));
            if (!boxes.isEmpty()) {
                reading.notice(Notice.Kind.SKIPPED, "Groups of nodes are no computers: " + Words.list(boxes) + ".");
            }
            if (!kept.isEmpty()) {
                reading.notice(
                        Notice.Kind.WARNING,
                        "Links end at these groups, so each counts as a computer, apart from the nodes in it: "
                                + Words.list(kept) + ". If a node in the group is meant, draw the link to that.");
            }
            return all.select(IntStream.range(0, all.rowCount())
                    .filter(row -> !groups.get(row) || linked.test(row))
                    .toArray());
        }

        private static List<String> labels(Table all, IntStream rows) {
            int label = all.find("label", "name").orElse(0);
            return rows.mapToObj(row -> all.cell(row, all.cell(row, label).isEmpty() ? 0 : label))
                    .toList();
        }
    }
}
