package org.bailiwick.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOption;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.graph.Graph;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;

/** Writes and reads the map files of tests. */
final class MapFiles {
    static final Path SAMPLES = Path.of("src", "test", "resources", "maps");

    private MapFiles() {}

    static Imported read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    static Imported read(Path file, ReadOptions options) {
        return Importer.read(file, options, Monitor.NONE);
    }

    static BadInputException refusal(Path file, ReadOptions options) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> read(file, options));
        assertThat(refusal).as("the refusal of %s", file).isNotNull();
        return refusal;
    }

    static ReadOptions option(ReadOption option, Object value) {
        return ReadOptions.NONE.with(option, value.toString());
    }

    /** The neighbor pairs as "a-b", sorted. */
    static List<String> pairs(Dataset map) {
        Graph graph = map.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> Stream.of(map.id(graph.from(e)), map.id(graph.to(e)))
                        .sorted()
                        .collect(Collectors.joining("-")))
                .sorted()
                .toList();
    }

    static String notices(Imported imported) {
        return imported.notices().stream().map(Notice::text).collect(Collectors.joining("\n"));
    }

    /** A row of squares, one for each set of properties, which are written with single quotes. */
    static String squares(String... properties) {
        return IntStream.range(0, properties.length)
                .mapToObj(i -> ("{'type':'Feature','properties':{%1$s},'geometry':{'type':'Polygon','coordinates':"
                                + "[[[%2$s,0],[%3$s,0],[%3$s,1],[%2$s,1],[%2$s,0]]]}}")
                        .formatted(properties[i], i, i + 1))
                .collect(Collectors.joining(",\n", "{'type':'FeatureCollection','features':[\n", "]}"))
                .replace('\'', '"');
    }

    static Map<String, byte[]> unzip(String sample) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(SAMPLES.resolve(sample)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    static void write(Path folder, Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
