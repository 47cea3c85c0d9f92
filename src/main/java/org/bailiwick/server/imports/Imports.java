package org.bailiwick.server.imports;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Scratch;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.http.Uploads;
import org.bailiwick.server.imports.ImportView.State;
import org.bailiwick.server.jobs.Jobs;
import org.bailiwick.server.jobs.Lane;
import org.bailiwick.server.tiles.Tiles;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Accepts, shows and cancels imports, and queues their work. */
@Singleton
@Transactional
class Imports {
    private static final int MOST_OPEN_EACH = 16;
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);
    private static final Duration TOUCHING = Duration.ofMinutes(1);

    private final Jobs jobs;
    private final ImportFiles files;
    private final Uploads uploads;

    Imports(Jobs jobs, ImportFiles files, Uploads uploads) {
        this.jobs = jobs;
        this.files = files;
        this.uploads = uploads;
    }

    ImportView start(Upload upload, String author, String sender) {
        makeRoom(author);
        ImportEntity row = new ImportEntity();
        row.author = author;
        read(row, upload, author, sender);
        return ImportView.of(row);
    }

    ImportView get(UUID id) {
        ImportEntity row = require(id, LockModeType.NONE);
        if (!row.isWorking() && row.touchedAt.isBefore(Instant.now().minus(TOUCHING))) {
            ImportEntity.update("touchedAt = ?1 where id = ?2", Instant.now(), id);
        }
        return ImportView.of(row);
    }

    ImportView change(UUID id, @Nullable MultipartFormDataInput form, String author, String sender) {
        ImportEntity row = require(id, LockModeType.PESSIMISTIC_WRITE);
        if (row.state == State.STORING || row.state == State.STORED) {
            throw Refusal.conflict(
                    "The import is being stored, or has been. Upload the files again to read them otherwise.");
        }
        try (Upload upload = row.contents().in(uploads.newFolder())) {
            upload.add(form);
            read(row, upload, author, sender);
        }
        return ImportView.of(row);
    }

    ImportView store(UUID id, @Nullable String name, String author) {
        ImportEntity row = previewed(require(id, LockModeType.PESSIMISTIC_WRITE));
        if (row.state == State.STORING) {
            throw Refusal.conflict("The import is being stored already.");
        }
        row.name = name == null ? row.name : Texts.name(name, "dataset");
        begin(row, State.STORING, author);
        return ImportView.of(row);
    }

    /** Stops the work, which then stores nothing, and deletes the files. */
    void cancel(UUID id) {
        drop(require(id, LockModeType.PESSIMISTIC_WRITE));
    }

    /** Names the present preview, and differs for each reading of the files. */
    String tileSource(UUID id) {
        return id + "/" + previewed(require(id, LockModeType.NONE)).reading;
    }

    Tiles tiles(UUID id) {
        try (Scratch scratch = new Scratch(uploads.newFolder())) {
            Path file = scratch.folder().resolve(Drawing.PATH);
            files.get(id, Drawing.PATH, file);
            return Drawing.read(file);
        }
    }

    void dropAbandoned() {
        ImportEntity.delete(
                "touchedAt < ?1 and state not in ?2",
                Instant.now().minus(ABANDONED_AFTER),
                List.of(State.READING, State.STORING));
    }

    private void read(ImportEntity row, Upload upload, String author, String sender) {
        row.name = upload.name("dataset");
        row.upload = Json.write(upload.contents());
        row.sender = sender;
        row.preview = null;
        begin(row, State.READING, author);
        row.reading = row.turn;
        row.persistAndFlush();
        for (String path : upload.contents().paths()) {
            if (Files.exists(upload.folder().resolve(path))) {
                files.put(row.id, path, upload.folder().resolve(path));
            }
        }
    }

    private void begin(ImportEntity row, State working, String author) {
        jobs.stop(Turn.KIND, new Turn(row.id, row.turn).subject());
        row.turn++;
        row.enter(working);
        jobs.add(Turn.KIND, new Turn(row.id, row.turn).subject(), Lane.IMPORT, author);
    }

    private void drop(ImportEntity row) {
        jobs.stop(Turn.KIND, new Turn(row.id, row.turn).subject());
        row.delete();
    }

    /** Drops the author's idle import that has been left alone the longest. */
    private void makeRoom(String author) {
        if (ImportEntity.count("author", author) >= MOST_OPEN_EACH) {
            drop(ImportEntity.<ImportEntity>list("author = ?1 order by touchedAt", author).stream()
                    .filter(row -> !row.isWorking())
                    .findFirst()
                    .orElseThrow(() -> Refusal.busy(
                            MOST_OPEN_EACH + " of your imports are being read. Try again when one has ended.")));
        }
    }

    private static ImportEntity previewed(ImportEntity row) {
        if (row.preview == null || row.state == State.STORED) {
            throw Refusal.conflict(
                    row.state == State.STORED ? "The import is stored already." : "The import has no preview yet.");
        }
        return row;
    }

    private static ImportEntity require(UUID id, LockModeType lock) {
        return ImportEntity.<ImportEntity>findByIdOptional(id, lock)
                .orElseThrow(() -> Refusal.notFound("import " + id + ". One that is left alone ends after an hour"));
    }
}
