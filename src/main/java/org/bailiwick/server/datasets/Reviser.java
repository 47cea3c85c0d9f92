package org.bailiwick.server.datasets;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bailiwick.formats.Importer;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.table.TableJoin;
import org.bailiwick.geo.overlay.Crosswalk;
import org.bailiwick.geo.overlay.Geography;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FilledRole;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.PlanScores;
import org.bailiwick.model.Words;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.networks.NetworkEdit;
import org.bailiwick.server.networks.NetworkEditor;
import org.bailiwick.server.networks.NewerFile;
import org.bailiwick.server.networks.RevisedNetwork;
import org.jspecify.annotations.Nullable;

/** Makes new revisions. One stores only the columns and edges that it changes. */
@Singleton
@Transactional
class Reviser {
    private final Revisions revisions;
    private final DatasetReader reader;
    private final DatasetWriter writer;
    private final TopologyWriter topologies;

    Reviser(Revisions revisions, DatasetReader reader, DatasetWriter writer, TopologyWriter topologies) {
        this.topologies = topologies;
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
            dataset = dataset.withEdges(reader.edges(next).edges());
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
        List<NoticeView> notices = NoticeView.of(joined.notices(), dataset, revisions.shapes(parent));
        RevisionEntity next =
                after(parent, Texts.message(upload.field("message"), "Joined " + table.getFileName()), author, notices);
        return preview ? preview(next, dataset, joined.roles()) : store(next, head, parent, dataset);
    }

    /** Adds columns of another dataset to the latest revision; with {@code preview}, only tells what that would give. */
    RevisionView transfer(long id, TransferRequest request, boolean preview, String author) {
        DatasetEntity head = DatasetEntity.require(id, preview ? LockModeType.NONE : LockModeType.PESSIMISTIC_WRITE);
        Refusal.unlessLatest(request.parent(), head.latestRevision, "revision");
        Revision parent = revisions.get(id, head.latestRevision);
        Revision source = request.revision() == null
                ? revisions.latest(request.source())
                : revisions.get(request.source(), request.revision());
        Geography from = revisions.geography(source);
        Geography to = revisions.geography(parent);
        String prefix =
                request.prefix() == null || request.prefix().isBlank() ? "" : Texts.name(request.prefix(), "prefix");
        Crosswalk.Brought brought = new Crosswalk(
                        from, to, new Crosswalk.Method(request.by(), request.key(), request.whole(), request.zeroes()))
                .columns(
                        Objects.requireNonNullElse(request.counts(), List.of()),
                        Objects.requireNonNullElse(request.labels(), List.of()),
                        prefix);
        List<String> names = brought.columns().stream().map(Column::name).toList();
        Dataset.Vertices vertices = parent.dataset().vertices();
        Dataset dataset = parent.dataset()
                .withColumns(
                        Stream.concat(vertices.columns().stream(), brought.columns().stream())
                                .toList(),
                        vertices.population());
        String origin = "Brought " + Words.list(names) + " from " + from.name() + ", revision " + source.number();
        RevisionEntity next = after(
                parent,
                Texts.message(request.message(), origin),
                author,
                NoticeView.of(brought.notices(), dataset, to.shapes()));
        next.source = Json.write(new RevisionSource(
                source.datasetId(), from.name(), source.number(), source.hash(), names, brought.totals()));
        return preview ? preview(next, dataset, null) : store(next, head, parent, dataset);
    }

    /** Changes the computers and links of a network's latest revision. */
    RevisionView edit(long id, NetworkEdit edit, String author) {
        DatasetEntity head = network(id, LockModeType.PESSIMISTIC_WRITE);
        Refusal.unlessLatest(edit.parent(), head.latestRevision, "revision");
        Revision parent = revisions.get(id, head.latestRevision);
        RevisedNetwork revised = NetworkEditor.apply(edit, parent.dataset(), revisions.shapes(parent));
        return storeNetwork(head, parent, revised, Texts.message(edit.message(), revised.title()), author);
    }

