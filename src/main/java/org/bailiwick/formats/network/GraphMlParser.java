package org.bailiwick.formats.network;

import java.io.IOException;
import java.io.PushbackReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.formats.layer.XmlStream;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.table.InputFiles;
import org.bailiwick.formats.table.InputText;
import org.bailiwick.model.BadInputException;

/** Reads GraphML. Nested graphs are flattened. No DTD is read, so no entity is fetched or expanded. */
final class GraphMlParser {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");

    private static final Pattern INTERNAL_DTD = Pattern.compile("<!DOCTYPE[^<>\\[]*+\\[");

    private final XmlStream xml;
    private final ItemTally tally;
    private final GraphFile.Builder graph;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private boolean directedByDefault;
    private int graphCount;

    private record Key(String name, String domain, String fallback) {}

    @FunctionalInterface
    private interface ChildReader {
        void read(String element) throws XMLStreamException;
    }

    private GraphMlParser(XmlStream xml, GraphFile.Builder graph) {
        this.xml = xml;
        this.graph = graph;
        tally = new ItemTally(graph.source(), xml::line);
    }

    static void parse(InputText input, GraphFile.Builder graph) {
        try (PushbackReader text = new PushbackReader(input.open())) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            text.unread(first);
            new GraphMlParser(XmlStream.of(text, graph.source()), graph).readDocument();
        } catch (XMLStreamException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw Damage.of(graph.source(), "it is cut short, uses entities or is not well-formed XML" + where);
        } catch (IOException e) {
            throw Damage.of(graph.source(), e);
        }
    }

    static InputText text(Path file, Reading reading) {
        String start = InputFiles.start(file);
        if (INTERNAL_DTD.matcher(start).find()) {
            throw new BadInputException(
                    file.getFileName() + " declares XML entities, which are never read. Save it without its DOCTYPE.");
        }
        Matcher declared = DECLARED_ENCODING.matcher(start);
        return GraphFile.text(file, declared.lookingAt() ? declared.group(1) : "", reading);
    }

    private void readDocument() throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        if (!name().equals("graphml")) {
            throw new BadInputException(graph.source() + " is XML, but not GraphML. Give a network as GraphML, GML or"
                    + " a list of links, and a map as a shapefile, GeoJSON or GeoPackage.");
        }
        children(element -> {
            switch (element) {
                case "key" -> readKey();
                case "graph" -> {
                    if (graphCount > 0) {
                        throw graph.severalGraphs();
                    }
                    readGraph();
                }
                default -> content(new HashMap<>());
            }
        });
    }

    private void readKey() throws XMLStreamException {
        String id = attribute("id", "");
        String name = attribute("attr.name", attribute("yfiles.type", "").isEmpty() ? id : "");
        String domain = attribute("for", "all");
        StringBuilder fallback = new StringBuilder();
        children(element -> {
            String text = content(new HashMap<>());
            fallback.append(element.equals("default") ? text : "");
            xml.requireShort(fallback);
        });
        keys.put(id, new Key(name, domain, fallback.toString()));
        Limits.require(keys.size(), Limits.FIELDS, graph.source(), "attributes");
        tally.count(Map.of(), id + name, fallback.toString());
    }

    private void readGraph() throws XMLStreamException {
        graphCount++;
        boolean outer = directedByDefault;
        directedByDefault = attribute("edgedefault", "").equalsIgnoreCase("directed");
        children(element -> {
            switch (element) {
                case "node" -> readNode();
                case "edge" -> {
                    boolean directed = attribute("directed", String.valueOf(directedByDefault))
                            .matches("(?i)true|1");
                    graph.addEdge(readItem("edge", "id", "source", "target"), directed);
                }
                case "data" -> graph.describe(keyName(), content(new HashMap<>()));
                case "hyperedge" ->
                    throw new BadInputException(graph.source() + " has hyperedges. Replace each by a node with links.");
                default -> content(new HashMap<>());
            }
        });
        directedByDefault = outer;
    }

    /** A node with a graph inside is a group, and so is what yEd marks as one. */
    private void readNode() throws XMLStreamException {
        boolean marked = !attribute("yfiles.foldertype", "").isEmpty();
        int graphsBefore = graphCount;
        Map<String, String> node = readItem("node", "id");
        graph.addNode(node, marked || graphCount > graphsBefore);
    }

    private Map<String, String> readItem(String domain, String... ownNames) throws XMLStreamException {
        Map<String, String> own = new LinkedHashMap<>();
        Arrays.stream(ownNames).forEach(name -> own.put(name, attribute(name, "")));
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> drawn = new LinkedHashMap<>();
        children(element -> {
            if (element.equals("graph")) {
                readGraph();
                return;
            }
            String name = keyName();
            String text = content(drawn);
            if (element.equals("data") && !name.isEmpty()) {
                values.putIfAbsent(name, text);
                tally.count(values, name, text);
            }
        });
        drawn.forEach(values::putIfAbsent);
        for (Key key : keys.values()) {
            if (!key.fallback().isBlank()
                    && (key.domain().equals(domain) || key.domain().equals("all"))) {
                values.putIfAbsent(key.name(), key.fallback());
            }
        }
        return GraphFile.Builder.item(own, values);
    }

    /** The name of the current data element. */
    private String keyName() {
        String id = attribute("key", "");
        Key key = keys.get(id);
        return key == null ? id : key.name();
    }

    /** The text directly inside the current element. A label that yEd draws deeper down goes to {@code drawn}. */
    private String content(Map<String, String> drawn) throws XMLStreamException {
        return children(element -> {
            String text = content(drawn);
            if (element.matches("(Node|Edge)Label") && !text.isBlank()) {
                drawn.putIfAbsent("label", text);
            }
        });
    }

    /** Reads to the end of the current element and gives the text between its children. */
    private String children(ChildReader reader) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                reader.read(name());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                // The blanks between a graph's nodes would add up.
                if (!text.isEmpty() || !xml.isWhiteSpace()) {
                    xml.appendTo(text);
                }
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("An entity", xml.getLocation());
            }
        }
        return text.toString();
    }

    private String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private String attribute(String name, String fallback) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
    }
}
