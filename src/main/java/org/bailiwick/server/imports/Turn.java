package org.bailiwick.server.imports;

import jakarta.persistence.LockModeType;
import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;

/** The subject of an import's job: one reading of its files, or the storing of one. */
record Turn(UUID id, int number) implements Serializable {
    static final String KIND = "import";

    static Turn parse(String subject) {
        int slash = subject.indexOf('/');
        return new Turn(UUID.fromString(subject.substring(0, slash)), Integer.parseInt(subject.substring(slash + 1)));
    }

    String subject() {
        return id + "/" + number;
    }

    /** The import, unless this turn has ended, a later one has begun, or it was cancelled. */
    Optional<ImportEntity> current(LockModeType lock) {
        return ImportEntity.<ImportEntity>findByIdOptional(id, lock)
                .filter(row -> row.turn == number && row.isWorking());
    }
}
