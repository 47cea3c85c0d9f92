package org.bailiwick.server.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A lock between processes, which the system releases when its holder ends in any way. */
public final class FolderLock implements AutoCloseable {
    private final FileChannel channel;
    private boolean held;

    public FolderLock(Path folder, String name) throws IOException {
        channel = FileChannel.open(
                Files.createDirectories(folder).resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Takes the lock if it is free, and tells whether this object holds it. */
    public boolean take() throws IOException {
        try {
            held = held || channel.tryLock() != null;
            return held;
        } catch (OverlappingFileLockException heldElsewhereInThisProcess) {
            return false;
        }
    }

    boolean isHeld() {
        return held;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
