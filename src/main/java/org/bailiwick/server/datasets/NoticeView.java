package org.bailiwick.server.datasets;

import java.util.List;
import java.util.stream.IntStream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Notice;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A notice with its units as indices, and the box around them. */
public record NoticeView(
        Notice.Kind kind,
        String text,
        int[] units,
        @Schema(ref = "Bounds") double @Nullable [] bounds) {
    public static List<NoticeView> of(List<Notice> notices, Dataset dataset, Shapes shapes) {
        return notices.stream()
                .map(notice -> {
                    int[] units = notice.ids().stream()
                            .flatMapToInt(id -> dataset.find(id).stream())
                            .toArray();
                    List<Geometry> shown =
                            IntStream.of(units).mapToObj(shapes.vertices()::get).toList();
                    return new NoticeView(
                            notice.kind(), notice.text(), units, shown.isEmpty() ? null : MapSource.bounds(shown));
                })
                .toList();
    }
}
