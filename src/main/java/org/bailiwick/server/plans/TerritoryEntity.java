package org.bailiwick.server.plans;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Objects;
import org.bailiwick.Internal;
import org.bailiwick.model.Territory;
import org.bailiwick.server.content.Styled;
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
    /** Of {@link #reock} and {@link #convexHull}. */
    public int formula = Scorecard.FORMULA;

    public String hash;

    /** A territory that holds a unit in one version. */
    @Internal
    public record Holder(int version, int lineage, String name) {}

    /** The territories that hold a unit, in all versions of a plan. */
    public static List<Holder> holding(long plan, int unit) {
        // Many versions share a territory, so each territory's members are searched only once.
        return getEntityManager()
                .createQuery("""
                with uses as (
                    select v.number as number, u.territory.id as territory
                    from VersionEntity v join VersionTerritoryEntity u on u.versionId = v.id where v.planId = :plan),
                used as materialized (
                    select t.id as id, t.lineage as lineage, t.name as name, t.members as members
                    from TerritoryEntity t where t.id in (select u.territory from uses u)),
                holders as materialized (
                    select t.id as id, t.lineage as lineage, t.name as name
                    from used t where array_contains(t.members, :unit))
                select u.number, h.lineage, h.name from uses u join holders h on h.id = u.territory
                """, Holder.class)
                .setParameter("plan", plan)
                .setParameter("unit", unit)
                .getResultList();
    }

    Styled styled() {
        Territory territory = new Territory(name, Objects.requireNonNullElse(center, Territory.NO_CENTER), members);
        return new Styled(lineage, color, locked, territory);
    }
}