    /** Takes a network's computers and links from a newer file; with {@code preview}, only tells what that would give. */
    RevisionView replace(long id, Upload upload, boolean preview, String author) {
        DatasetEntity head = network(id, preview ? LockModeType.NONE : LockModeType.PESSIMISTIC_WRITE);
        String given = String.valueOf(upload.field("parent")).strip();
        if (!given.matches("\\d{1,9}")) {
            throw new BadInputException("The field \"parent\" must be the number of the latest revision.");
        }
        Refusal.unlessLatest(Integer.parseInt(given), head.latestRevision, "revision");
        Revision parent = revisions.get(id, head.latestRevision);
        Imported imported = Importer.read(upload.mainFile(), upload.options(), Monitor.NONE);
        RevisedNetwork revised = NewerFile.after(parent.dataset(), revisions.shapes(parent), imported);
        String message = Texts.message(upload.field("message"), "Read " + String.join(", ", upload.fileNames()));
        return preview
                ? preview(after(parent, message, author, revised), revised.dataset(), imported.roles())
                : storeNetwork(head, parent, revised, message, author);
    }

    private static DatasetEntity network(long id, LockModeType lock) {
        DatasetEntity head = DatasetEntity.require(id, lock);
        if (head.kind != Dataset.Kind.NETWORK || head.polygons) {
            throw new BadInputException(
                    "Only a network has computers and links. On a map, correct the neighbor pairs.");
        }
        return head;
    }

    /** The edges are read back before they are hashed, because shared rows decide the order of the links. */
    private RevisionView storeNetwork(
            DatasetEntity head, Revision parent, RevisedNetwork revised, String message, String author) {
        Dataset network = revised.dataset();
        RevisionEntity next = after(parent, message, author, revised);
        next.lengthUnit = network.edges().lengthUnit();
        next.edgeCount = network.graph().edgeCount();
        next.topologyId = topologies.store(parent, revisions.shapes(parent), network, revised.shapes()).id;
        return store(
                next,
                head,
                parent,
                network.withEdges(reader.revision(next).dataset().edges()));
    }

    private static RevisionView preview(RevisionEntity next, Dataset dataset, @Nullable List<FilledRole> roles) {
        return new RevisionView(
                next.number,
                next.message,
                next.author,
                next.createdAt,
                dataset.graph().edgeCount(),
                Population.of(dataset),
                PlanScores.countyColumn(dataset).map(Column::name).orElse(null),
                dataset.vertices().columns().stream().map(ColumnSummary::of).toList(),
                List.of(Json.read(next.notices, NoticeView[].class)),
                List.of(Json.read(next.changes, String[].class)),
                RevisionView.of(RevisionEntity.require(next.datasetId, next.number - 1))
                        .map(),
                next.source == null ? null : Json.read(next.source, RevisionSource.class),
                roles);
    }

    private static RevisionEntity after(Revision parent, String message, String author, List<NoticeView> notices) {
        RevisionEntity next = new RevisionEntity();
        next.datasetId = parent.datasetId();
        next.number = parent.number() + 1;
        next.topologyId = parent.topology();
        next.message = message;
        next.author = author;
        next.lengthUnit = parent.dataset().edges().lengthUnit();
        next.notices = Json.write(notices);
        return next;
    }

    private static RevisionEntity after(Revision parent, String message, String author, RevisedNetwork revised) {
        RevisionEntity next =
                after(parent, message, author, NoticeView.of(revised.notices(), revised.dataset(), revised.shapes()));
        next.changes = Json.write(revised.changes());
        return next;
    }

    private RevisionView store(RevisionEntity next, DatasetEntity head, Revision parent, Dataset dataset) {
        List<ColumnEntity> stored = RevisionEntity.require(head.id, parent.number()).columns;
        List<Column> former = parent.dataset().vertices().columns();
        for (Column column : dataset.vertices().columns()) {
            int position = IntStream.range(0, former.size())
                    .filter(c -> areEqual(former.get(c), column))
                    .findFirst()
                    .orElse(-1);
            next.columns.add(position >= 0 ? stored.get(position) : writer.storeColumn(head.id, column));
        }
        writer.complete(next, head, dataset);
        return RevisionView.of(next);
    }

    private static boolean areEqual(Column one, Column other) {
        if (one instanceof Column.Numbers first && other instanceof Column.Numbers second) {
            return first.name().equals(second.name()) && Arrays.equals(first.values(), second.values());
        }
        return one.equals(other);
    }
}
