package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bailiwick.formats.edges.GraphCrs;
import org.bailiwick.formats.netbox.NetboxPages;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.formats.table.InputFiles;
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
        Builder graph = new Builder(String.valueOf(file.getFileName()), reading.monitor());
        if (start.startsWith("<")) {
            GraphMlParser.parse(file, reading, graph);
        } else if (SndlibParser.accepts(start)) {
            SndlibParser.parse(InputFiles.text(file, reading), reading, graph);
        } else if (ContainerlabParser.accepts(file, start)) {
            ContainerlabParser.parse(file, reading, graph);
        } else if (DotParser.accepts(file)) {
            DotParser.parse(file, reading, graph);
        } else if (start.startsWith("{") || start.startsWith("/")) {
            NodeLinkParser.parse(file, reading, graph);
        } else {
            GmlParser.parse(InputFiles.text(file, reading), graph);
        }
        return graph.build(reading);
    }

    static GraphFile of(NetboxPages pages, Reading reading) {
        Builder graph = new Builder(pages.source(), reading.monitor());
        pages.computers(graph::addNode);
        pages.links(link -> graph.addEdge(link, false));
        return graph.build(reading);
    }

    /** The file's text. A declared code page counts; a declared Unicode encoding is left to what the bytes show. */
    static String text(Path file, String declared, Reading reading) {
        if (declared.matches("(?i)|(utf|ucs|(us-)?ascii).*")
                || reading.options().get(ReadOption.ENCODING).isPresent()) {
            return InputFiles.text(file, reading);
        }
        // Windows programs declare Latin-1 and write its superset, which has letters where Latin-1 has none.
        String encoding = declared.matches("(?i)iso[-_]?8859[-_]1|latin-?1|l1") ? TextFile.FALLBACK.name() : declared;
        Reading decoding = new Reading(reading.options().with(ReadOption.ENCODING, encoding), reading.monitor());
        String text = InputFiles.text(file, decoding);
        reading.addAll(decoding.notices());
        return text;
    }

    /** Gathers nodes and edges with whatever attributes each has. */
    static final class Builder {
        private final String source;
        private final Rows nodes;
        private final Rows edges;
        private final BitSet directed = new BitSet();
        private final BitSet groups = new BitSet();
        private String crs = "";

        Builder(String source, Monitor monitor) {
            this.source = source;
            nodes = new Rows(source, monitor, "id");
            edges = new Rows(source, monitor, "source", "target");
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
            groups.set(nodes.count, isGroup);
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
            directed.set(edges.count, isDirected);
            edges.add(attributes);
        }

        /** For formats that may say so after their edges. */
        void directAll() {
            directed.set(0, edges.count);
        }

        private GraphFile build(Reading reading) {
            if (nodes.count == 0) {
                throw new BadInputException(source
                        + " has no nodes and no features. Give a map as GeoJSON, TopoJSON or a dual graph, and a network as GraphML, GML, DOT or a list of links."
                        + " Lists of neighbors go with a table of units, as its edges.");
            }
            nodes.dropCopy("data_id", "id");
            Table links = edges.table("edge");
            return new GraphFile(withoutGroups(nodes.table("node"), links, reading), links, directed, crs);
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

    private static final class Rows {
        private final String source;
        private final Monitor monitor;
        private final Map<String, List<String>> columns = new LinkedHashMap<>();
        private int count;

        Rows(String source, Monitor monitor, String... first) {
            this.source = source;
            this.monitor = monitor;
            Arrays.stream(first).forEach(name -> columns.put(name, new ArrayList<>()));
        }

        void add(Map<String, String> attributes) {
            if (count % 4096 == 0) {
                monitor.at("Reading " + source, Double.NaN);
            }
            for (String name : attributes.keySet()) {
                columns.computeIfAbsent(name, unused -> new ArrayList<>(Collections.nCopies(count, "")));
                Limits.require(columns.size(), Limits.FIELDS, source, "attributes");
                Limits.require((count + 1L) * columns.size(), InputFiles.MAX_CELLS, source, "values");
            }
            columns.forEach(
                    (name, cells) -> cells.add(attributes.getOrDefault(name, "").strip()));
            count++;
        }

        void dropCopy(String copy, String original) {
            columns.remove(copy, columns.get(original));
        }

        Table table(String rowNoun) {
            return Table.of(source, List.copyOf(columns.keySet()), List.copyOf(columns.values()), rowNoun);
        }
    }
}
