package org.bailiwick.formats.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;

/** Writes a dataset and its plan as GraphML. */
final class GraphMlExport {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private GraphMlExport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(PlanExport plan, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            new GraphMlExport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).writeDocument(plan);
        } catch (XMLStreamException e) {
            throw new IOException("The GraphML could not be written", e);
        }
        text.flush();
    }

    private void writeDocument(PlanExport plan) throws XMLStreamException {
        Dataset dataset = plan.dataset();
        Edges edges = dataset.edges().withBridges(plan.bridges());
        List<Column> nodeFields = GraphAttributes.ofNodes(plan, List.of());
        List<Column> edgeFields = GraphAttributes.ofEdges(plan, edges);
        List<Column> graphFields = GraphAttributes.ofGraph(plan);
        xml.writeStartDocument("UTF-8", "1.0");
        open("graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        writeKeys("graph", graphFields);
        writeKeys("node", nodeFields);
        writeKeys("edge", edgeFields);
        open("graph");
        attribute("edgedefault", "undirected");
        writeData("graph", graphFields, 0);
        for (int v = 0; v < dataset.size(); v++) {
            open("node");
            attribute("id", dataset.id(v));
            writeData("node", nodeFields, v);
            xml.writeEndElement();
        }
        for (int e = 0; e < edges.graph().edgeCount(); e++) {
            open("edge");
            attribute("id", edges.id(e));
            attribute("source", dataset.id(edges.graph().from(e)));
            attribute("target", dataset.id(edges.graph().to(e)));
            writeData("edge", edgeFields, e);
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    private void writeKeys(String domain, List<Column> fields) throws XMLStreamException {
        for (int f = 0; f < fields.size(); f++) {
            open("key");
            attribute("id", domain + f);
            attribute("for", domain);
            attribute("attr.name", fields.get(f).name());
            attribute("attr.type", type(fields.get(f)));
            xml.writeEndElement();
        }
    }

    private static String type(Column field) {
        if (field instanceof Column.Numbers numbers) {
            return ExportLayer.isWhole(numbers) ? "long" : "double";
        }
        return "string";
    }

    private void writeData(String domain, List<Column> fields, int row) throws XMLStreamException {
        for (int f = 0; f < fields.size(); f++) {
            String text = fields.get(f).text(row);
            if (!text.isEmpty()) {
                xml.writeStartElement("data");
                attribute("key", domain + f);
                xml.writeCharacters(legal(text));
                xml.writeEndElement();
            }
        }
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value));
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
