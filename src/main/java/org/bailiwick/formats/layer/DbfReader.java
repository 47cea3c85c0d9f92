package org.bailiwick.formats.layer;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.Monitor;

/** Streams the records of the dBASE table that holds a shapefile's attributes. */
final class DbfReader implements Closeable {
    private static final int BLOCK_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_FIELDS = 0x0D;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    /** The code pages of the header's language driver byte. Its value 0x57 means only "the system's own". */
    private static final Map<Integer, String> CODE_PAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x03, "1252"),
            Map.entry(0x13, "Shift_JIS"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "GBK"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "Big5"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"),
            Map.entry(0xCC, "1257"));

    private final String source;
    private final DataInputStream in;
    private final int count;
    private final int languageDriver;
    private final byte[] descriptors;
    private final byte[] record;
    private final List<Slot> slots = new ArrayList<>();
    private Charset charset = StandardCharsets.UTF_8;

    private record Slot(FieldCollector.Field field, char type, int offset, int width) {}

    DbfReader(Path file) throws IOException {
        source = String.valueOf(file.getFileName());
        long size = Files.size(file);
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(BLOCK_BYTES), BLOCK_BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        count = header.getInt(4);
        int headerBytes = Short.toUnsignedInt(header.getShort(8));
        record = new byte[Short.toUnsignedInt(header.getShort(10))];
        languageDriver = Byte.toUnsignedInt(header.get(29));
        if (count < 0
                || headerBytes < BLOCK_BYTES
                || record.length == 0
                || size < headerBytes + (long) count * record.length) {
            in.close();
            throw Damage.of(source, "it is shorter than its header says");
        }
        descriptors = in.readNBytes(headerBytes - BLOCK_BYTES);
    }

    /** UTF-8 where all text is valid UTF-8, else the code page of the header, else the fallback with a notice. */
    static Charset guessEncoding(Path file, Reading reading) throws IOException {
        try (DbfReader table = new DbfReader(file)) {
            if (table.isUtf8(reading.monitor())) {
                return StandardCharsets.UTF_8;
            }
            Optional<Charset> stated =
                    Optional.ofNullable(CODE_PAGES.get(table.languageDriver)).flatMap(TextFile::named);
            if (stated.isEmpty()) {
                TextFile.reportFallback(table.source, reading);
            }
            return stated.orElse(TextFile.FALLBACK);
        }
    }

    private boolean isUtf8(Monitor monitor) throws IOException {
        start(new FieldCollector(source), StandardCharsets.UTF_8);
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        CharBuffer text = CharBuffer.allocate(record.length);
        for (int row = 0; row < count; row++) {
            monitor.at("Checking the encoding", (double) row / count);
            in.readFully(record);
            for (Slot slot : slots) {
                // The input is left open, since a full field may end in the middle of a character.
                if (slot.type == 'C'
                        && strict.reset()
                                .decode(ByteBuffer.wrap(record, slot.offset, slot.width), text.clear(), false)
                                .isError()) {
                    return false;
                }
            }
        }
        return true;
    }

    int count() {
        return count;
    }

    /** Declares the fields to the collector that the records will go to. */
    void start(FieldCollector fields, Charset encoding) {
        charset = encoding;
        int offset = 1;
        for (int at = 0;
                at + BLOCK_BYTES <= descriptors.length && descriptors[at] != END_OF_FIELDS;
                at += BLOCK_BYTES) {
            String name = new String(descriptors, at, NAME_BYTES, charset)
                    .replaceFirst("(?s)\0.*", "")
                    .strip();
            // Names are cut to ten characters, which can make two of them equal.
            String unique = fields.has(name) || name.isEmpty() ? name + "_" + (slots.size() + 1) : name;
            int width = Byte.toUnsignedInt(descriptors[at + 16]);
            slots.add(new Slot(fields.field(unique), (char) descriptors[at + NAME_BYTES], offset, width));
            offset += width;
        }
        if (offset > record.length) {
            throw Damage.of(source, "its fields are wider than its records");
        }
    }

    /** Gives the next record's values to the collector, unless the record is marked as deleted. */
    boolean next() throws IOException {
        in.readFully(record);
        if (record[0] == '*') {
            return false;
        }
        for (Slot slot : slots) {
            String text = new String(record, slot.offset, slot.width, charset).trim();
            switch (slot.type) {
                case 'N', 'F' -> readNumber(slot.field, text);
                case 'L' -> slot.field.number(text.matches("[TtYy]") ? 1 : text.matches("[FfNn]") ? 0 : Double.NaN);
                default -> slot.field.text(text);
            }
        }
        return true;
    }

    /** Blanks and asterisks stand for no value. */
    private static void readNumber(FieldCollector.Field field, String text) {
        if (WHOLE.matcher(text).matches()) {
            field.whole(Long.parseLong(text));
        } else if (NUMBER.matcher(text).matches()) {
            field.number(Double.parseDouble(text.replace(',', '.')));
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
