package org.bailiwick.formats.layer;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bailiwick.formats.archive.Compression;
import org.bailiwick.formats.archive.FileNames;
import org.bailiwick.formats.archive.Scratch;
import org.bailiwick.formats.archive.Zip;
import org.bailiwick.formats.source.Limits;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.BadInputException.Question;
import org.bailiwick.model.Notice;
import org.bailiwick.model.Words;

/**
 * The one layer or table of an archive that is to be read, unpacked into a temporary folder until it is closed. Entries
 * are written under plain names made here, never under their own paths.
 */
public final class Archive implements Closeable {
    private static final String KMZ_DOCUMENT = "doc.kml";
    private static final int LONGEST_INDEX = 1 << 20;

    private final Scratch scratch;
    private final Path main;

    @FunctionalInterface
    private interface Choice {
        String of(Zip zip) throws IOException;
    }

    private Archive(Scratch scratch, Path main) {
        this.scratch = scratch;
        this.main = main;
    }

    /** @param dimension of the layer to prefer: 0 for points, 1 for lines, 2 for polygons */
    public static Archive unpack(Path file, Reading reading, int dimension) throws IOException {
        return unpackChosen(file, reading, zip -> chooseLayer(name(file), zip, dimension, reading));
    }

    /** Unpacks the archive's only table, or the one that the layer option names. */
    public static Archive unpackTable(Path file, Reading reading) throws IOException {
        return unpackChosen(file, reading, zip -> chooseTable(name(file), zip, reading));
    }

    /** The file to read. It is no archive itself. */
    public Path main() {
        return main;
    }

    /** How surely a name marks the main one of several files: 0 is surest. */
    public static int rank(String name) {
        return ArchiveEntries.rank(Compression.innerName(name));
    }

    /** The names of the files that could be the map; empty when there is no choice. */
    static List<String> choices(Path file) throws IOException {
        List<String> mains = mains(file);
        return mains.size() > 1 ? ArchiveEntries.labels(mains) : List.of();
    }

    /** Unpacks only where the names leave it open. */
    static boolean holdsLayer(Path file, Reading reading) throws IOException {
        String first = mains(file).get(0);
        if (rank(first) == ArchiveEntries.LAYER) {
            return true;
        }
        if (List.of("csv", "tsv", "xlsx", "dbf", "pl").contains(FileNames.extension(first))) {
            return false;
        }
        try (Archive archive = unpackChosen(file, reading, zip -> first)) {
            return Format.of(archive.main, reading).isLayer();
        }
    }

    private static List<String> mains(Path file) throws IOException {
        if (Compression.starts(Format.magic(file))) {
            return List.of(Compression.innerName(name(file)));
        }
        try (Zip zip = Zip.open(file)) {
            return mains(name(file), zip);
        }
    }

    /** The document of a KMZ may be only an index that links to the layers beside it. */
    private static List<String> mains(String source, Zip zip) throws IOException {
        List<String> mains = new ArrayList<>(ArchiveEntries.mains(source, zip.names()));
        List<String> pages = rank(mains.get(0)) == ArchiveEntries.LAYER ? List.of() : ApiPages.in(zip, mains);
        // The first page stands for all.
        mains.removeAll(Set.copyOf(pages.subList(Math.min(1, pages.size()), pages.size())));
        if (mains.size() > 1 && mains.contains(KMZ_DOCUMENT)) {
            try (InputStream content = zip.read(KMZ_DOCUMENT)) {
                String start = new String(content.readNBytes(LONGEST_INDEX), StandardCharsets.ISO_8859_1);
                if (start.contains("NetworkLink") && !start.contains("Placemark")) {
                    mains.remove(KMZ_DOCUMENT);
                }
            }
        }
        return mains;
    }

