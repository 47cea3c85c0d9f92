package org.bailiwick.server.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Objects;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.store.Digest;
import org.jspecify.annotations.Nullable;

/** Makes and hashes secrets: slowly for passwords, which can be guessed, and quickly for random ones, which cannot. */
final class Secrets {
    private static final int BCRYPT_COST = 12;
    private static final int FEWEST_CHARACTERS = 12;
    /** Bcrypt ignores what follows. */
    private static final int MOST_BYTES = 72;
    /** The hash of no known password. */
    private static final String DECOY = "$2a$" + BCRYPT_COST + "$" + ".".repeat(53);

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String random() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static String fingerprint(String secret) {
        return new Digest().text(secret).hex();
    }

    static String hashPassword(String password) {
        String plain = normalized(password);
        if (plain.codePoints().count() < FEWEST_CHARACTERS || isTooLong(plain)) {
            throw new BadInputException("A password needs at least " + FEWEST_CHARACTERS
                    + " characters, and may take at most " + MOST_BYTES + " bytes.");
        }
        return BcryptUtil.bcryptHash(plain, BCRYPT_COST);
    }

    /** Takes as long without a hash as with one, so that the time does not tell which names have accounts. */
    static boolean matches(String password, @Nullable String hash) {
        String plain = normalized(password);
        return !plain.isEmpty()
                && !isTooLong(plain)
                && BcryptUtil.matches(plain, Objects.requireNonNullElse(hash, DECOY))
                && hash != null;
    }

    /** Keyboards differ in how they send an accented letter. */
    private static String normalized(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static boolean isTooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES;
    }
}
