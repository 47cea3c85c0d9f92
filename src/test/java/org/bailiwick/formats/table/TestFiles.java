package org.bailiwick.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;

/** Small files for the tests of readers. */
public final class TestFiles {
    private TestFiles() {}

    public static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Imported load(Path file, ReadOptions options) {
        return Importer.read(file, options, Monitor.NONE);
    }

    public static Imported backbone(Path folder) {
        try (InputStream in = TestFiles.class.getResourceAsStream("/examples/backbone.graphml")) {
            return load(write(folder, "backbone.graphml", in.readAllBytes()), ReadOptions.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A map of squares of 0.01°, row by row from 10° E, 50° N. Unit {@code i} has the id 001 + i and 100 people. */
    public static Imported squares(Path folder, int width, int height) {
        String features = IntStream.range(0, width * height)
                .mapToObj(i -> {
                    double west = 10 + i % width / 100.0;
                    double south = 50 + i / width / 100.0;
                    return String.format(Locale.ROOT, """
                            {"type":"Feature","properties":{"id":"%1$03d","name":"Ward %1$d","pop":100},"geometry":{"type":"Polygon",
                            "coordinates":[[[%2$.2f,%3$.2f],[%4$.2f,%3$.2f],[%4$.2f,%5$.2f],[%2$.2f,%5$.2f],[%2$.2f,%3$.2f]]]}}""", i + 1, west, south, west + 0.01, south + 0.01);
                })
                .collect(Collectors.joining(","));
        return load(
                write(folder, "squares.geojson", "{\"type\":\"FeatureCollection\",\"features\":[" + features + "]}"),
                ReadOptions.NONE);
    }

    public static String text(List<Notice> notices) {
        return notices.stream().map(Notice::text).collect(Collectors.joining("\n"));
    }
}
