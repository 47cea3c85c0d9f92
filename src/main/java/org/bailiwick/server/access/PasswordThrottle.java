package org.bailiwick.server.access;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import org.bailiwick.server.http.Refusal;

/**
 * Limits the guessing of passwords, over all servers. A try counts before its password is examined, so that many at
 * once gain nothing. The tightest limit is for one name from one address, so a guesser seldom locks the owner out.
 */
@Singleton
@Transactional
class PasswordThrottle {
    static final int PER_NAME_AND_ADDRESS = 5;
    private static final int PER_NAME = 30;
    private static final int PER_ADDRESS = 100;
    private static final Duration MEMORY = Duration.ofMinutes(15);

    void count(String name, String address) {
        PasswordAttemptEntity.getEntityManager()
                .createNativeQuery("LOCK TABLE password_attempts IN EXCLUSIVE MODE")
                .executeUpdate();
        PasswordAttemptEntity.delete("createdAt < ?1", Instant.now().minus(MEMORY));
        String nameHash = hash(name);
        if (PasswordAttemptEntity.count("nameHash = ?1 and address = ?2", nameHash, address) >= PER_NAME_AND_ADDRESS
                || PasswordAttemptEntity.count("nameHash", nameHash) >= PER_NAME
                || PasswordAttemptEntity.count("address", address) >= PER_ADDRESS) {
            throw Refusal.busy("Too many wrong passwords. Try again in " + MEMORY.toMinutes()
                    + " minutes, or ask an admin for a new password.");
        }
        PasswordAttemptEntity attempt = new PasswordAttemptEntity();
        attempt.nameHash = nameHash;
        attempt.address = address;
        attempt.persist();
    }

    void forgive(String name, String address) {
        PasswordAttemptEntity.delete("nameHash = ?1 and address = ?2", hash(name), address);
    }

    void forgiveEverywhere(String name) {
        PasswordAttemptEntity.delete("nameHash", hash(name));
    }

    private static String hash(String name) {
        return Secrets.fingerprint(AccountEntity.fold(name));
    }
}
