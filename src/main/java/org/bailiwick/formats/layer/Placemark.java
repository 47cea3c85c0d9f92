package org.bailiwick.formats.layer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamException;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads one KML placemark: its geometry, and its fields from its name, its data and a table in its description. */
final class Placemark {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern LOOSE_COMMA = Pattern.compile("\\s++,\\s*+|,\\s++");

    private final Xml xml;
    private final Features features;
    private final Set<String> given = new HashSet<>();
    private String name = "";
    private String description = "";

    Placemark(Xml xml, Features features) {
        this.xml = xml;
        this.features = features;
    }

    /** The highest dimension inside the element at the cursor, or -1. */
    static int dimension(Xml xml) throws XMLStreamException {
        int[] highest = {List.of("Point", "LineString", "Polygon").indexOf(xml.name())};
        xml.children(child -> highest[0] = Math.max(highest[0], dimension(xml)));
        return highest[0];
    }

    /** Gives the fields to the collector, and returns the geometry. */
    Geometry read() throws XMLStreamException {
        List<Geometry> parts = new ArrayList<>();
        xml.children(child -> {
            switch (child) {
                case "name" -> name = xml.text();
                case "description" -> description = xml.text();
                case "ExtendedData" -> readData();
                default -> readGeometry(child, parts);
            }
        });
        // A description often shows the data again under other labels.
        List<DescriptionTable.Row> rows = given.isEmpty() ? DescriptionTable.rows(description) : List.of();
        rows.forEach(row -> put(row.name(), row.value()));
        if (!name.isBlank() && given.stream().noneMatch("name"::equalsIgnoreCase)) {
            put("name", DescriptionTable.plain(name));
        } else if (!name.isBlank()) {
            put("placemark", DescriptionTable.plain(name));
        }
        if (!description.isBlank() && !description.contains("<")) {
            put("description", description);
        }
        return parts.isEmpty() ? Features.NO_GEOMETRY : Shapes.FACTORY.buildGeometry(highest(parts));
    }

    /** A point beside a polygon only places its label. */
    private static List<Geometry> highest(List<Geometry> parts) {
        int dimension = parts.stream().mapToInt(Geometry::getDimension).max().orElseThrow();
        return parts.stream().filter(part -> part.getDimension() == dimension).toList();
    }

    private void readData() throws XMLStreamException {
        xml.children(child -> {
            String field = xml.attribute("name");
            switch (child) {
                case "SchemaData" -> readData();
                case "SimpleData" -> put(field, xml.text());
                case "Data" -> xml.each("value", value -> put(field, xml.text()));
                default -> put(child, xml.text());
            }
        });
    }

    private void put(String field, String value) {
        if (!field.isEmpty() && given.add(field)) {
            features.fields().text(field, value);
        }
    }

    private void readGeometry(String type, List<Geometry> parts) throws XMLStreamException {
        switch (type) {
            case "MultiGeometry" -> xml.children(child -> readGeometry(child, parts));
            case "Point" -> xml.each("coordinates", child -> parts.add(features.point(coordinates())));
            case "LineString", "LinearRing" ->
                xml.each("coordinates", child -> parts.add(features.line(coordinates())));
            case "Polygon" -> {
                List<LinearRing> rings = new ArrayList<>();
                xml.children(boundary -> xml.each(
                        "coordinates",
                        child -> rings.add(
                                boundary.equals("outerBoundaryIs") ? 0 : rings.size(), features.ring(coordinates()))));
                parts.addAll(features.polygons(rings));
            }
            default -> xml.skip();
        }
    }

    /** Tuples of longitude, latitude and perhaps height, with blanks between them. */
    private double[] coordinates() throws XMLStreamException {
        String text = LOOSE_COMMA.matcher(xml.text().strip()).replaceAll(",");
        DoubleStream.Builder xy = DoubleStream.builder();
        for (String tuple : text.isEmpty() ? new String[0] : BLANKS.split(text, -1)) {
            String[] numbers = tuple.split(",", -1);
            if (numbers.length < 2 || numbers.length > 3) {
                throw features.damaged("has a position that is not longitude,latitude or longitude,latitude,height");
            }
            features.countPoints(1);
            xy.add(features.coordinate(numbers[0])).add(features.coordinate(numbers[1]));
        }
        return xy.build().toArray();
    }
}
