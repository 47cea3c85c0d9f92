package org.bailiwick.formats.table.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.formats.archive.Zip;
import org.bailiwick.formats.layer.Xml;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.TextTally;

/**
 * Streams the saved values of an xlsx workbook (ECMA-376), and never looks at a formula. Fastexcel's reader refuses ISO
 * dates, and takes quadratic time over array formulas.
 */
public final class XlsxReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern COLUMN = Pattern.compile("[A-Z]{1,3}(?=\\d)");
    private static final int LETTERS = 26;
    /** Excel stops at 65,490. */
    private static final int MOST_STYLES = 1_000_000;

    private final String source;
    private final Zip zip;
    private final List<String> strings = new ArrayList<>();
    /** For each cell style, the digits that it pads whole numbers to. */
    private final List<Integer> padding = new ArrayList<>();

    private int row;
    private int column;

    private record Relation(String id, String type, String part) {}

    @FunctionalInterface
    private interface PartReader {
        void read(Xml root) throws XMLStreamException;
    }

    private XlsxReader(String source, Zip zip) {
        this.source = source;
        this.zip = zip;
    }

    /** The visible sheets. */
    public static List<Sheet> read(String source, Zip zip) throws IOException, XMLStreamException {
        return new XlsxReader(source, zip).sheets();
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException {
        String workbook = partOfType(relations(""), "/officeDocument").orElse("xl/workbook.xml");
        List<Relation> relations = relations(workbook);
        String shared = partOfType(relations, "/sharedStrings").orElse("xl/sharedStrings.xml");
        if (zip.size(entry(shared).stream().toList()) > Limits.UNSURVEYED_BYTES) {
            readIfThere(shared, xml -> readStrings(xml, unused -> {}));
        }
        readIfThere(shared, xml -> readStrings(xml, strings::add));
        readIfThere(partOfType(relations, "/styles").orElse("xl/styles.xml"), this::readStyles);
        Map<String, String> namesById = new LinkedHashMap<>();
        readIfThere(
                workbook,
                xml -> xml.each("sheet", sheet -> {
                    if (List.of("", "visible").contains(xml.attribute("state"))) {
                        namesById.put(xml.attribute("id"), xml.attribute("name"));
                        Limits.require(namesById.size(), Limits.ARCHIVE_ENTRIES, source, "sheets");
                    }
                    xml.skip();
                }));
        TableTally tally = Sheet.tally(source);
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> named : namesById.entrySet()) {
            String part = relations.stream()
                    .filter(relation -> relation.id.equals(named.getKey()))
                    .flatMap(relation -> entry(relation.part).stream())
                    .findFirst()
                    .orElseThrow(() -> Damage.of(source, "its sheet " + named.getValue() + " is missing"));
            Sheet sheet = new Sheet(tally, named.getValue());
            row = 0;
            readIfThere(part, xml -> xml.each("row", name -> readRow(xml, sheet)));
            sheets.add(sheet);
        }
        return sheets;
    }

    private List<Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        readIfThere(
                folder + "_rels/" + part.substring(folder.length()) + ".rels",
                xml -> xml.children(name -> {
                    String target = xml.attribute("Target");
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    relations.add(new Relation(
                            xml.attribute("Id"),
                            xml.attribute("Type"),
                            path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                    Limits.require(relations.size(), Limits.ARCHIVE_ENTRIES, source, "parts");
                    xml.skip();
                }));
        return relations;
    }

    private static Optional<String> partOfType(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type.endsWith(type))
                .map(Relation::part)
                .findFirst();
    }

    private Optional<String> entry(String part) {
        return zip.names().stream().filter(part::equalsIgnoreCase).findFirst();
    }

    private void readIfThere(String part, PartReader reader) throws IOException, XMLStreamException {
        Optional<String> entry = entry(part);
        if (entry.isPresent()) {
            try (InputStream bytes = zip.read(entry.get())) {
                reader.read(Xml.open(bytes, source));
            }
        }
    }

    private void readStrings(Xml xml, Consumer<String> keeper) throws XMLStreamException {
        TextTally tally = new TextTally(source);
        int[] count = {0};
        xml.each("si", item -> {
            String text = richText(xml);
            Limits.require(++count[0], Limits.ROWS, source, "shared texts");
            tally.add(
                    text, () -> "the text that starts with \"" + text.substring(0, Math.min(20, text.length())) + "\"");
            keeper.accept(text);
        });
    }

    private void readStyles(Xml xml) throws XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        xml.children(list -> xml.children(item -> {
            if (list.equals("numFmts")) {
                formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
            } else if (list.equals("cellXfs")) {
                String format = formats.getOrDefault(xml.attribute("numFmtId"), "");
                padding.add(format.matches("0{2,40}") ? format.length() : 0);
            }
            Limits.require((long) formats.size() + padding.size(), MOST_STYLES, source, "cell styles");
            xml.skip();
        }));
    }

    /** Rows and cells that state no place follow the one before. */
    private void readRow(Xml xml, Sheet sheet) throws XMLStreamException {
        row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
        column = -1;
        xml.each("c", name -> {
            Matcher letters = COLUMN.matcher(xml.attribute("r").toUpperCase(Locale.ROOT));
            column = letters.lookingAt()
                    ? letters.group().chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1) - 1
                    : column + 1;
            readCell(xml, sheet);
        });
        sheet.endRow(row, 1);
    }

    private void readCell(Xml xml, Sheet sheet) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
        xml.children(name -> {
            switch (name) {
                case "is" -> sheet.text(column, richText(xml));
                case "v" -> put(sheet, type, xml.text().strip(), style < padding.size() ? padding.get(style) : 0);
                default -> xml.skip();
            }
        });
    }

    private void put(Sheet sheet, String type, String value, int digits) {
        if (value.isEmpty()) {
            return;
        }
        switch (type) {
            case "", "n" -> sheet.number(column, value, digits);
            case "s" -> sheet.text(column, strings.get(Integer.parseInt(value)));
            case "b" -> sheet.text(column, String.valueOf(value.equals("1") || value.equals("true")));
            default -> sheet.text(column, unescaped(value));
        }
    }

    /** Its runs of text, without the pronunciations that Japanese text carries. */
    private static String richText(Xml xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        xml.children(name -> {
            switch (name) {
                case "t" -> text.append(unescaped(xml.text()));
                case "r" -> text.append(richText(xml));
                default -> xml.skip();
            }
            xml.requireShort(text);
        });
        return text.toString();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                .replace("\0", "");
    }
}
