package org.bailiwick.server.centers;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One center of a set. */
@Entity
@Immutable
@Table(name = "centers")
public class CenterEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(generator = "center_ids")
    @SequenceGenerator(name = "center_ids", sequenceName = "center_ids")
    public long id;

    public long centerSetId;
    public int position;
    public long datasetId;
    public int vertex;
    public @Nullable String name;
    public @Nullable Double minimum;
    public @Nullable Double maximum;
    public @Nullable Double weight;
}