    private static Archive unpackChosen(Path file, Reading reading, Choice choice) throws IOException {
        Scratch scratch = new Scratch();
        try {
            Path main = scratch.file(Compression.innerName(name(file)));
            if (Compression.starts(Format.magic(file))) {
                Compression.unpack(file, main, reading.monitor(), ArchiveEntries.isTableOrNetwork(name(main)));
            } else {
                main = unzip(file, scratch, reading, choice);
            }
            if (Format.of(main, reading) == Format.ARCHIVE) {
                throw new BadInputException(name(file) + " holds another archive. Unpack it, and give the inner one.");
            }
            return new Archive(scratch, main);
        } catch (IOException | RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    private static Path unzip(Path file, Scratch scratch, Reading reading, Choice choice) throws IOException {
        String stage = "Unpacking " + name(file);
        try (Zip zip = Zip.open(file)) {
            String chosen = choice.of(zip);
            boolean isPage = !ApiPages.in(zip, List.of(chosen)).isEmpty();
            List<String> parts = isPage
                    ? ApiPages.in(zip, ArchiveEntries.withSameEnding(chosen, zip.names()))
                    : ArchiveEntries.parts(chosen, zip.names());
            Limits.require(zip.size(parts), Limits.UNPACKED_BYTES, name(file), "bytes when unpacked");
            if (ArchiveEntries.isTableOrNetwork(chosen)) {
                Limits.requireTableSize(zip.size(List.of(chosen)), FileNames.base(chosen));
            }
            // Every KMZ calls its document doc.kml, which would tell the user nothing in a message.
            Path main = scratch.file(chosen.equals(KMZ_DOCUMENT) ? name(file) : chosen);
            Set<Path> taken = new HashSet<>(Set.of(main));
            for (String part : parts) {
                Path target = part.equals(chosen) ? main : scratch.file(part);
                // Pages in different folders may have the same name.
                if (isPage && !part.equals(chosen) && !taken.add(target)) {
                    target = scratch.file(FileNames.stem(part) + " (" + parts.indexOf(part) + ")"
                            + part.substring(FileNames.stem(part).length()));
                }
                try (OutputStream out = Files.newOutputStream(target)) {
                    zip.copy(part, out, fraction -> reading.monitor().at(stage, fraction));
                }
            }
            return main;
        }
    }

    private static String chooseLayer(String source, Zip zip, int dimension, Reading reading) throws IOException {
        List<String> mains = mains(source, zip);
        if (mains.size() == 1) {
            return mains.get(0);
        }
        List<String> labels = ArchiveEntries.labels(mains);
        List<LayerChoice> layers = new ArrayList<>();
        for (int i = 0; i < mains.size(); i++) {
            try (InputStream content = zip.read(mains.get(i))) {
                boolean isShapefile = FileNames.extension(mains.get(i)).equals("shp");
                layers.add(
                        new LayerChoice(labels.get(i), isShapefile ? ShapefileReader.dimension(content) : dimension));
            }
        }
        return mains.get(labels.indexOf(LayerChoice.choose(source, layers, dimension, reading)));
    }

    private static String chooseTable(String source, Zip zip, Reading reading) {
        List<String> tables = ArchiveEntries.tables(source, zip.names());
        List<String> labels = ArchiveEntries.labels(tables);
        String given = reading.options().get(ReadOption.LAYER).orElse("");
        for (String entry : zip.names()) {
            int index = tables.indexOf(entry);
            if (given.equalsIgnoreCase(FileNames.base(entry))
                    || (index >= 0 && given.equalsIgnoreCase(labels.get(index)))) {
                return entry;
            }
        }
        if (tables.size() > 1) {
            throw new BadInputException(
                    source + " holds several tables. Choose from " + Words.list(labels)
                            + ", or unpack the one you need.",
                    new Question(ReadOption.LAYER.key(), labels));
        }
        if (ArchiveEntries.parts(tables.get(0), zip.names()).size()
                < zip.names().size()) {
            reading.notice(
                    Notice.Kind.ASSUMED,
                    "Of the files in " + source + ", " + FileNames.base(tables.get(0)) + " was read.");
        }
        return tables.get(0);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
