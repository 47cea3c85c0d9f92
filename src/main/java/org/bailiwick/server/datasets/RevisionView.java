package org.bailiwick.server.datasets;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.bailiwick.model.FilledRole;
import org.bailiwick.server.http.Json;
import org.jspecify.annotations.Nullable;

/**
 * @param changes to a network's computers and links, in sentences
 * @param roles only in a preview: how the file is read
 */
record RevisionView(
        int number,
        String message,
        String author,
        Instant createdAt,
        int edgeCount,
        @Nullable Population population,
        @Nullable String countyColumn,
        List<ColumnSummary> columns,
        List<NoticeView> notices,
        List<String> changes,
        MapSource map,
        @Nullable RevisionSource source,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<FilledRole> roles) {

    static RevisionView of(RevisionEntity row) {
        DatasetEntity dataset = DatasetEntity.require(row.datasetId);
        PopulationEntity people = row.population;
        TopologyEntity edited = TopologyEntity.withId(row.topologyId);
        return new RevisionView(
                row.number,
                row.message,
                row.author,
                row.createdAt,
                row.edgeCount,
                people == null ? null : new Population(people.values.name, people.total),
                row.countyColumn,
                row.columns.stream()
                        .map(column -> new ColumnSummary(column.name, column.kind))
                        .toList(),
                List.of(Json.read(row.notices, NoticeView[].class)),
                List.of(Json.read(row.changes, String[].class)),
                MapSource.of(
                        "/api/datasets/" + row.datasetId + "/revisions/" + row.number,
                        row.hash.substring(0, 12),
                        edited == null
                                ? new double[] {dataset.west, dataset.south, dataset.east, dataset.north}
                                : new double[] {edited.west, edited.south, edited.east, edited.north},
                        dataset.polygons,
                        edited == null ? dataset.schematic : edited.schematic),
                row.source == null ? null : Json.read(row.source, RevisionSource.class),
                null);
    }
}
