package org.bailiwick.server.files;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bailiwick.Internal;
import org.bailiwick.formats.catalogue.CatalogueReader;
import org.bailiwick.formats.source.Reading;
import org.bailiwick.model.BadInputException;
import org.bailiwick.model.DataFile;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Monitor;
import org.bailiwick.model.Notice;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Upload;

/** Stores and reads catalogues of files. */
@Internal
@Singleton
@Transactional
public class FileCatalogues {
    static final String COPIES = "copies";
    static final String READS = "reads";

    private final Revisions revisions;

    /** A catalogue's row without its files. */
    record CatalogueHead(long id, String name, int fileCount, double bytes, String author, Instant createdAt) {}

    FileCatalogues(Revisions revisions) {
        this.revisions = revisions;
    }

    /** Without the readers and hosts that were removed from the network after the catalogue was stored. */
    public List<DataFile> files(Revision revision, long id) {
        FileCatalogueEntity row = FileCatalogueEntity.<FileCatalogueEntity>find(
                        "datasetId = ?1 and id = ?2", revision.datasetId(), id)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("catalogue " + id + " of dataset " + revision.datasetId()));
        List<DataFile> files = List.of(Json.read(row.files, DataFile[].class));
        Predicate<String> isPresent =
                computer -> revision.dataset().find(computer).isPresent();
        return revision.number() <= row.revision
                ? files
                : files.stream().map(file -> among(file, isPresent)).toList();
    }

    public FileCatalogueView store(
            Revision revision, String name, List<DataFile> files, List<Notice> notices, String author) {
        FileCatalogueEntity row = new FileCatalogueEntity();
        row.datasetId = revision.datasetId();
        row.revision = revision.number();
        row.name = name;
        row.author = author;
        row.fileCount = files.size();
        row.bytes = files.stream().mapToDouble(file -> (double) file.size()).sum();
        row.files = Json.write(files);
        row.persist();
        return new FileCatalogueView(
                row.id,
                name,
                row.fileCount,
                row.bytes,
                author,
                row.createdAt,
                NoticeView.of(notices, revision.dataset(), revisions.shapes(revision)));
    }

    FileCatalogueView read(long dataset, Upload upload, String author) {
        Revision latest = revisions.latest(dataset);
        if (latest.dataset().kind() != Dataset.Kind.NETWORK) {
            throw new BadInputException("Files are placed on the computers of a network, and this dataset is a map.");
        }
        if (upload.fileNames().size() > 1) {
            throw new BadInputException(
                    "Send only the table of files in the part \"file\". The other two go in the parts \"copies\" and \"reads\".");
        }
        Reading reading = new Reading(upload.options(), Monitor.NONE);
        List<DataFile> files = CatalogueReader.read(
                upload.mainFile(), upload.sideFile(COPIES), upload.sideFile(READS), latest.dataset(), reading);
        return store(latest, upload.name("catalogue"), files, reading.notices(), author);
    }

    List<FileCatalogueView> list(long dataset) {
        return FileCatalogueEntity.find("datasetId = ?1 order by id desc", DatasetEntity.require(dataset).id)
                .project(CatalogueHead.class)
                .list()
                .stream()
                .map(head -> new FileCatalogueView(
                        head.id(),
                        head.name(),
                        head.fileCount(),
                        head.bytes(),
                        head.author(),
                        head.createdAt(),
                        List.of()))
                .toList();
    }

    private static DataFile among(DataFile file, Predicate<String> isPresent) {
        Map<String, Double> reads = new LinkedHashMap<>(file.reads());
        reads.keySet().removeIf(isPresent.negate());
        return new DataFile(
                file.id(),
                file.size(),
                reads,
                file.current().stream().filter(isPresent).toList(),
                file.pinned().stream().filter(isPresent).toList(),
                file.minCopies(),
                file.maxCopies());
    }
}
