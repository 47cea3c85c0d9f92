package org.bailiwick.server.centers;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.bailiwick.server.store.Authored;

/** The head of a table of service costs. It is never deleted, because runs refer to it. Its rows move by COPY. */
@Entity
@Table(name = "cost_tables")
public class CostTableEntity extends Authored {
    public long datasetId;

    /** The one in which its vertices are counted. */
    public int revision;

    public String name;
    public int rowCount;
    public int[] centers;
}
