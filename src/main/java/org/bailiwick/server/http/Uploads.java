package org.bailiwick.server.http;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Keeps uploads while they are being read. */
@Singleton
public class Uploads {
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private final Path root;

    Uploads(@ConfigProperty(name = "bailiwick.uploads") String root) {
        this.root = Path.of(root);
    }

    /** Takes in a form with files, reading options and the named other fields. The caller closes it. */
    public Upload receive(@Nullable MultipartFormDataInput form, String... fields) {
        return receive(form, Set.of(), fields);
    }

    /** The same, where the route takes further files, each in a part of its own name. */
    public Upload receive(@Nullable MultipartFormDataInput form, Set<String> sideFiles, String... fields) {
        Upload upload = new Upload(root.resolve(UUID.randomUUID().toString()), Set.of(fields), sideFiles);
        try {
            upload.add(form);
            return upload;
        } catch (RuntimeException refused) {
            upload.close();
            throw refused;
        }
    }

    /** A killed server leaves its uploads behind. Recent ones may belong to another server that shares the folder. */
    void sweep(@Observes StartupEvent event) throws IOException {
        try (Stream<Path> entries = Files.list(Files.createDirectories(root))) {
            entries.map(Path::toFile)
                    .filter(file -> file.lastModified() < System.currentTimeMillis() - ABANDONED_AFTER.toMillis())
                    .forEach(FileUtils::deleteQuietly);
        }
    }
}
