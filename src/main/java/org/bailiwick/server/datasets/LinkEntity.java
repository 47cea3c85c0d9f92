package org.bailiwick.server.datasets;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** An edge of a network. */
@Entity
@DiscriminatorValue(LinkEntity.KIND)
public class LinkEntity extends EdgeEntity {
    static final String KIND = "LINK";

    /** Bits per second. */
    public @Nullable Long capacity;
}
