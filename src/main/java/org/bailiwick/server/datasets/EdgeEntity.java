package org.bailiwick.server.datasets;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A neighbor pair or a link, in the revisions from {@code addedIn} up to, but not including, {@code removedIn}. */
@Entity
@Table(name = "edges")
@IdClass(EdgeEntity.Key.class)
@DiscriminatorColumn(name = "kind")
public abstract class EdgeEntity extends PanacheEntityBase {
    public record Key(long datasetId, int edge) implements Serializable {}

    @Id
    public long datasetId;

    @Id
    public int edge;

    /** Its id in the file, if it has one. */
    public @Nullable String code;

    public int fromVertex;
    public int toVertex;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "datasetId", referencedColumnName = "datasetId", insertable = false, updatable = false)
    @JoinColumn(name = "fromVertex", referencedColumnName = "vertex", insertable = false, updatable = false)
    public VertexEntity source;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "datasetId", referencedColumnName = "datasetId", insertable = false, updatable = false)
    @JoinColumn(name = "toVertex", referencedColumnName = "vertex", insertable = false, updatable = false)
    public VertexEntity target;

    /** WKB in WGS 84, where the file draws a line for it. */
    public byte @Nullable [] geometry;

    public @Nullable Double length;
    public int addedIn;
    public @Nullable Integer removedIn;
}
