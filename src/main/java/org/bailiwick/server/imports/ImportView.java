package org.bailiwick.server.imports;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.bailiwick.formats.source.Imported;
import org.bailiwick.formats.source.ReadOptions;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.FilledRole;
import org.bailiwick.server.datasets.ColumnSummary;
import org.bailiwick.server.datasets.MapSource;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Population;
import org.bailiwick.server.datasets.UnitDetail;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.http.ProblemDetails;
import org.bailiwick.server.http.Upload;
import org.bailiwick.server.tiles.Tiles;
import org.jspecify.annotations.Nullable;

/**
 * Where an import stands.
 *
 * @param fraction of the present stage
 * @param options as given
 * @param dataset its id, once stored
 */
record ImportView(
        UUID id,
        String name,
        List<String> files,
        State state,
        String stage,
        @Nullable Double fraction,
        Map<String, String> options,
        @Nullable ProblemDetails problem,
        @Nullable Preview preview,
        @Nullable Long dataset) {

    static ImportView of(ImportEntity row) {
        Upload.Contents upload = row.contents();
        return new ImportView(
                row.id,
                row.name,
                upload.fileNames(),
                row.state,
                row.stage,
                row.fraction,
                Upload.shown(new ReadOptions(upload.options())),
                row.problem == null ? null : Json.read(row.problem, ProblemDetails.class),
                row.preview == null ? null : Json.read(row.preview, Preview.class),
                row.datasetId);
    }

    enum State {
        READING,
        READY,
        FAILED,
        STORING,
        STORED
    }

    /** What would be stored. {@code options} are as applied, with the guesses filled in. */
    record Preview(
            Dataset.Kind kind,
            int unitCount,
            int edgeCount,
            @Nullable Population population,
            Map<String, String> options,
            List<String> fields,
            List<FilledRole> roles,
            List<ColumnSummary> columns,
            List<UnitDetail> sample,
            List<NoticeView> notices,
            MapSource map) {
        private static final int SAMPLE_SIZE = 5;

        static Preview of(Imported imported, UUID id, int reading) {
            Dataset dataset = imported.dataset();
            Shapes shapes = imported.shapes();
            return new Preview(
                    dataset.kind(),
                    dataset.size(),
                    dataset.graph().edgeCount(),
                    Population.of(dataset),
                    Upload.shown(imported.options()),
                    imported.fields(),
                    imported.roles(),
                    dataset.vertices().columns().stream().map(ColumnSummary::of).toList(),
                    IntStream.range(0, Math.min(SAMPLE_SIZE, dataset.size()))
                            .mapToObj(v -> UnitDetail.of(v, dataset, shapes))
                            .toList(),
                    NoticeView.of(imported.notices(), dataset, shapes),
                    MapSource.of(
                            "/api/imports/" + id,
                            String.valueOf(reading),
                            MapSource.bounds(shapes.vertices()),
                            Tiles.hasPolygons(shapes),
                            shapes.schematic()));
        }
    }
}
