package org.bailiwick.formats.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.model.Monitor;

/** One file compressed with gzip, bzip2 or xz. */
public final class Compression {
    private static final Pattern MAGIC = Pattern.compile("\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ");
    /** Four times what xz needs at its highest level. */
    private static final int MEMORY_KILOBYTES = 1 << 18;

    private Compression() {}

    public static boolean starts(String magic) {
        return MAGIC.matcher(magic).lookingAt();
    }

    /** The name of the file inside. */
    public static String innerName(String name) {
        return name.replaceFirst("(?i)(?<=.)\\.(gz|gzip|bz2|xz)$", "");
    }

    /** These formats declare no size, so the content is held to the limit of a plain file as it comes. */
    public static void unpack(Path file, Path target, Monitor monitor) throws IOException {
        unpack(file, target, monitor, false);
    }

    /** @param isTable whether the lower limit of tables and networks applies */
    public static void unpack(Path file, Path target, Monitor monitor, boolean isTable) throws IOException {
        String source = String.valueOf(file.getFileName());
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
                InputStream in = decompressor(packed);
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[1 << 16];
            long written = 0;
            for (int read = Zip.unpack(in, buffer); read > 0; read = Zip.unpack(in, buffer)) {
                written += read;
                Limits.require(written, Limits.FILE_BYTES, source, "bytes when unpacked");
                if (isTable) {
                    Limits.requireTableSize(written, innerName(source));
                }
                out.write(buffer, 0, read);
                monitor.at("Unpacking " + source, Double.NaN);
            }
        }
    }

    private static InputStream decompressor(InputStream packed) throws ZipException {
        try {
            return new CompressorStreamFactory(true, MEMORY_KILOBYTES).createCompressorInputStream(packed);
        } catch (CompressorException e) {
            throw Zip.corrupt(e);
        }
    }
}
