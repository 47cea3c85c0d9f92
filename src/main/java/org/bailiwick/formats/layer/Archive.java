package org.bailiwick.formats.layer;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bailiwick.formats.source.Damage;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Words;

/**
 * The one layer of a zip archive that is to be read, unpacked into a temporary folder until it is closed. Entries are
 * written under plain names made here, never under their own paths.
 */
public final class Archive implements Closeable {
    /** Extensions by how surely they mark the file that is meant, rather than a note beside it. */
    private static final List<Set<String>> MAIN_EXTENSIONS = List.of(
            Set.of("shp", "gpkg", "geojson", "topojson", "geojsonl"),
            Set.of("json", "graphml", "gml"),
            Set.of("csv", "tsv", "xlsx"));

    private static final int LONGEST_NAME = 150;

    private final String source;
    private final Reading reading;
    private final Path folder;
    private Path main;

    private Archive(String source, Reading reading) throws IOException {
        this.source = source;
        this.reading = reading;
        this.folder = Files.createTempDirectory("bailiwick-archive");
        this.main = folder;
    }

    /** @param dimension of the layer to prefer: 0 for points, 1 for lines, 2 for polygons */
    public static Archive unpack(Path file, Reading reading, int dimension) throws IOException {
        Archive archive = new Archive(String.valueOf(file.getFileName()), reading);
        try (ZipFile zip = open(file)) {
            archive.unpackLayer(zip, dimension);
            return archive;
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    /** The file to read. It is no archive itself. */
    public Path main() {
        return main;
    }

    /** How surely a name marks the main one of several files: 0 is surest. */
    public static int rank(String name) {
        return (int) MAIN_EXTENSIONS.stream()
                .takeWhile(extensions -> !extensions.contains(FileNames.extension(name)))
                .count();
    }

    static boolean isWorkbook(Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            return zip.getEntry("[Content_Types].xml") != null;
        }
    }

    /** Names that are not marked as UTF-8 are in the old DOS code page, or are UTF-8 all the same. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private void unpackLayer(ZipFile zip, int dimension) throws IOException {
        Limits.require(zip.size(), Limits.ARCHIVE_ENTRIES, source, "entries");
        List<ZipEntry> entries;
        try {
            entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !FileNames.base(entry.getName()).startsWith("."))
                    .map(ZipEntry.class::cast)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new ZipException(e.getMessage());
        }
        ZipEntry chosen = choose(zip, entries, dimension);
        boolean isShapefile = FileNames.extension(chosen.getName()).equals("shp");
        List<ZipEntry> parts = isShapefile
                ? entries.stream().filter(entry -> isPartOf(chosen, entry)).toList()
                : List.of(chosen);
        long bytes = 0;
        for (ZipEntry part : parts) {
            bytes += Math.min(Math.max(0, part.getSize()), Limits.UNPACKED_BYTES + 1);
        }
        Limits.require(bytes, Limits.UNPACKED_BYTES, source, "bytes when unpacked");
        for (ZipEntry part : parts) {
            copy(zip, part);
        }
        main = target(chosen);
        if (Format.of(main, reading) == Format.ARCHIVE) {
            throw new BadInputException(source + " holds another archive. Unpack it, and give the inner one.");
        }
    }

    private static boolean isPartOf(ZipEntry shp, ZipEntry entry) {
        return FileNames.stem(entry.getName()).equalsIgnoreCase(FileNames.stem(shp.getName()))
                && ShapefileReader.PARTS.contains(FileNames.extension(entry.getName()));
    }

    private ZipEntry choose(ZipFile zip, List<ZipEntry> entries, int dimension) throws IOException {
        int best =
                entries.stream().mapToInt(entry -> rank(entry.getName())).min().orElse(MAIN_EXTENSIONS.size());
        if (best == MAIN_EXTENSIONS.size()) {
            throw new BadInputException(source + " holds no shapefile (.shp), GeoJSON or GeoPackage"
                    + (entries.isEmpty()
                            ? ""
                            : ", only "
                                    + Words.list(entries.stream()
                                            .map(ZipEntry::getName)
                                            .toList()))
                    + ". Zip the map's own files; an archive inside an archive must be unpacked first.");
        }
        List<ZipEntry> mains =
                entries.stream().filter(entry -> rank(entry.getName()) == best).toList();
        if (mains.size() == 1) {
            return mains.get(0);
        }
        List<String> names = mains.stream()
                .map(entry -> FileNames.stem(FileNames.base(entry.getName())))
                .toList();
        if (Set.copyOf(names).size() < names.size()) {
            names = mains.stream().map(ZipEntry::getName).toList();
        }
        List<LayerChoice> layers = new ArrayList<>();
        for (int i = 0; i < mains.size(); i++) {
            try (InputStream content = zip.getInputStream(mains.get(i))) {
                boolean isShapefile =
                        FileNames.extension(mains.get(i).getName()).equals("shp");
                layers.add(new LayerChoice(names.get(i), isShapefile ? ShapefileReader.dimension(content) : dimension));
            }
        }
        return mains.get(names.indexOf(LayerChoice.choose(source, layers, dimension, reading)));
    }

    /** Stops at the size that the entry declares, so a false one cannot fill the disk. */
    private void copy(ZipFile zip, ZipEntry entry) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(target(entry))) {
            byte[] buffer = new byte[1 << 16];
            long written = 0;
            for (int read = in.read(buffer); read > 0 && written + read <= entry.getSize(); read = in.read(buffer)) {
                out.write(buffer, 0, read);
                checksum.update(buffer, 0, read);
                written += read;
                reading.monitor().at("Unpacking " + source, (double) written / entry.getSize());
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw Damage.of(source, FileNames.base(entry.getName()) + " in it fails its checksum");
        }
    }

    private Path target(ZipEntry entry) {
        String name = FileNames.base(entry.getName()).replaceAll("[^\\w .()+,-]", "_");
        return folder.resolve(name.substring(Math.max(0, name.length() - LONGEST_NAME)));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
