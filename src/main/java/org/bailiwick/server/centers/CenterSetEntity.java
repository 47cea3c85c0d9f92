package org.bailiwick.server.centers;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.store.Authored;

/** A named list of centers, kept with a dataset for any run to use. */
@Entity
@Table(name = "center_sets")
public class CenterSetEntity extends Authored {
    public long datasetId;

    /** The one in which its vertices are counted. */
    public int revision;

    public String name;

    static CenterSetEntity require(long dataset, long id) {
        return CenterSetEntity.<CenterSetEntity>find("datasetId = ?1 and id = ?2", dataset, id)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("center set " + id + " of dataset " + dataset));
    }
}
