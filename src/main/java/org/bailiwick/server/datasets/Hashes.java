package org.bailiwick.server.datasets;

import java.util.Arrays;
import java.util.stream.Stream;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Column;
import org.bailiwick.model.Dataset;
import org.bailiwick.model.Edges;
import org.bailiwick.model.Footprints;
import org.bailiwick.model.PhysicalLinks;
import org.bailiwick.server.store.Digest;
import org.locationtech.jts.io.WKBWriter;

/** The hashes of datasets. A version's hash covers its revision's, which covers the geometry's. */
public final class Hashes {
    private Hashes() {}

    public static String of(Shapes shapes) {
        Digest digest = new Digest();
        WKBWriter wkb = new WKBWriter();
        Stream.concat(shapes.vertices().stream(), shapes.edges().stream())
                .forEach(shape -> digest.bytes(wkb.write(shape)));
        return digest.hex();
    }

    public static String of(RevisionEntity row, Dataset dataset, String geometryHash) {
        Dataset.Vertices vertices = dataset.vertices();
        Footprints footprints = dataset.footprints();
        Digest digest = new Digest()
                .text(geometryHash)
                .integer(row.number)
                .text(row.message)
                .text(row.author)
                .time(row.createdAt)
                .texts(vertices.ids())
                .texts(vertices.names())
                .text(vertices.population())
                .numbers(footprints.x())
                .numbers(footprints.y())
                .numbers(footprints.area())
                .numbers(footprints.perimeter())
                .integer(vertices.columns().size());
        for (Column column : vertices.columns()) {
            digest.text(column.name());
            if (column instanceof Column.Numbers numbers) {
                digest.numbers(numbers.values());
            } else if (column instanceof Column.Texts texts) {
                digest.texts(texts.values());
            }
        }
        Edges edges = dataset.edges();
        for (int e = 0; e < edges.graph().edgeCount(); e++) {
            digest.integer(edges.graph().from(e)).integer(edges.graph().to(e)).integer(edges.capacities()[e]);
        }
        if (row.lengthUnit != null) {
            digest.text(row.lengthUnit.name());
        }
        if (row.source != null) {
            digest.text(row.source);
        }
        PhysicalLinks links = edges.listed();
        if (links != null && links.count() > 0) {
            digest.integers(links.edges())
                    .texts(links.ids())
                    .numbers(links.lengths())
                    .texts(links.risks());
            Arrays.stream(links.capacities()).forEach(digest::integer);
        }
        return digest.numbers(edges.lengths()).numbers(edges.borders()).hex();
    }
}
