package org.bailiwick.server.examples;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.FileUtils;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.model.Monitor;
import org.bailiwick.server.datasets.DatasetWriter;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.plans.Plans;
import org.bailiwick.server.runs.RunRequest;
import org.bailiwick.server.runs.Runs;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Stores the examples that examples/examples.json lists, each with a run, in the background of the first start. */
@Singleton
class Examples {
    private static final Logger LOG = Logger.getLogger(Examples.class);
    private static final String AUTHOR = "Bailiwick";

    private final DatasetWriter datasets;
    private final Plans plans;
    private final Runs runs;
    private final EntityManager entities;
    private final boolean enabled;

    record Example(String file, String name, String source, String plan, RunRequest run) {}

    Examples(
            DatasetWriter datasets,
            Plans plans,
            Runs runs,
            EntityManager entities,
            @ConfigProperty(name = "bailiwick.examples") boolean enabled) {
        this.datasets = datasets;
        this.plans = plans;
        this.runs = runs;
        this.entities = entities;
        this.enabled = enabled;
    }

    void start(@Observes StartupEvent event) {
        if (enabled) {
            Thread thread = new Thread(this::storeAll, "examples");
            thread.setDaemon(true);
            thread.start();
        }
    }

    void storeAll() {
        for (Example example :
                Json.read(new String(resource("examples.json"), StandardCharsets.UTF_8), Example[].class)) {
            try {
                storeOnce(example);
            } catch (RuntimeException failure) {
                LOG.warnf(
                        "The example %s was not stored, and will be tried at the next start: %s",
                        example.name(), failure);
            }
        }
    }

    /** The row in examples commits with the example, and holds off a second server that starts at the same time. */
    @Transactional
    void storeOnce(Example example) {
        int claimed = entities.createNativeQuery("INSERT INTO examples VALUES (?1) ON CONFLICT DO NOTHING")
                .setParameter(1, example.file())
                .executeUpdate();
        if (claimed == 1) {
            long dataset = datasets.store(read(example.file()), example.name(), example.source(), AUTHOR, Monitor.NONE);
            runs.submit(plans.create(dataset, example.plan(), null, AUTHOR).id(), example.run(), AUTHOR);
        }
    }

    private static Imported read(String name) {
        try {
            Path folder = Files.createTempDirectory("bailiwick-example");
            try {
                return Importer.read(Files.write(folder.resolve(name), resource(name)), ReadOptions.NONE, Monitor.NONE);
            } finally {
                FileUtils.deleteQuietly(folder.toFile());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream("/examples/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
