package org.bailiwick.server.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.bailiwick.server.http.Refusal;

/**
 * The two cookies of a signed-in browser. Scripts cannot read the session's. They read the other, which is derived
 * from it, and repeat it in a header, as a page of another site cannot.
 */
final class SessionCookies {
    static final String SESSION = "bailiwick_session";
    static final String CSRF = "bailiwick_csrf";
    static final String CSRF_HEADER = "X-CSRF-Token";

    private SessionCookies() {}

    static Optional<String> secret(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(SESSION)).map(Cookie::getValue);
    }

    static void set(HttpServerRequest request, String secret, Duration life, boolean secure) {
        for (Cookie cookie :
                List.of(Cookie.cookie(SESSION, secret).setHttpOnly(true), Cookie.cookie(CSRF, csrfToken(secret)))) {
            request.response()
                    .addCookie(cookie.setPath("/")
                            .setMaxAge(life.toSeconds())
                            .setSameSite(CookieSameSite.LAX)
                            .setSecure(secure));
        }
    }

    /** Reading needs no token. */
    static void requireCsrfToken(HttpServerRequest request) {
        String expected = csrfToken(secret(request).orElseThrow());
        String given = String.valueOf(request.getHeader(CSRF_HEADER));
        if (!request.method().name().matches("GET|HEAD")
                && !MessageDigest.isEqual(
                        expected.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw Refusal.of(403, "The request lacks the session's " + CSRF_HEADER + " header. Sign in again.");
        }
    }

    private static String csrfToken(String secret) {
        return Secrets.fingerprint(CSRF + secret);
    }
}
