package org.bailiwick.server.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Someone who may sign in, with a password or at the OIDC provider. */
@Entity
@Table(name = "accounts")
public class AccountEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String name;
    public String foldedName;

    @Enumerated(EnumType.STRING)
    public Role role;

    public @Nullable String passwordHash;
    public @Nullable String providerSubject;
    public boolean disabled;
    public Instant createdAt = Instant.now();

    static String fold(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    static Optional<AccountEntity> named(String name) {
        return AccountEntity.find("foldedName", fold(name)).firstResultOptional();
    }

    Person person() {
        return new Person(id, name, role, providerSubject == null, disabled, createdAt);
    }
}
