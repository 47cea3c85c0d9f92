package org.bailiwick.server.datasets;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

/** A vertex of a network. */
@Entity
@DiscriminatorValue(ComputerEntity.KIND)
public class ComputerEntity extends VertexEntity {
    static final String KIND = "COMPUTER";
}
