package org.bailiwick.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.model.BadInputException;

/** The files of a zip archive, held to the sizes and checksums that it declares. */
public final class Zip implements Closeable {
    private static final Set<ZipMethod> READABLE = Set.of(
            ZipMethod.STORED,
            ZipMethod.DEFLATED,
            ZipMethod.ENHANCED_DEFLATED,
            ZipMethod.BZIP2,
            ZipMethod.XZ,
            ZipMethod.IMPLODING,
            ZipMethod.UNSHRINKING);

    /** Room for the most entries, with long paths. */
    private static final int DIRECTORY_BYTES = 800 * Limits.ARCHIVE_ENTRIES;

    private final String source;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    private Zip(Path file, Charset names) throws IOException {
        source = String.valueOf(file.getFileName());
        // The directory is held whole before its entries can be counted.
        RationedChannel channel = new RationedChannel(
                Files.newByteChannel(file),
                bytes -> Limits.require(bytes, DIRECTORY_BYTES, source, "bytes in its list of entries"));
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setCharset(names)
                    .get();
        } catch (BadInputException e) {
            channel.close();
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            channel.close();
            throw corrupt(e);
        }
        channel.endRationing();
        Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .forEach(entry -> entries.put(entry.getName(), entry));
    }

    public static boolean starts(String magic) {
        return magic.startsWith("PK\3\4") || magic.startsWith("PK\5\6");
    }

    /** Names that are not marked as UTF-8 are in the old DOS code page, or are UTF-8 all the same. */
    public static Zip open(Path file) throws IOException {
        Zip zip = new Zip(file, StandardCharsets.UTF_8);
        if (zip.entries.size() > Limits.ARCHIVE_ENTRIES) {
            zip.close();
            Limits.require(zip.entries.size(), Limits.ARCHIVE_ENTRIES, zip.source, "entries");
        }
        if (zip.names().stream().noneMatch(name -> name.contains("?") || name.contains("\uFFFD"))) {
            return zip;
        }
        zip.close();
        return new Zip(file, Charset.forName("IBM437"));
    }

    /** The paths of its files. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** The unpacked size that these files declare together; never so large as to overflow. */
    public long size(List<String> names) throws IOException {
        long bytes = 0;
        for (String name : names) {
            bytes += Math.min(Math.max(0, entry(name).getSize()), Limits.UNPACKED_BYTES + 1);
        }
        return bytes;
    }

    /** A file's content, unchecked: only {@link #copy} tests it. */
    public InputStream read(String name) throws IOException {
        ZipArchiveEntry entry = entry(name);
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new BadInputException(source + " is protected by a password. Unpack it, and give the files in it.");
        }
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        if (method == null || !READABLE.contains(method)) {
            throw new BadInputException(source + " is packed with a zip method that is not read ("
                    + (method == null ? entry.getMethod() : method) + "). Unpack it, and give the files in it.");
        }
        try {
            return zip.getInputStream(entry);
        } catch (IOException | IllegalArgumentException e) {
            throw corrupt(e);
        }
    }

    /** Stops at the size that the entry declares, so a false one cannot fill the disk. */
    public void copy(String name, OutputStream out, DoubleConsumer progress) throws IOException {
        ZipArchiveEntry entry = entry(name);
        CRC32 checksum = new CRC32();
        try (InputStream in = read(name)) {
            byte[] buffer = new byte[1 << 16];
            long written = 0;
            for (int read = unpack(in, buffer); read > 0; read = unpack(in, buffer)) {
                written += read;
                if (written > entry.getSize()) {
                    throw Damage.of(source, FileNames.base(name) + " in it is longer than it says");
                }
                out.write(buffer, 0, read);
                checksum.update(buffer, 0, read);
                progress.accept((double) written / entry.getSize());
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw Damage.of(source, FileNames.base(name) + " in it fails its checksum");
        }
    }

    /** Reads from a decompressor, whose failures are the archive's and not the disk's. */
    public static int unpack(InputStream in, byte[] buffer) throws ZipException {
        try {
            return in.read(buffer);
        } catch (IOException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw corrupt(e);
        }
    }

    static ZipException corrupt(Exception cause) {
        ZipException failure = new ZipException(cause.getMessage());
        failure.initCause(cause);
        return failure;
    }

    private ZipArchiveEntry entry(String name) throws ZipException {
        ZipArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw new ZipException("No entry " + name);
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
