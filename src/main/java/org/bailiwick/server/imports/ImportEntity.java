package org.bailiwick.server.imports;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.bailiwick.Internal;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.imports.ImportView.State;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** One upload on its way to a dataset. Each piece of work has a turn, and may write only until a later turn has begun. */
@Entity
@Internal
@Table(name = "imports")
public class ImportEntity extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public String author;

    /** Who last asked for a reading, and from where. */
    public String sender;

    public String name;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String upload;

    @Enumerated(EnumType.STRING)
    State state = State.READING;

    public int turn;

    /** The turn that read the preview. */
    public int reading;

    public String stage = "";
    public @Nullable Double fraction;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String problem;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String preview;

    public @Nullable Long datasetId;
    public Instant touchedAt = Instant.now();

    Upload.Contents contents() {
        return Json.read(upload, Upload.Contents.class);
    }

    boolean isWorking() {
        return state == State.READING || state == State.STORING;
    }

    void enter(State next) {
        state = next;
        stage = isWorking() ? "Waiting" : "";
        fraction = null;
        problem = null;
        touchedAt = Instant.now();
    }
}
