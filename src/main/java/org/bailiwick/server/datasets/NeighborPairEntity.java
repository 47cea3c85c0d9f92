package org.bailiwick.server.datasets;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** Two units that count as touching. */
@Entity
@DiscriminatorValue(NeighborPairEntity.KIND)
public class NeighborPairEntity extends EdgeEntity {
    static final String KIND = "NEIGHBOR_PAIR";

    /** Metres of shared boundary. */
    public @Nullable Double border;
}
