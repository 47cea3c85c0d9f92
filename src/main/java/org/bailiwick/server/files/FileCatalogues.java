package org.bailiwick.server.files;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bailiwick.Internal;
import org.bailiwick.model.DataFile;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.Refusal;

/** Stores and reads catalogues of files. */
@Internal
@Singleton
@Transactional
public class FileCatalogues {
    public record FileCatalogue(long id, String name, int fileCount, String author, Instant createdAt) {}

    /** Without the readers and hosts that were removed from the network after the catalogue was stored. */
    public List<DataFile> files(Revision revision, long id) {
        FileCatalogueEntity row = FileCatalogueEntity.<FileCatalogueEntity>find("datasetId = ?1 and id = ?2", revision.datasetId(), id)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("catalogue " + id + " of dataset " + revision.datasetId()));
        List<DataFile> files = List.of(Json.read(row.files, DataFile[].class));
        Predicate<String> isPresent = computer -> revision.dataset().find(computer).isPresent();
        return revision.number() <= row.revision ? files : files.stream().map(file -> among(file, isPresent)).toList();
    }

    public FileCatalogue store(Revision revision, String name, List<DataFile> files, String author) {
        FileCatalogueEntity row = new FileCatalogueEntity();
        row.datasetId = revision.datasetId();
        row.revision = revision.number();
        row.name = name;
        row.author = author;
        row.fileCount = files.size();
        row.files = Json.write(files);
        row.persist();
        return new FileCatalogue(row.id, name, row.fileCount, author, row.createdAt);
    }

    List<FileCatalogue> list(long dataset) {
        return FileCatalogueEntity.find("datasetId = ?1 order by id desc", DatasetEntity.require(dataset).id).project(FileCatalogue.class).list();
    }

    private static DataFile among(DataFile file, Predicate<String> isPresent) {
        Map<String, Double> reads = new LinkedHashMap<>(file.reads());
        reads.keySet().removeIf(isPresent.negate());
        return new DataFile(file.id(), file.size(), reads, file.current().stream().filter(isPresent).toList(), file.pinned().stream().filter(isPresent).toList(), file.minCopies(), file.maxCopies());
    }
}
