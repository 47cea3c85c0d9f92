package org.bailiwick.server.datasets;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.bailiwick.model.LengthUnit;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** One state of a dataset's columns and edges. */
@Entity
@Table(name = "revisions")
public class RevisionEntity extends Authored {
    public long datasetId;
    public int number;
    public String message;
    public int edgeCount;

    /** Null where the vertices are those that the dataset was imported with. */
    public @Nullable Long topologyId;

    @ManyToOne
    public @Nullable PopulationEntity population;

    public @Nullable String countyColumn;

    /** Null in the revisions of release 0.1.0, which recorded none. */
    @Enumerated(EnumType.STRING)
    public @Nullable LengthUnit lengthUnit;

    @ManyToMany
    @JoinTable(
            name = "revision_columns",
            joinColumns = @JoinColumn(name = "revision_id"),
            inverseJoinColumns = @JoinColumn(name = "column_id"))
    @OrderColumn(name = "position")
    public List<ColumnEntity> columns = new ArrayList<>();

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String notices;

    /** What it changed in a network, as a list of sentences. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String changes = "[]";

    /** A {@link RevisionSource}, where columns were brought from another dataset. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public @Nullable String source;

    public String hash;

    public static RevisionEntity require(long dataset, int number) {
        return RevisionEntity.<RevisionEntity>find("datasetId = ?1 and number = ?2", dataset, number)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("revision " + number + " of dataset " + dataset));
    }

    public static List<RevisionEntity> of(long dataset) {
        return RevisionEntity.list("datasetId = ?1 order by number", dataset);
    }

    public String geometryHash() {
        TopologyEntity topology = TopologyEntity.withId(topologyId);
        return topology == null ? DatasetEntity.require(datasetId).geometryHash : topology.geometryHash;
    }
}
