package org.bailiwick.server.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A browser's session or a program's token. */
@Entity
@Table(name = "credentials")
public class CredentialEntity extends PanacheEntityBase {
    public enum Kind {
        SESSION,
        TOKEN
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    @ManyToOne(optional = false)
    public AccountEntity account;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    public String name;
    public String secretHash;
    public Instant createdAt = Instant.now();
    public @Nullable Instant expiresAt;
    public @Nullable Instant usedAt;
}
