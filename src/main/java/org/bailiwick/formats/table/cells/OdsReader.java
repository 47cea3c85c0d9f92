package org.bailiwick.formats.table.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.formats.archive.Zip;
import org.bailiwick.formats.layer.Xml;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.model.BadInputException;

/** Streams the saved values of an OpenDocument spreadsheet. */
public final class OdsReader {
    private final String source;
    private final TableTally tally;
    private final Xml xml;
    private final Set<String> hiddenStyles = new HashSet<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private int row;
    private int column;

    private OdsReader(String source, Xml xml) {
        this.source = source;
        this.tally = Sheet.tally(source);
        this.xml = xml;
    }

    /** The visible sheets. */
    public static List<Sheet> read(String source, Zip zip) throws IOException, XMLStreamException {
        try (InputStream bytes = zip.read("content.xml")) {
            OdsReader reader = new OdsReader(source, open(source, bytes));
            reader.readDocument();
            return reader.sheets;
        }
    }

    private static Xml open(String source, InputStream bytes) throws IOException, XMLStreamException {
        InputStream content = new BufferedInputStream(bytes);
        content.mark(2);
        if (content.read() != '<') {
            throw new BadInputException(
                    source + " is an OpenDocument file with a password. Save the table without one, or as CSV.");
        }
        content.reset();
        return Xml.open(content, source);
    }

    private void readDocument() throws XMLStreamException {
        xml.children(part -> {
            if (part.equals("body")) {
                xml.each("table", name -> readSheet());
            } else {
                xml.each("style", name -> readStyle());
            }
        });
    }

    private void readStyle() throws XMLStreamException {
        String style = xml.attribute("name");
        xml.each("table-properties", name -> {
            if (xml.attribute("display").equals("false")) {
                hiddenStyles.add(style);
            }
            xml.skip();
        });
    }

    private void readSheet() throws XMLStreamException {
        if (hiddenStyles.contains(xml.attribute("style-name"))) {
            xml.skip();
            return;
        }
        Sheet sheet = new Sheet(tally, xml.attribute("name"));
        sheets.add(sheet);
        Limits.require(sheets.size(), Limits.ARCHIVE_ENTRIES, source, "sheets");
        row = 1;
        xml.each("table-row", name -> {
            int times = repeats("number-rows-repeated");
            column = 0;
            xml.children(cell -> readCell(sheet));
            sheet.endRow(row, times);
            row += times;
        });
    }

    private void readCell(Sheet sheet) throws XMLStreamException {
        int times = repeats("number-columns-repeated");
        String number = xml.attribute("value");
        String flagOrDate = xml.attribute("boolean-value") + xml.attribute("date-value");
        String shown = paragraphs();
        boolean isError = shown.startsWith("#") || shown.startsWith("Err:");
        for (int repeat = 0; repeat < times && !(number + flagOrDate + shown).isEmpty(); repeat++) {
            if (number.isEmpty() || isError) {
                sheet.text(column + repeat, flagOrDate.isEmpty() ? shown : flagOrDate);
            } else {
                sheet.number(column + repeat, number, shown.matches("0\\d+") ? shown.length() : 0);
            }
        }
        column += times;
    }

    /** Without the cell's comment, whose paragraphs lie deeper. */
    private String paragraphs() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        xml.children(name -> {
            if (name.equals("p")) {
                appendText(text.append('\n'));
                xml.requireShort(text);
            } else {
                xml.skip();
            }
        });
        return text.toString().strip();
    }

    private void appendText(StringBuilder text) throws XMLStreamException {
        xml.mixed(
                text,
                name -> appendText(text.append(List.of("s", "tab", "line-break").contains(name) ? " " : "")));
    }

    private int repeats(String attribute) {
        return xml.attribute(attribute).isEmpty() ? 1 : Integer.parseInt(xml.attribute(attribute));
    }
}
