package org.bailiwick.server.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * Where PostgreSQL's programs are unpacked. The library opens its working folder to all users for writing, so that lies
 * inside one that only the owner can enter.
 */
final class ProgramFolder {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private ProgramFolder() {}

    /** Gives the library's working folder. Programs in a folder that others could enter are thrown away, not trusted. */
    static Path prepare(Path home) throws IOException {
        Path bin = home.resolve("bin");
        if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            if (Files.exists(bin) && !OWNER_ONLY.containsAll(Files.getPosixFilePermissions(bin))) {
                discard(bin);
            }
            Files.createDirectories(bin, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        }
        return bin.resolve("unpacked");
    }

    /** Takes back what the library has opened. */
    static void restrict(Path working) throws IOException {
        if (Files.exists(working)
                && working.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(working, OWNER_ONLY);
        }
    }

    /** It is renamed first, since what another user has put there may not be ours to delete. */
    private static void discard(Path bin) throws IOException {
        Path aside = Files.move(bin, bin.resolveSibling("bin.discarded-" + UUID.randomUUID()));
        if (!Files.isSymbolicLink(aside)) {
            restrict(aside);
        }
        try {
            StaleProcessCleanup.delete(aside);
        } catch (IOException | UncheckedIOException foreign) {
            Logger.getLogger(ProgramFolder.class)
                    .warnf("Nothing runs from %s any more, but it could not be deleted: %s", aside, foreign);
        }
    }
}
