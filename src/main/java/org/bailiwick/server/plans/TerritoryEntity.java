package org.bailiwick.server.plans;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A territory, shared by all versions that have it unchanged. */
@Entity
@Immutable
@Table(name = "territories")
public class TerritoryEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(generator = "territory_ids")
    @SequenceGenerator(name = "territory_ids", sequenceName = "territory_ids")
    public long id;

    public long datasetId;
    public int lineage;
    public String name;
    public String color;
    public boolean locked;
    public @Nullable Integer center;
    public int[] members;
    public @Nullable Double reock;
    public @Nullable Double convexHull;
    public String hash;
}
