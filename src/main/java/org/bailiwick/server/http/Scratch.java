package org.bailiwick.server.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.bailiwick.Internal;

/** A folder that closing deletes. */
@Internal
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch temporary() {
        try {
            return new Scratch(Files.createTempDirectory("bailiwick-files"));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}
