package org.bailiwick.server.imports;

import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.model.Monitor;
import org.bailiwick.server.datasets.DatasetWriter;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.RefusedUploads;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.imports.ImportView.Preview;
import org.bailiwick.server.imports.ImportView.State;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** One upload on its way to a dataset. Each piece of work has a turn, and stops as soon as a later turn has begun. */
final class ImportJob {
    private final UUID id = UUID.randomUUID();
    private final Upload upload;
    private final String sender;
    private final Executor executor;
    private String name;
    private int turn;
    private State state = State.READING;
    private String stage = "";
    private double fraction = Double.NaN;
    private @Nullable Imported imported;
    private @Nullable Preview preview;
    private @Nullable ProblemDetails problem;
    private @Nullable Long dataset;

    ImportJob(Upload upload, String sender, Executor executor) {
        this.sender = sender;
        this.upload = upload;
        this.executor = executor;
        this.name = upload.name("dataset");
    }

    UUID id() {
        return id;
    }

    synchronized ImportView view() {
        return new ImportView(
                id,
                name,
                upload.fileNames(),
                state,
                stage,
                Double.isNaN(fraction) ? null : fraction,
                Upload.shown(upload.options()),
                problem,
                preview,
                dataset);
    }

    synchronized boolean isWorking() {
        return state == State.READING || state == State.STORING;
    }

    /** Differs for each reading of the files. */
    synchronized String tileSource() {
        return id + "/" + turn;
    }

    synchronized Imported imported() {
        if (imported == null) {
            throw Refusal.conflict(
                    state == State.STORED ? "The import is stored already." : "The import has no preview yet.");
        }
        return imported;
    }

    synchronized void change(@Nullable MultipartFormDataInput form) {
        if (state == State.STORING || state == State.STORED) {
            throw Refusal.conflict(
                    "The import is being stored, or has been. Upload the files again to read them otherwise.");
        }
        upload.add(form);
        name = upload.name("dataset");
        read();
    }

    synchronized void read() {
        imported = null;
        preview = null;
        begin(State.READING, mine -> {
            Imported read = Importer.read(upload.mainFile(), upload.options(), monitor(mine));
            Preview shown = Preview.of(read, id, mine);
            end(mine, State.READY, () -> {
                imported = read;
                preview = shown;
            });
        });
    }

    synchronized void store(DatasetWriter writer, @Nullable String newName, String author) {
        Imported read = imported();
        if (state == State.STORING) {
            throw Refusal.conflict("The import is being stored already.");
        }
        String chosen = newName == null ? name : Texts.name(newName, "dataset");
        name = chosen;
        begin(State.STORING, mine -> {
            long stored = writer.store(read, chosen, String.join(", ", upload.fileNames()), author, monitor(mine));
            upload.close();
            end(mine, State.STORED, () -> {
                dataset = stored;
                imported = null;
            });
        });
    }

    /** Stops the work, which then stores nothing, and deletes the files. */
    synchronized void cancel() {
        turn++;
        imported = null;
        upload.close();
    }

    private void begin(State working, IntConsumer work) {
        int mine = ++turn;
        state = working;
        stage = "Waiting";
        fraction = Double.NaN;
        problem = null;
        executor.execute(() -> {
            try {
                monitor(mine).at("Starting", Double.NaN);
                work.accept(mine);
            } catch (RuntimeException | Error failure) {
                end(mine, State.FAILED, () -> {
                    ProblemDetails refusal = ProblemDetails.of(failure);
                    RefusedUploads.log(
                            String.join(", ", upload.fileNames()), sender, refusal.status(), refusal.detail());
                    problem = refusal;
                });
            }
        });
    }

    private synchronized void end(int mine, State ended, Runnable record) {
        if (mine == turn) {
            state = ended;
            stage = "";
            fraction = Double.NaN;
            record.run();
        }
    }

    private Monitor monitor(int mine) {
        return (newStage, newFraction) -> {
            synchronized (this) {
                if (mine != turn) {
                    throw new CancellationException();
                }
                stage = newStage;
                fraction = newFraction;
            }
        };
    }
}
