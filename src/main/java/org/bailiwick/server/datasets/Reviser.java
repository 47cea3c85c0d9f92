package org.bailiwick.server.datasets;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.bailiwick.formats.table.TableJoin;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.PlanScores;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Upload;

/** Makes new revisions. One stores only the columns and edges that it changes. */
@Singleton
@Transactional
class Reviser {
    private final Revisions revisions;
    private final DatasetReader reader;
    private final DatasetWriter writer;

    Reviser(Revisions revisions, DatasetReader reader, DatasetWriter writer) {
        this.revisions = revisions;
        this.reader = reader;
        this.writer = writer;
    }

    RevisionView revise(long id, RevisionRequest request, String author) {
        DatasetEntity head = DatasetEntity.require(id, LockModeType.PESSIMISTIC_WRITE);
        Refusal.unlessLatest(request.parent(), head.latestRevision, "revision");
        Revision parent = revisions.get(id, head.latestRevision);
        Dataset dataset = parent.dataset();
        RevisionEntity next = after(parent, Texts.message(request.message(), "Corrected"), author, List.of());
        List<List<String>> added = Objects.requireNonNullElse(request.addNeighbors(), List.of());
        List<List<String>> removed = Objects.requireNonNullElse(request.removeNeighbors(), List.of());
        if (!added.isEmpty() || !removed.isEmpty()) {
            next.edgeCount = new NeighborChanges(parent).apply(added, removed);
            EdgeEntity.flush();
            dataset = dataset.withEdges(reader.edges(next, dataset.size()).edges());
        } else if (request.population() == null) {
            throw new BadInputException(
                    "The revision changes nothing. Name a population, or neighbors to add or remove.");
        }
        if (request.population() != null) {
            String column =
                    dataset.requireColumn(request.population(), "population").name();
            dataset = dataset.withColumns(dataset.vertices().columns(), column);
        }
        return store(next, head, parent, dataset);
    }

    /** Adds a table's columns to the latest revision; with {@code preview}, only tells what that would give. */
    RevisionView join(long id, Upload upload, boolean preview, String author) {
        DatasetEntity head = DatasetEntity.require(id, preview ? LockModeType.NONE : LockModeType.PESSIMISTIC_WRITE);
        Revision parent = revisions.get(id, head.latestRevision);
        Path table = upload.mainFile();
        TableJoin.Joined joined = TableJoin.join(parent.dataset(), table, upload.options());
        Dataset dataset = joined.dataset();
        List<NoticeView> notices = NoticeView.of(joined.notices(), dataset, revisions.shapes(id));
        RevisionEntity next =
                after(parent, Texts.message(upload.field("message"), "Joined " + table.getFileName()), author, notices);
        if (!preview) {
            return store(next, head, parent, dataset);
        }
        return new RevisionView(
                next.number,
                next.message,
                author,
                next.createdAt,
                dataset.graph().edgeCount(),
                Population.of(dataset),
                PlanScores.countyColumn(dataset).map(Column::name).orElse(null),
                dataset.vertices().columns().stream().map(ColumnSummary::of).toList(),
                notices,
                RevisionView.of(RevisionEntity.require(id, parent.number())).map(),
                joined.roles());
    }

    private static RevisionEntity after(Revision parent, String message, String author, List<NoticeView> notices) {
        RevisionEntity next = new RevisionEntity();
        next.datasetId = parent.datasetId();
        next.number = parent.number() + 1;
        next.message = message;
        next.author = author;
        next.lengthUnit = parent.dataset().edges().lengthUnit();
        next.notices = Json.write(notices);
        return next;
    }

    private RevisionView store(RevisionEntity next, DatasetEntity head, Revision parent, Dataset dataset) {
        List<ColumnEntity> stored = RevisionEntity.require(head.id, parent.number()).columns;
        for (Column column : dataset.vertices().columns()) {
            int position = parent.dataset().vertices().columns().indexOf(column);
            next.columns.add(position >= 0 ? stored.get(position) : writer.storeColumn(head.id, column));
        }
        writer.complete(next, head, dataset);
        return RevisionView.of(next);
    }
}
