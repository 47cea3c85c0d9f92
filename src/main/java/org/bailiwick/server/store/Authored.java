package org.bailiwick.server.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A row that records who made it, and when. */
@MappedSuperclass
public abstract class Authored extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String author = "";

    /** In whole milliseconds, so that it comes back from the database as it went in. */
    public Instant createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
}
