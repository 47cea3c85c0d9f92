package org.bailiwick.server.datasets;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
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

    public int fromVertex;
    public int toVertex;
    public @Nullable Double length;
    public int addedIn;
    public @Nullable Integer removedIn;
}
