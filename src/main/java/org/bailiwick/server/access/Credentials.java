package org.bailiwick.server.access;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bailiwick.server.access.CredentialEntity.Kind;
import org.bailiwick.server.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Issues, finds and revokes sessions and tokens. */
@Singleton
@Transactional
class Credentials {
    /** Tells our secrets from the provider's tokens, and lets a scanner find one that has leaked. */
    static final String PREFIX = "bailiwick_";

    /** Noting each use exactly would make every read a write. */
    private static final Duration USE_PRECISION = Duration.ofMinutes(10);

    /** {@code secret} is there only when the token is new. */
    record Token(
            long id,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant usedAt,
            @Nullable String secret) {
        static Token of(CredentialEntity row, @Nullable String secret) {
            return new Token(row.id, row.name, row.createdAt, row.expiresAt, row.usedAt, secret);
        }
    }

    Token issue(Person person, Kind kind, String name, @Nullable Duration life) {
        CredentialEntity.delete("expiresAt < ?1", Instant.now());
        String secret = PREFIX + Secrets.random();
        CredentialEntity row = new CredentialEntity();
        row.account = AccountEntity.findById(person.id());
        row.kind = kind;
        row.name = name;
        row.secretHash = Secrets.fingerprint(secret);
        row.expiresAt = life == null ? null : row.createdAt.plus(life);
        row.persist();
        return Token.of(row, secret);
    }

    Optional<Person> holder(Kind kind, String secret) {
        Instant now = Instant.now();
        Optional<CredentialEntity> found = CredentialEntity.<CredentialEntity>find(
                        "from CredentialEntity c join fetch c.account where c.secretHash = ?1 and c.kind = ?2",
                        Secrets.fingerprint(secret),
                        kind)
                .firstResultOptional()
                .filter(row -> !row.account.disabled && (row.expiresAt == null || row.expiresAt.isAfter(now)));
        found.filter(row -> row.usedAt == null || row.usedAt.plus(USE_PRECISION).isBefore(now))
                .ifPresent(row -> CredentialEntity.update("usedAt = ?1 where id = ?2", now, row.id));
        return found.map(row -> row.account.person());
    }

    List<Token> tokens(Person person) {
        return CredentialEntity.<CredentialEntity>list(
                        "account.id = ?1 and kind = ?2 order by id", person.id(), Kind.TOKEN)
                .stream()
                .map(row -> Token.of(row, null))
                .toList();
    }

    void revokeToken(Person person, long id) {
        if (CredentialEntity.delete("id = ?1 and account.id = ?2 and kind = ?3", id, person.id(), Kind.TOKEN) == 0) {
            throw Refusal.notFound("token " + id + " of yours");
        }
    }

    void endSession(String secret) {
        CredentialEntity.delete("secretHash = ?1 and kind = ?2", Secrets.fingerprint(secret), Kind.SESSION);
    }
}
