package org.bailiwick.server.datasets;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** The smallest piece of a map, such as a block or a county. */
@Entity
@DiscriminatorValue(UnitEntity.KIND)
public class UnitEntity extends VertexEntity {
    static final String KIND = "UNIT";

    /** Square metres. */
    public @Nullable Double area;

    /** Metres. */
    public @Nullable Double perimeter;
}
