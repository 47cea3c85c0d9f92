package org.bailiwick.server.datasets;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.bailiwick.model.FilledRole;
import org.bailiwick.server.http.Json;
import org.jspecify.annotations.Nullable;

/** @param roles only in the preview of a join: how the table is read */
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
        MapSource map,
        @Nullable RevisionSource source,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<FilledRole> roles) {

    static RevisionView of(RevisionEntity row) {
        DatasetEntity dataset = DatasetEntity.require(row.datasetId);
        PopulationEntity people = row.population;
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
                MapSource.of(
                        "/api/datasets/" + row.datasetId + "/revisions/" + row.number,
                        row.hash.substring(0, 12),
                        new double[] {dataset.west, dataset.south, dataset.east, dataset.north},
                        dataset.polygons,
                        dataset.schematic),
                row.source == null ? null : Json.read(row.source, RevisionSource.class),
                null);
    }
}
