package org.bailiwick.server.datasets;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import org.bailiwick.model.Dataset;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.ColumnTransformer;

/** A map or a network. Its vertices and geometry, as imported, hold in every revision without a {@link TopologyEntity}. */
@Entity
@Table(name = "datasets")
public class DatasetEntity extends Authored {
    public String name;

    @Enumerated(EnumType.STRING)
    public Dataset.Kind kind;

    public String source;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String readOptions;

    public int vertexCount;
    public boolean polygons;
    public boolean schematic;
    public double west;
    public double south;
    public double east;
    public double north;
    public String geometryHash;
    public int latestRevision;
    public boolean archived;

    public static DatasetEntity require(long id) {
        return require(id, LockModeType.NONE);
    }

    static DatasetEntity require(long id, LockModeType lock) {
        return DatasetEntity.<DatasetEntity>findByIdOptional(id, lock)
                .orElseThrow(() -> Refusal.notFound("dataset " + id));
    }
}
