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
import java.util.Optional;
import java.util.regex.Pattern;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.formats.source.TextFile;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/** Streams the records of a dBASE table, such as holds a shapefile's attributes. */
final class DbfReader implements Closeable {
    private static final int BLOCK_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_FIELDS = 0x0D;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    /** The low bits of the first byte. Level 7 has field descriptors of another size. */
    private static final int LEVEL_7 = 4;
    /** Visual FoxPro's currency is a whole number of ten-thousandths. */
    private static final double CURRENCY_UNIT = 10_000;

    private final String source;
    private final DataInputStream in;
    private final int count;
    private final int languageDriver;
    private final byte[] descriptors;
    private final byte[] record;
    private final List<Slot> slots = new ArrayList<>();
    private int deleted;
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
        if ((header.get(0) & 7) == LEVEL_7) {
            in.close();
            throw new BadInputException(source + " is a dBASE 7 table. Save it as CSV, or as a dBASE III table.");
        }
        if (count < 0
                || headerBytes < BLOCK_BYTES
                || record.length == 0
                || size < headerBytes + (long) count * record.length) {
            in.close();
            throw Damage.of(source, "it is shorter than its header says");
        }
        descriptors = in.readNBytes(headerBytes - BLOCK_BYTES);
    }

    /** UTF-8 where all text is valid UTF-8, else the code page of the header, else a guess with a notice. */
    static Charset guessEncoding(Path file, Reading reading) throws IOException {
        try (DbfReader table = new DbfReader(file)) {
            if (table.isUtf8(reading.monitor())) {
                return StandardCharsets.UTF_8;
            }
            Optional<Charset> stated = CodePages.ofDriver(table.languageDriver);
            return stated.isPresent()
                    ? stated.get()
                    : TextFile.assumeCodePage(file, BLOCK_BYTES + table.descriptors.length, reading);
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
            if (descriptors[at + NAME_BYTES] == '0') {
                // Visual FoxPro's hidden field of null flags.
                offset += width;
                continue;
            }
            slots.add(new Slot(fields.field(unique), (char) descriptors[at + NAME_BYTES], offset, width));
            offset += width;
        }
        fields.expect(count, slots.size());
        if (offset > record.length) {
            throw Damage.of(source, "its fields are wider than its records");
        }
    }

    /** Gives the next record's values to the collector, unless the record is marked as deleted. */
    boolean next() throws IOException {
        in.readFully(record);
        if (record[0] == '*') {
            deleted++;
            return false;
        }
        for (Slot slot : slots) {
            if (!readBinary(slot)) {
                readText(slot, new String(record, slot.offset, slot.width, charset).trim());
            }
        }
        return true;
    }

    void reportDeleted(Reading reading) {
        if (deleted > 0) {
            reading.notice(
                    Notice.Kind.SKIPPED,
                    source + " marks " + Words.count(deleted, "record") + " as deleted. They were left out.");
        }
    }

    /** Visual FoxPro stores integers, doubles and currency in binary. */
    private boolean readBinary(Slot slot) {
        if (slot.type == 'I' && slot.width == Integer.BYTES) {
            slot.field.whole(binary().getInt(slot.offset));
        } else if (slot.type == 'B' && slot.width == Double.BYTES) {
            slot.field.number(binary().getDouble(slot.offset));
        } else if (slot.type == 'Y' && slot.width == Long.BYTES) {
            slot.field.number((double) binary().getLong(slot.offset) / CURRENCY_UNIT);
        } else {
            return false;
        }
        return true;
    }

    private ByteBuffer binary() {
        return ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void readText(Slot slot, String text) {
        switch (slot.type) {
            case 'N', 'F' -> readNumber(slot.field, text);
            case 'L' -> slot.field.number(text.matches("[TtYy]") ? 1 : falseOrMissing(text));
            default -> slot.field.text(text);
        }
    }

    private static double falseOrMissing(String text) {
        return text.matches("[FfNn]") ? 0 : Double.NaN;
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
