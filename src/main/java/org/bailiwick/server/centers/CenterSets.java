package org.bailiwick.server.centers;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.bailiwick.formats.plan.CentersReader;
import org.bailiwick.formats.plan.ImportedCenters;
import org.bailiwick.geo.Shapes;
import org.bailiwick.model.Center;
import org.bailiwick.model.Dataset;
import org.bailiwick.problem.GivenCenters;
import org.bailiwick.server.datasets.DatasetEntity;
import org.bailiwick.server.datasets.NoticeView;
import org.bailiwick.server.datasets.Revision;
import org.bailiwick.server.datasets.Revisions;
import org.bailiwick.server.http.Upload;

/** Stores and reads sets of centers. */
@Singleton
@Transactional
public class CenterSets {
    private final Revisions revisions;

    record CenterSet(
            long id, String name, List<Center> centers, String author, Instant createdAt, List<NoticeView> notices) {}

    CenterSets(Revisions revisions) {
        this.revisions = revisions;
    }

    public List<Center> centers(long datasetId, long id) {
        CenterSetEntity set = CenterSetEntity.require(datasetId, id);
        Dataset dataset = revisions.get(datasetId, set.revision).dataset();
        return CenterEntity.<CenterEntity>list("centerSetId = ?1 order by position", set.id).stream()
                .map(row -> new Center(dataset.id(row.vertex), row.name, row.minimum, row.maximum, row.weight))
                .toList();
    }

    List<CenterSet> list(long datasetId) {
        return CenterSetEntity.<CenterSetEntity>list(
                        "datasetId = ?1 order by id desc", DatasetEntity.require(datasetId).id)
                .stream()
                .map(set -> new CenterSet(
                        set.id, set.name, centers(datasetId, set.id), set.author, set.createdAt, List.of()))
                .toList();
    }

    CenterSet read(long datasetId, Upload upload, String author) {
        Revision latest = revisions.latest(datasetId);
        Dataset dataset = latest.dataset();
        Shapes shapes = revisions.shapes(latest);
        ImportedCenters read = CentersReader.read(upload.mainFile(), dataset, shapes, upload.options());
        return store(
                datasetId,
                upload.name("center set"),
                read.centers(),
                author,
                NoticeView.of(read.notices(), dataset, shapes));
    }

    CenterSet store(long datasetId, String name, List<Center> centers, String author, List<NoticeView> notices) {
        Revision latest = revisions.latest(datasetId);
        int[] vertices = GivenCenters.in(latest.dataset(), centers).vertices();
        CenterSetEntity set = new CenterSetEntity();
        set.datasetId = datasetId;
        set.revision = latest.number();
        set.name = name;
        set.author = author;
        set.persist();
        for (int position = 0; position < vertices.length; position++) {
            Center center = centers.get(position);
            CenterEntity row = new CenterEntity();
            row.centerSetId = set.id;
            row.position = position;
            row.datasetId = datasetId;
            row.vertex = vertices[position];
            row.name = center.name();
            row.minimum = center.min();
            row.maximum = center.max();
            row.weight = center.weight();
            row.persist();
        }
        return new CenterSet(set.id, name, centers, author, set.createdAt, notices);
    }

    /** Runs keep their own copy of the centers that they used. */
    void delete(long datasetId, long id) {
        CenterSetEntity.require(datasetId, id).delete();
    }
}
