package org.bailiwick.formats.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;

/** Writes the attributes of a shapefile, as dBASE III in UTF-8. */
final class DbaseExport {
    private static final int BLOCK_BYTES = 32;
    private static final int LONGEST_TEXT = 254;
    private static final int DECIMALS = 12;
    private static final byte END_OF_HEADER = 0x0D;
    private static final byte END_OF_FILE = 0x1A;

    private DbaseExport() {}

    private record Field(char type, int width, int decimals, List<byte[]> cells) {
        static Field of(Column column) {
            int decimals = column instanceof Column.Numbers numbers && !ExportLayer.isWhole(numbers) ? DECIMALS : 0;
            List<byte[]> cells = IntStream.range(0, column.size())
                    .mapToObj(column::text)
                    .map(text -> decimals == 0 || text.isEmpty()
                            ? text
                            : new BigDecimal(text)
                                    .setScale(decimals, RoundingMode.HALF_EVEN)
                                    .toPlainString())
                    .map(text -> text.getBytes(StandardCharsets.UTF_8))
                    .toList();
            int width = cells.stream().mapToInt(cell -> cell.length).reduce(1, Math::max);
            if (width > LONGEST_TEXT) {
                throw new BadInputException(
                        "A shapefile holds at most " + LONGEST_TEXT + " bytes of text, and a value of \""
                                + column.name() + "\" is longer. Shorten it, or export a GeoPackage.");
            }
            return new Field(column instanceof Column.Numbers ? 'N' : 'C', width, decimals, cells);
        }
    }

    static byte[] bytes(ExportLayer layer) {
        List<Field> fields = layer.fields().stream().map(Field::of).toList();
        List<String> names = layer.shortNames();
        int headerBytes = BLOCK_BYTES * (fields.size() + 1) + 1;
        int rowBytes = 1 + fields.stream().mapToInt(Field::width).sum();
        ByteBuffer file =
                ByteBuffer.allocate(headerBytes + rowBytes * layer.size() + 1).order(ByteOrder.LITTLE_ENDIAN);
        // The version, then 1 January 2000 as the date, so that the same plan gives the same table.
        file.put(new byte[] {3, 100, 1, 1})
                .putInt(layer.size())
                .putShort((short) headerBytes)
                .putShort((short) rowBytes);
        for (int f = 0; f < fields.size(); f++) {
            Field field = fields.get(f);
            int start = BLOCK_BYTES * (f + 1);
            file.put(start, names.get(f).getBytes(StandardCharsets.US_ASCII))
                    .put(start + 11, (byte) field.type())
                    .put(start + 16, (byte) field.width())
                    .put(start + 17, (byte) field.decimals());
        }
        file.put(headerBytes - 1, END_OF_HEADER).put(file.capacity() - 1, END_OF_FILE);
        Arrays.fill(file.array(), headerBytes, file.capacity() - 1, (byte) ' ');
        for (int row = 0; row < layer.size(); row++) {
            int start = headerBytes + row * rowBytes + 1;
            for (Field field : fields) {
                byte[] cell = field.cells().get(row);
                file.put(field.type() == 'N' ? start + field.width() - cell.length : start, cell);
                start += field.width();
            }
        }
        return file.array();
    }
}
