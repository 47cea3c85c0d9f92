package org.bailiwick.formats.layer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.archive.FileNames;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Layer;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Words;
import org.locationtech.jts.geom.Geometry;

/** Streams a shapefile: shapes from the .shp, attributes from the .dbf, with the .prj and the .cpg where they exist. */
final class ShapefileReader {
    static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int FILE_CODE = 9994;
    private static final int TYPE_OFFSET = 32;

    private ShapefileReader() {}

    static boolean isPart(Path file) {
        return PARTS.contains(FileNames.extension(String.valueOf(file.getFileName())));
    }

    static boolean isLoneTable(Path file) throws IOException {
        return FileNames.extension(String.valueOf(file.getFileName())).equals("dbf")
                && sibling(file, "shp").isEmpty()
                && sibling(file, "shx").isEmpty();
    }

    /** The dimension of the shapes that a .shp file's header announces. */
    static int dimension(InputStream shp) throws IOException {
        byte[] header = Arrays.copyOf(shp.readNBytes(HEADER_BYTES), HEADER_BYTES);
        return ShapeRecord.dimension(
                ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TYPE_OFFSET));
    }

    /** @param file any part of the shapefile */
    static Layer read(Path file, Reading reading) throws IOException {
        Path shp = isPart(file) ? require(file, "shp", "shapes") : file;
        Path dbf = require(shp, "dbf", "attributes");
        Features features = new Features(String.valueOf(shp.getFileName()), reading);
        try (DbfReader table = open(dbf, features.fields(), reading)) {
            readFeatures(shp, table, features);
            table.reportDeleted(reading);
        }
        return features.layer(sidecarText(shp, "prj").stream().toList());
    }

    static List<Column> attributes(Path dbf, Reading reading) throws IOException {
        FieldCollector fields = new FieldCollector(String.valueOf(dbf.getFileName()));
        try (DbfReader table = open(dbf, fields, reading)) {
            for (int row = 0; row < table.count(); row++) {
                if (table.next()) {
                    fields.endRow();
                }
            }
            table.reportDeleted(reading);
        }
        return fields.finish();
    }

    private static DbfReader open(Path dbf, FieldCollector fields, Reading reading) throws IOException {
        Limits.require(Files.size(dbf), Limits.UNPACKED_BYTES, String.valueOf(dbf.getFileName()), "bytes");
        Optional<String> codePage = sidecarText(dbf, "cpg");
        Optional<Charset> stated = TextFile.chosen(reading).or(() -> codePage.flatMap(TextFile::named));
        Charset charset = stated.isPresent() ? stated.get() : DbfReader.guessEncoding(dbf, reading);
        DbfReader table = new DbfReader(dbf);
        try {
            table.start(fields, charset);
            return table;
        } catch (BadInputException e) {
            table.close();
            throw e;
        }
    }

    private static void readFeatures(Path shp, DbfReader table, Features features) throws IOException {
        String source = String.valueOf(shp.getFileName());
        try (FileChannel in = FileChannel.open(shp)) {
            long size = in.size();
            if (bytes(in, 0, HEADER_BYTES).getInt() != FILE_CODE) {
                throw Damage.of(source, "it does not start as a shapefile does");
            }
            long[] offsets = indexedOffsets(shp, table.count());
            if (size > (long) Limits.POINTS * ShapeRecord.POINT_BYTES) {
                surveyPoints(in, offsets, table.count(), source);
            }
            long position = HEADER_BYTES;
            for (int row = 0; row < table.count(); row++) {
                position = offsets.length > 0 ? offsets[row] : position;
                if (position + RECORD_HEADER_BYTES > size) {
                    throw mismatch(source, "fewer", table);
                }
                long start = position + RECORD_HEADER_BYTES;
                long length = 2L * bytes(in, position, RECORD_HEADER_BYTES).getInt(Integer.BYTES);
                position = start + length;
                if (length < 0 || position > size) {
                    throw features.damaged("runs past the end of the file");
                }
                features.requireShapeBytes(length);
                if (table.next()) {
                    Geometry shape = ShapeRecord.decode(bytes(in, start, (int) length), features);
                    features.add(shape, (double) row / table.count());
                }
            }
            if (offsets.length == 0 && position + RECORD_HEADER_BYTES < size) {
                throw mismatch(source, "more", table);
            }
        }
    }

    /** Adds up the counts at the start of the records. Damage is left to the pass that reads them. */
    private static void surveyPoints(FileChannel in, long[] offsets, int count, String source) throws IOException {
        long points = 0;
        long position = HEADER_BYTES;
        for (int row = 0; row < count; row++) {
            position = offsets.length > 0 ? offsets[row] : position;
            if (position + RECORD_HEADER_BYTES + ShapeRecord.COUNTED_BYTES > in.size()) {
                return;
            }
            ByteBuffer start = bytes(in, position, RECORD_HEADER_BYTES + ShapeRecord.COUNTED_BYTES);
            position += RECORD_HEADER_BYTES + 2 * Integer.toUnsignedLong(start.getInt(Integer.BYTES));
            points +=
                    ShapeRecord.statedPoints(start.position(RECORD_HEADER_BYTES).slice());
            if (points > Limits.POINTS) {
                throw Limits.passed(Limits.POINTS, source, "vertices", "feature " + (row + 1), Features.FEWER_POINTS);
            }
        }
    }

    /**
     * Where the .shx file says that the shapes start: editing in place leaves them out of order. Empty when it is
     * missing or does not fit, and the shapes are to be read in turn.
     */
    private static long[] indexedOffsets(Path shp, int count) throws IOException {
        Optional<Path> shx = sibling(shp, "shx");
        if (shx.isEmpty() || Files.size(shx.get()) != HEADER_BYTES + (long) count * RECORD_HEADER_BYTES) {
            return new long[0];
        }
        ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(shx.get()));
        return IntStream.range(0, count)
                .mapToLong(row -> 2 * Integer.toUnsignedLong(index.getInt(HEADER_BYTES + row * RECORD_HEADER_BYTES)))
                .toArray();
    }

    private static ByteBuffer bytes(FileChannel in, long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (in.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    private static BadInputException mismatch(String source, String comparison, DbfReader table) {
        return Damage.of(
                source,
                "it has " + comparison + " shapes than the " + Words.count(table.count(), "record")
                        + " of its .dbf file");
    }

    private static Path require(Path part, String extension, String content) throws IOException {
        String name = String.valueOf(part.getFileName());
        return sibling(part, extension)
                .orElseThrow(() -> new BadInputException(name + " is one part of a shapefile, and "
                        + FileNames.stem(name) + "." + extension + ", which holds the " + content
                        + ", is missing. Give the .shp, .shx, .dbf and .prj files together, or in one zip."));
    }

    private static Optional<String> sidecarText(Path shp, String extension) throws IOException {
        Optional<Path> sidecar = sibling(shp, extension);
        if (sidecar.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(TextFile.start(sidecar.get()).trim()).filter(text -> !text.isEmpty());
    }

    /** The file beside this one with the same stem, in any letter case. */
    private static Optional<Path> sibling(Path part, String extension) throws IOException {
        String wanted = FileNames.stem(String.valueOf(part.getFileName())) + "." + extension;
        try (Stream<Path> files = Files.list(part.toAbsolutePath().getParent())) {
            return files.filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(wanted))
                    .min(Comparator.comparing(file -> !file.endsWith(wanted)));
        }
    }
}
