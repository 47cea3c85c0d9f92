package org.bailiwick.server.files;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.bailiwick.Internal;
import org.bailiwick.server.store.Authored;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

/** A catalogue of files. It is never changed or deleted, because runs refer to it. */
@Entity
@Immutable
@Internal
@Table(name = "file_catalogues")
public class FileCatalogueEntity extends Authored {
    public long datasetId;

    /** The one whose computers it names. */
    public int revision;

    public String name;
    public int fileCount;

    /** Of one copy of each file. */
    public double bytes;

    /** A list of {@link DataFile}. */
    @ColumnTransformer(write = "cast(? as json)")
    @Column(columnDefinition = "json")
    public String files;
}
