package org.bailiwick.server.imports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Monitor;
import org.bailiwick.server.datasets.DatasetWriter;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Scratch;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.imports.ImportView.Preview;
import org.bailiwick.server.imports.ImportView.State;
import org.bailiwick.server.jobs.process.Control;
import org.jspecify.annotations.Nullable;

/** Reads an import's files in a job process, for a preview or to store them. */
@Singleton
class ImportReader {
    private record Stage(String name, @Nullable Double fraction) {}

    private final ImportFiles files;
    private final DatasetWriter writer;

    /** The same process mostly stores what it has just read. Another reads the files again, with the same result. */
    private final Cache<Turn, Imported> lastRead =
            Caffeine.newBuilder().softValues().build();

    ImportReader(ImportFiles files, DatasetWriter writer) {
        this.files = files;
        this.writer = writer;
    }

    /** False if the turn is over before its work is. */
    boolean take(Turn turn, String author, Control control) {
        Optional<ImportEntity> current = QuarkusTransaction.requiringNew().call(() -> turn.current(LockModeType.NONE));
        try (Scratch scratch = Scratch.temporary()) {
            ImportEntity row = current.orElseThrow(CancellationException::new);
            Monitor monitor = monitor(turn, control);
            Imported imported = read(row, scratch.folder(), monitor);
            if (row.state == State.STORING) {
                store(turn, row, imported, author, monitor);
            } else {
                show(turn, imported, scratch.folder().resolve(Drawing.PATH));
            }
            return true;
        } catch (CancellationException over) {
            return false;
        }
    }

    private Imported read(ImportEntity row, Path folder, Monitor monitor) {
        Imported known = lastRead.getIfPresent(new Turn(row.id, row.reading));
        lastRead.invalidateAll();
        if (known != null) {
            return known;
        }
        monitor.at("Starting", Double.NaN);
        row.contents().paths().forEach(path -> files.get(row.id, path, folder.resolve(path)));
        Upload upload = row.contents().in(folder);
        return Importer.read(upload.mainFile(), upload.options(), monitor);
    }

    private void show(Turn turn, Imported imported, Path drawing) {
        String preview = Json.write(Preview.of(imported, turn.id(), turn.number()));
        Drawing.write(imported.dataset(), imported.shapes(), drawing);
        lastRead.put(turn, imported);
        QuarkusTransaction.requiringNew().run(() -> {
            ImportEntity row = lock(turn);
            files.put(row.id, Drawing.PATH, drawing);
            row.preview = preview;
            row.enter(State.READY);
        });
    }

    private void store(Turn turn, ImportEntity asked, Imported imported, String author, Monitor monitor) {
        QuarkusTransaction.requiringNew().run(() -> {
            long dataset = writer.store(
                    imported, asked.name, String.join(", ", asked.contents().fileNames()), author, monitor);
            ImportEntity row = lock(turn);
            files.deleteAll(row.id);
            row.datasetId = dataset;
            row.enter(State.STORED);
        });
    }

    private static ImportEntity lock(Turn turn) {
        return turn.current(LockModeType.PESSIMISTIC_WRITE).orElseThrow(CancellationException::new);
    }

    private static Monitor monitor(Turn turn, Control control) {
        AtomicReference<Stage> latest = new AtomicReference<>(new Stage("Starting", null));
        control.keepReporting(() -> QuarkusTransaction.requiringNew()
                .run(() -> turn.current(LockModeType.PESSIMISTIC_WRITE).ifPresent(row -> {
                    Stage stage = Objects.requireNonNull(latest.get());
                    row.stage = stage.name();
                    row.fraction = stage.fraction();
                })));
        return (stage, fraction) -> {
            if (control.isStopped()) {
                throw new CancellationException();
            }
            latest.set(new Stage(stage, Double.isNaN(fraction) ? null : fraction));
        };
    }
}
