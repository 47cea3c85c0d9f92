package org.bailiwick.server.datasets;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.bailiwick.model.Dataset;

/** A dataset with all its revisions, oldest first. */
record DatasetView(@JsonUnwrapped Summary summary, List<RevisionView> revisions) {
    record Summary(
            long id,
            String name,
            Dataset.Kind kind,
            int unitCount,
            int latestRevision,
            String source,
            String author,
            Instant createdAt,
            boolean archived) {
        static Summary of(DatasetEntity row) {
            TopologyEntity edited = row.kind == Dataset.Kind.MAP
                    ? null
                    : TopologyEntity.withId(RevisionEntity.require(row.id, row.latestRevision).topologyId);
            return new Summary(
                    row.id,
                    row.name,
                    row.kind,
                    edited == null ? row.vertexCount : edited.vertices.length,
                    row.latestRevision,
                    row.source,
                    row.author,
                    row.createdAt,
                    row.archived);
        }
    }

    static DatasetView of(DatasetEntity row) {
        return new DatasetView(
                Summary.of(row),
                RevisionEntity.of(row.id).stream().map(RevisionView::of).toList());
    }
}
