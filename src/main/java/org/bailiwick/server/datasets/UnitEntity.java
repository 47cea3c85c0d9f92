package org.bailiwick.server.datasets;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

/** The smallest piece of a map, such as a block or a county. */
@Entity
@DiscriminatorValue(UnitEntity.KIND)
public class UnitEntity extends VertexEntity {
    static final String KIND = "UNIT";
}
