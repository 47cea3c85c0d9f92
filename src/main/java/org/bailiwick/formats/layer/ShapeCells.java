package org.bailiwick.formats.layer;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bailiwick.Internal;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Words;

/** Makes a layer of a table's cells that hold shapes as well-known text or as hexadecimal well-known binary. */
@Internal
public final class ShapeCells {
    /** A byte order, a type, and at least a count. */
    private static final Pattern HEX = Pattern.compile("(?i)(?:\\\\x|0x)?+((0[01])([0-9a-f]{8})[0-9a-f]{8,}+)");
    /** No shorter binary holds a position, and codes of digits are shorter. */
    private static final int SHORTEST_HEX = 42;

    private ShapeCells() {}

    /** What the cell's start announces: 0 for points, 1 for lines, 2 for polygons or a collection; -1 for no shape. */
    public static int dimension(String cell) {
        return type(cell).map(type -> type.dimension < 0 ? 2 : type.dimension).orElse(-1);
    }

    private static Optional<WellKnown.ShapeType> type(String cell) {
        Matcher hex = HEX.matcher(cell);
        if (!hex.matches()) {
            return WktParser.type(cell);
        }
        int flagged = HexFormat.fromHexDigits(hex.group(3));
        boolean isEmpty = cell.endsWith("00000000");
        return WkbParser.type(hex.group(2).equals("00") ? flagged : Integer.reverseBytes(flagged))
                .filter(type -> isEmpty || cell.length() >= SHORTEST_HEX);
    }

    /**
     * @param cells empty where a row has no shape
     * @param places where the user finds a row, such as "line 7"
     */
    public static Layer layer(
            String source, List<Column> fields, List<String> cells, IntFunction<String> places, Reading reading) {
        Features features = new Features(source, reading, places);
        Set<String> systems = new TreeSet<>();
        for (String cell : cells) {
            features.add(
                    cell.isEmpty()
                            ? Features.NO_GEOMETRY
                            : parse(cell, features, systems).geometry(features),
                    (double) features.count() / cells.size());
        }
        systems.remove("EPSG:0");
        if (systems.size() > 1) {
            throw new BadInputException(source + " has shapes in several coordinate systems: "
                    + Words.list(List.copyOf(systems)) + ". Export them all in one.");
        }
        return features.layer(fields, List.copyOf(systems));
    }

    private static WellKnown parse(String cell, Features features, Set<String> systems) {
        Matcher hex = HEX.matcher(cell);
        if (hex.matches()) {
            byte[] bytes = HexFormat.of().parseHex(cell, hex.start(1), hex.end(1) - cell.length() % 2);
            WkbParser parser = new WkbParser(ByteBuffer.wrap(bytes), features);
            WellKnown shape = parser.parse();
            systems.add("EPSG:" + parser.srid());
            return shape;
        }
        WktParser parser = new WktParser(cell, features);
        WellKnown shape = parser.parse();
        systems.add("EPSG:" + parser.srid());
        return shape;
    }
}
