package org.bailiwick.server.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Clears away what a killed Bailiwick left of its embedded database. The caller holds the data folder's lock. */
final class StaleProcessCleanup {
    private StaleProcessCleanup() {}

    /** PostgreSQL outlives the process that started it, and would keep a new one from starting. */
    static void stop(Path cluster, Duration patience) throws IOException {
        Optional<ProcessHandle> orphan = postmaster(cluster);
        if (orphan.isPresent()) {
            orphan.get().destroy();
            // A polite stop waits for every session, and one may still be busy with the dead client's last query.
            orphan.get().children().forEach(ProcessHandle::destroy);
            awaitRemoval(cluster.resolve("postmaster.pid"), orphan.get(), patience);
        }
    }

    /** The process that runs the cluster, if there is one. */
    static Optional<ProcessHandle> postmaster(Path cluster) throws IOException {
        try {
            return Files.readAllLines(cluster.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1).stream()
                    .limit(1)
                    .filter(line -> line.matches("\\d{1,18}"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                    // After a reboot the number may belong to any other process.
                    .filter(process -> process.info().commandLine().orElse("").contains(cluster.toString()))
                    .findFirst();
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    /** Watches the pid file too, since an orphan that nobody reaps counts as alive for ever. */
    private static void awaitRemoval(Path pidFile, ProcessHandle orphan, Duration patience) throws IOException {
        Instant deadline = Instant.now().plus(patience);
        while (Files.exists(pidFile) && orphan.isAlive()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IOException("PostgreSQL (process " + orphan.pid()
                        + ") is left from an earlier start and does not stop. End it, then start again.");
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
