package org.bailiwick.server.datasets;

import com.github.benmanes.caffeine.cache.Cache;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.bailiwick.Internal;
import org.bailiwick.geo.Islands;
import org.bailiwick.geo.Shapes;
import org.bailiwick.geo.overlay.Geography;
import org.bailiwick.model.Dataset;
import org.bailiwick.server.store.Caches;
import org.jspecify.annotations.Nullable;

/** Gives revisions and geometry from memory where it can. */
@Singleton
@Transactional
public class Revisions {
    private record Key(long dataset, String hash) {}

    private record ShapesKey(long dataset, @Nullable Long topology) {}

    private final DatasetReader reader;
    private final Cache<Key, Revision> revisions = Caches.ofHeapShare(0.25, Revision::bytes);
    private final Cache<ShapesKey, Shapes> shapes = Caches.ofHeapShare(
            0.25,
            all -> all.vertices().stream()
                    .mapToLong(shape -> 200 + 16L * shape.getNumPoints())
                    .sum());

    Revisions(DatasetReader reader) {
        this.reader = reader;
    }

    public Revision get(long dataset, int number) {
        RevisionEntity row = RevisionEntity.require(dataset, number);
        return revisions.get(new Key(dataset, row.hash), key -> withShores(reader.revision(row)));
    }

    public Revision latest(long dataset) {
        return get(dataset, DatasetEntity.require(dataset).latestRevision);
    }

    public Shapes shapes(Revision revision) {
        return shapes(revision.datasetId(), revision.number());
    }

    public Shapes shapes(long dataset, int number) {
        RevisionEntity row = RevisionEntity.require(dataset, number);
        return shapes.get(new ShapesKey(dataset, row.topologyId), key -> reader.shapes(row));
    }

    @Internal
    public Geography geography(Revision revision) {
        return new Geography(DatasetEntity.require(revision.datasetId()).name, revision.dataset(), shapes(revision));
    }

    /** Safe before the commit: if that fails, no row ever leads to these entries. */
    void remember(Revision revision, Shapes itsShapes) {
        revisions.put(new Key(revision.datasetId(), revision.hash()), withShores(revision));
        shapes.put(new ShapesKey(revision.datasetId(), revision.topology()), itsShapes);
    }

    /** A revision in memory must not hold on to the geometry, which has a cache of its own. */
    private Revision withShores(Revision revision) {
        long id = revision.datasetId();
        int number = revision.number();
        Dataset dataset = Islands.withShores(revision.dataset(), () -> shapes(id, number));
        return new Revision(
                id,
                revision.number(),
                revision.hash(),
                dataset,
                revision.anchors(),
                revision.edgeNumbers(),
                revision.addedEdges(),
                revision.topology());
    }
}
