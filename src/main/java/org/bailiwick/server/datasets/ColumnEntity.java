package org.bailiwick.server.datasets;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

/** The head of a column. Its values are in column_values, and move by COPY. */
@Entity
@Immutable
@Table(name = "columns")
public class ColumnEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long datasetId;
    public String name;

    @Enumerated(EnumType.STRING)
    public ColumnSummary.Kind kind;
}
