package org.bailiwick.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bailiwick.geo.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes layers as shapefiles in one zip archive, after ESRI's "Shapefile Technical Description". */
final class ShapefileExport {
    private static final String WGS84 = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    private static final int FILE_CODE = 9994;
    private static final int VERSION = 1000;
    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;

    private ShapefileExport() {}

    static void write(List<ExportLayer> layers, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (ExportLayer layer : layers) {
            addShapes(zip, layer);
            add(zip, layer.name() + ".dbf", DbaseExport.bytes(layer));
            add(zip, layer.name() + ".prj", WGS84.getBytes(StandardCharsets.US_ASCII));
            add(zip, layer.name() + ".cpg", "UTF-8".getBytes(StandardCharsets.US_ASCII));
            addLegend(zip, layer);
        }
        zip.finish();
    }

    /** Says what the fields whose names were cut short stand for. */
    private static void addLegend(ZipOutputStream zip, ExportLayer layer) throws IOException {
        List<String> names = layer.shortNames();
        String legend = IntStream.range(0, names.size())
                .filter(f -> !names.get(f).equals(layer.fields().get(f).name()))
                .mapToObj(f -> names.get(f) + " is " + layer.fields().get(f).name() + "\r\n")
                .collect(Collectors.joining());
        if (!legend.isEmpty()) {
            add(zip, "README-" + layer.name() + ".txt", legend.getBytes(StandardCharsets.US_ASCII));
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
        zip.closeEntry();
    }

    /** Offsets and lengths count 16-bit words. */
    private static void addShapes(ZipOutputStream zip, ExportLayer layer) throws IOException {
        List<byte[]> records = layer.geometries().stream()
                .map(geometry -> record(geometry, layer.dimension()))
                .toList();
        int recordBytes = records.stream()
                .mapToInt(record -> RECORD_HEADER_BYTES + record.length)
                .sum();
        ByteBuffer shapes = ByteBuffer.allocate(HEADER_BYTES + recordBytes);
        ByteBuffer index = ByteBuffer.allocate(HEADER_BYTES + RECORD_HEADER_BYTES * records.size());
        putHeader(shapes, layer);
        putHeader(index, layer);
        for (int row = 0; row < records.size(); row++) {
            byte[] record = records.get(row);
            index.putInt(shapes.position() / 2).putInt(record.length / 2);
            shapes.putInt(row + 1).putInt(record.length / 2).put(record);
        }
        add(zip, layer.name() + ".shp", shapes.array());
        add(zip, layer.name() + ".shx", index.array());
    }

    private static void putHeader(ByteBuffer file, ExportLayer layer) {
        file.putInt(FILE_CODE).position(24).putInt(file.capacity() / 2);
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION).putInt(shapeType(layer.dimension()));
        putBox(file, layer.extent());
        file.order(ByteOrder.BIG_ENDIAN).position(HEADER_BYTES);
    }

    /** Point is 1, PolyLine 3 and Polygon 5. */
    private static int shapeType(int dimension) {
        return 2 * dimension + 1;
    }

    private static byte[] record(Geometry geometry, int dimension) {
        if (geometry.isEmpty()) {
            return new byte[Integer.BYTES];
        }
        List<Coordinate[]> parts = dimension == 2
                ? Shapes.polygons(geometry).stream()
                        .flatMap(polygon -> Rings.of(polygon, false).stream())
                        .toList()
                : List.<Coordinate[]>of(geometry.getCoordinates());
        int points = parts.stream().mapToInt(part -> part.length).sum();
        int size = (dimension == 0 ? 4 : 44 + 4 * parts.size()) + 16 * points;
        ByteBuffer record =
                ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).putInt(shapeType(dimension));
        if (dimension > 0) {
            putBox(record, geometry.getEnvelopeInternal());
            record.putInt(parts.size()).putInt(points);
            int start = 0;
            for (Coordinate[] part : parts) {
                record.putInt(start);
                start += part.length;
            }
        }
        parts.stream()
                .flatMap(Arrays::stream)
                .forEach(point -> record.putDouble(point.x).putDouble(point.y));
        return record.array();
    }

    private static void putBox(ByteBuffer buffer, Envelope box) {
        buffer.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }
}
