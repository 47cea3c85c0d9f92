package org.bailiwick.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real maps and networks that may not be redistributed. They live in {@code ../shared}, beside the project. */
public final class SharedData {
    private static final Path ROOT = Path.of("..", "shared");

    private SharedData() {}

    /** Without the folder the calling test is skipped with a notice, also under {@code CI=true}. */
    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        if (!Files.exists(path)) {
            Tools.skip(path + " is missing");
        }
        return path;
    }
}
