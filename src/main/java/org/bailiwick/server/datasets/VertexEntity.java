package org.bailiwick.server.datasets;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.WKBReader;

/** A unit or a computer. Whole datasets move by COPY; single ones are read as entities. */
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

    /** Its id in the file. */
    public String code;

    public String name;

    /** A point inside it. */
    public double lon;

    public double lat;

    /** Metres in a plane that fits the dataset. */
    public @Nullable Double x;

    public @Nullable Double y;

    /** WKB in WGS 84. */
    public byte[] geometry;

    static Optional<VertexEntity> at(long dataset, int vertex) {
        return VertexEntity.findByIdOptional(new Key(dataset, vertex));
    }

    /** West, south, east and north. */
    double[] bounds() {
        return MapSource.bounds(List.of(DatasetReader.parse(geometry, new WKBReader())));
    }

    /** The other ends of its neighbor pairs or links in a revision, ascending. */
    int[] neighbors(int revision) {
        return EdgeEntity.<EdgeEntity>list("""
                        datasetId = ?1 and (fromVertex = ?2 or toVertex = ?2)
                        and addedIn <= ?3 and (removedIn is null or removedIn > ?3)
                        """, datasetId, vertex, revision).stream()
                .mapToInt(edge -> edge.fromVertex == vertex ? edge.toVertex : edge.fromVertex)
                .distinct()
                .sorted()
                .toArray();
    }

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
