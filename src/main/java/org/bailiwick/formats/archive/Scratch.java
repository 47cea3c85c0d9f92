package org.bailiwick.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder of files with plain names, deleted when it is closed. */
public final class Scratch implements Closeable {
    private static final int LONGEST_NAME = 150;

    private final Path folder;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("bailiwick-archive");
    }

    /** Where a file of this name goes, whatever folders the name has. */
    public Path file(String path) {
        String name = FileNames.base(path).replaceAll("[^\\w .()+,-]|^\\.", "_");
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
