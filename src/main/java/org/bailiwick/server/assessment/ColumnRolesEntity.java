package org.bailiwick.server.assessment;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.bailiwick.server.http.Json;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

/** The roles of a dataset's columns, as someone confirmed them. The last row of a dataset is in force. */
@Entity
@Immutable
@Table(name = "column_roles")
public class ColumnRolesEntity extends Authored {
    public long datasetId;

    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String roles;

    static ColumnRoles inForce(long dataset) {
        return ColumnRolesEntity.<ColumnRolesEntity>find("datasetId = ?1 order by id desc", dataset)
                .firstResultOptional()
                .map(row -> Json.read(row.roles, ColumnRoles.class))
                .orElse(ColumnRoles.NONE);
    }
}
