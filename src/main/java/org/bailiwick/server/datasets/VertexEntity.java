package org.bailiwick.server.datasets;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.List;
import org.hibernate.annotations.Immutable;

/** A unit or a computer. Whole datasets move by COPY; these entities serve searches. */
@Entity
@Immutable
@Table(name = "vertices")
@IdClass(VertexEntity.Key.class)
@DiscriminatorColumn(name = "kind")
public abstract class VertexEntity extends PanacheEntityBase {
    public record Key(long datasetId, int vertex) implements Serializable {}

    @Id
    public long datasetId;

    @Id
    public int vertex;

    public String code;
    public String name;
    public byte[] geometry;

    /** Those whose id or name contains the text in any letter case: whole matches first, then beginnings. */
    static List<VertexEntity> search(long dataset, String text, int most) {
        return VertexEntity.<VertexEntity>find("""
                        from VertexEntity
                        where datasetId = ?1 and (locate(lower(?2), lower(code)) > 0 or locate(lower(?2), lower(name)) > 0)
                        order by case when code = ?2 or lower(name) = lower(?2) then 0
                                      when locate(?2, code) = 1 or locate(lower(?2), lower(name)) = 1 then 1
                                      else 2 end, vertex
                        """, dataset, text)
                .range(0, most - 1)
                .list();
    }
}
