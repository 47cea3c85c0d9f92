package org.bailiwick.server.plans;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.List;
import org.bailiwick.Internal;
import org.bailiwick.server.plans.Scorecard.TerritoryCard;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A territory's place in a version, with the scores that depend on the rest of that version. */
@Entity
@Immutable
@Internal
@Table(name = "version_territories")
@IdClass(VersionTerritoryEntity.Key.class)
public class VersionTerritoryEntity extends PanacheEntityBase {
    public record Key(long versionId, int position) implements Serializable {}

    @Id
    public long versionId;

    @Id
    public int position;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public TerritoryEntity territory;

    public @Nullable Double population;
    public @Nullable Double deviation;
    public int pieces;
    public int cutEdges;
    public @Nullable Double area;
    public @Nullable Double perimeter;
    public @Nullable Double polsbyPopper;
    public @Nullable Double inertia;

    /** In their order, with their territories. */
    static List<VersionTerritoryEntity> of(VersionEntity version) {
        return VersionTerritoryEntity.list(
                "from VersionTerritoryEntity v join fetch v.territory where v.versionId = ?1 order by v.position",
                version.id);
    }

    static void store(VersionEntity version, int position, long territoryId, TerritoryCard card) {
        VersionTerritoryEntity row = new VersionTerritoryEntity();
        row.versionId = version.id;
        row.position = position;
        row.territory = getEntityManager().getReference(TerritoryEntity.class, territoryId);
        row.population = card.population();
        row.deviation = card.deviation();
        row.pieces = card.pieces();
        row.cutEdges = card.cutEdges();
        row.area = card.area();
        row.perimeter = card.perimeter();
        row.polsbyPopper = card.polsbyPopper();
        row.inertia = card.inertia();
        row.persist();
    }

    TerritoryCard card() {
        return new TerritoryCard(
                territory.members.length,
                population,
                deviation,
                pieces,
                cutEdges,
                area,
                perimeter,
                polsbyPopper,
                territory.reock,
                territory.convexHull,
                inertia);
    }
}
