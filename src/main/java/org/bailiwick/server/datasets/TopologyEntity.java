package org.bailiwick.server.datasets;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.bailiwick.Internal;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The computers and edges of an edited network, as the numbers of their rows. Rows that did not change are shared. */
@Entity
@Immutable
@Internal
@Table(name = "topologies")
public class TopologyEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long datasetId;
    public int[] vertices;
    public int[] edges;
    public boolean schematic;
    public double west;
    public double south;
    public double east;
    public double north;
    public String geometryHash;

    static @Nullable TopologyEntity withId(@Nullable Long id) {
        return id == null ? null : TopologyEntity.<TopologyEntity>findById(id);
    }
}
