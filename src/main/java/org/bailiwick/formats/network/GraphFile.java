package org.bailiwick.formats.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bailiwick.formats.edges.GraphCrs;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.Table;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;

/**
 * What a GraphML, GML or node-link JSON file holds.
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

    /** Whether the file is XML or GML by its content, or is named as GraphML or GML. */
    public static boolean accepts(Path file) {
        String start = InputFiles.start(file);
        return start.startsWith("<")
                || GML_START.matcher(start).find()
                || InputFiles.hasExtension(file, "graphml", "gml");
    }

    public static GraphFile read(Path file, Reading reading) {
        String start = InputFiles.start(file);
        Builder graph = new Builder(String.valueOf(file.getFileName()), reading.monitor());
        if (start.startsWith("<")) {
            GraphMlParser.parse(file, reading, graph);
        } else if (start.startsWith("{")) {
            NodeLinkParser.parse(file, reading, graph);
        } else {
            GmlParser.parse(InputFiles.text(file, reading), graph);
        }
        return graph.build();
    }

    /** Gathers nodes and edges with whatever attributes each has. */
    static final class Builder {
        private final String source;
        private final Rows nodes;
        private final Rows edges;
        private final BitSet directed = new BitSet();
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
            nodes.add(attributes);
        }

        void addEdge(Map<String, String> attributes, boolean isDirected) {
            directed.set(edges.count, isDirected);
            edges.add(attributes);
        }

        /** For formats that may say so after their edges. */
        void directAll() {
            directed.set(0, edges.count);
        }

        private GraphFile build() {
            if (nodes.count == 0) {
                throw new BadInputException(source
                        + " has no nodes and no features. Give a map as GeoJSON, TopoJSON or a dual graph, and a network as GraphML, GML or a list of links."
                        + " Lists of neighbors go with a table of units, as its edges.");
            }
            return new GraphFile(nodes.table("node"), edges.table("edge"), directed, crs);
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

        Table table(String rowNoun) {
            return Table.of(source, List.copyOf(columns.keySet()), List.copyOf(columns.values()), rowNoun);
        }
    }
}
